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
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketImpl;
import java.nio.ByteOrder;
import java.security.MessageDigest;

/**
 * A socket as Py4J sees it, less the frames of raw bytes that go ahead of a command or an answer.
 *
 * <p>A frame is its kind, its length in four big-endian bytes, and that many bytes. No kind occurs
 * in UTF-8. Each side waits for the other's last word, so a frame is always the start of a read.
 */
final class Wire extends Socket {
  static final int BYTES = 0xff;

  /** An integer in big-endian two's complement. Decimal digits would not convert in linear time. */
  static final int NUMBER = 0xfe;

  /** The fraction done, a space, and what is proved so far, as text. */
  static final int PROGRESS = 0xfd;

  /**
   * Bytes that are all 0 or 1, eight to a byte with the first highest, after one byte that counts
   * the padding. A socket is far slower than packing. They go out only to a call that sent such.
   */
  private static final int BITS = 0xfc;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  /** A product with this spreads a byte's bits over eight bytes, and gathers them again. */
  private static final long DIAGONAL = 0x8040201008040201L;

  private static final int GREETING_MILLIS = 10_000;
  private static final byte[] NOTHING = {};

  private final Socket socket;
  private final DataInputStream in;
  private final DataOutputStream out;

  /** Null if the heap could not hold them. */
  private byte[] received = NOTHING;

  /** Whether they are bits, and whether those of the call in hand were. */
  private boolean packed;

  private boolean takesBits;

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
    int kind = in.read();
    if (kind != BYTES && kind != BITS) {
      in.reset();
      return;
    }
    packed = kind == BITS;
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
    takesBits = packed;
    packed = false;
    if (bytes == null) {
      throw new OutOfMemoryError("the input alone would fill the heap");
    }
    return takesBits ? spread(bytes) : bytes;
  }

  private static byte[] spread(byte[] bits) {
    byte[] bytes = new byte[Byte.SIZE * (bits.length - 1) - bits[0]];
    for (int i = 0; i < bytes.length / Byte.SIZE; i++) {
      LONGS.set(bytes, Byte.SIZE * i, (((bits[i + 1] & 0xff) * DIAGONAL) >>> 7) & ONES);
    }
    for (int at = bytes.length & -Byte.SIZE; at < bytes.length; at++) {
      bytes[at] = (byte) ((bits[bits.length - 1] >> (~at & 7)) & 1);
    }
    return bytes;
  }

  /** Null unless all the bytes are 0 or 1. */
  private static byte[] gather(byte[] bytes) {
    byte[] bits = new byte[(bytes.length + 7) / Byte.SIZE + 1];
    bits[0] = (byte) (-bytes.length & 7);
    long seen = 0;
    for (int i = 0; i < bytes.length / Byte.SIZE; i++) {
      long eight = (long) LONGS.get(bytes, Byte.SIZE * i);
      seen |= eight;
      bits[i + 1] = (byte) ((eight * DIAGONAL) >>> 56);
    }
    for (int at = bytes.length & -Byte.SIZE; at < bytes.length; at++) {
      seen |= bytes[at];
      bits[bits.length - 1] |= (byte) (bytes[at] << (~at & 7));
    }
    return (seen & ~ONES) == 0 ? bits : null;
  }

  /** Only progress is sent at once. The rest leaves with the answer, if not before. */
  synchronized void send(int kind, byte[] bytes) throws IOException {
    byte[] bits = kind == BYTES && takesBits ? gather(bytes) : null;
    out.write(bits == null ? kind : BITS);
    out.writeInt((bits == null ? bytes : bits).length);
    out.write(bits == null ? bytes : bits);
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
