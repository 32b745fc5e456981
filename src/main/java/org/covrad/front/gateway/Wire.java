package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketImpl;
import java.security.MessageDigest;

/**
 * A socket as Py4J sees it, less the frames of raw bytes that go ahead of a command or an answer.
 *
 * <p>A frame is its kind, its length in four big-endian bytes, and that many bytes. No kind occurs
 * in UTF-8. Each side waits for the other's last word, so a frame is always the start of a read.
 */
final class Wire extends Socket {
  /** The one kind that comes in. */
  static final int BYTES = 0xff;

  /** An integer in big-endian two's complement. Decimal digits would not convert in linear time. */
  static final int NUMBER = 0xfe;

  /** The fraction done, a space, and what is proved so far, as text. */
  static final int PROGRESS = 0xfd;

  private static final int GREETING_MILLIS = 10_000;
  private static final byte[] NOTHING = {};

  private final Socket socket;
  private final DataInputStream in;
  private final DataOutputStream out;

  /** Null if the heap could not hold them. */
  private byte[] received = NOTHING;

  Wire(Socket socket) throws IOException {
    super((SocketImpl) null);
    this.socket = socket;
    socket.setTcpNoDelay(true);
    this.in = new DataInputStream(new BufferedInputStream(new Unhurried(socket.getInputStream())));
    this.out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), 1 << 16));
  }

  /** It spares each read the system call that asks whether more has come. */
  private static class Unhurried extends FilterInputStream {
    Unhurried(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  /**
   * Looks ahead at the greeting, which Py4J then reads and checks again. Left to itself, it would
   * buffer a stranger's line of any length, wait for ever, and answer with a stack trace.
   */
  boolean opensWith(String token) {
    byte[] expected = ("A\n" + token + "\n").getBytes(UTF_8);
    byte[] greeting = new byte[expected.length];
    try {
      socket.setSoTimeout(GREETING_MILLIS);
      in.mark(greeting.length + 1);
      for (int i = 0, lines = 0; lines < 2 && i < greeting.length; i++) {
        greeting[i] = in.readByte();
        lines += greeting[i] == '\n' ? 1 : 0;
      }
      in.reset();
      socket.setSoTimeout(0);
    } catch (IOException silentOrGone) {
      return false;
    }
    return MessageDigest.isEqual(expected, greeting);
  }

  @Override
  public InputStream getInputStream() {
    return new Unhurried(in) {
      @Override
      public int read(byte[] text, int offset, int length) throws IOException {
        receive();
        return super.read(text, offset, length);
      }
    };
  }

  private void receive() throws IOException {
    in.mark(1);
    if (in.read() != BYTES) {
      in.reset();
      return;
    }
    int length = in.readInt();
    try {
      received = new byte[length];
    } catch (OutOfMemoryError noRoom) {
      received = null;
      in.skipNBytes(length);
      return;
    }
    in.readFully(received);
  }

  /** The bytes that came ahead of this command. */
  byte[] take() {
    byte[] bytes = received;
    received = NOTHING;
    if (bytes == null) {
      throw new OutOfMemoryError("the input alone would fill the heap");
    }
    return bytes;
  }

  /** Only progress is sent at once. The rest leaves with the answer, if not before. */
  synchronized void send(int kind, byte[] bytes) throws IOException {
    out.write(kind);
    out.writeInt(bytes.length);
    out.write(bytes);
    if (kind == PROGRESS) {
      out.flush();
    }
  }

  @Override
  public OutputStream getOutputStream() {
    return out;
  }

  @Override
  public void setSoLinger(boolean on, int seconds) throws SocketException {
    socket.setSoLinger(on, seconds);
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It must end a send that is blocked.
  public void close() throws IOException {
    socket.close();
  }
}
