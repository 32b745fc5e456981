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
import java.lang.ref.WeakReference;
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
   * Bytes that are all 0 or 1, since a socket is far slower than packing. The length is theirs.
   * Each eight come as one byte, the first highest, and those left over as they are. They go out
   * only to a call that sent such.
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

  /** Blocks of one size share an array, as fresh memory costs more than filling it does. */
  private WeakReference<byte[]> spare = new WeakReference<>(null);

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
    takesBits = kind == BITS;
    int length = in.readInt();
    int eights = takesBits ? length / Byte.SIZE : 0;
    try {
      byte[] last = spare.get();
      received = last != null && last.length == length ? last : new byte[length];
      spare = new WeakReference<>(received);
    } catch (OutOfMemoryError noRoom) {
      received = null;
      in.skipNBytes(length - 7 * eights);
      return;
    }
    in.readFully(received, 7 * eights, length - 7 * eights);
    spread(received, eights);
  }

  /** The packed bytes lie so far back that each is read before anything is written over it. */
  private static void spread(byte[] bytes, int eights) {
    for (int i = 0; i < eights; i++) {
      LONGS.set(bytes, Byte.SIZE * i, (((bytes[7 * eights + i] & 0xff) * DIAGONAL) >>> 7) & ONES);
    }
  }

  /** The bytes that came ahead of this command. */
  byte[] take() {
    byte[] bytes = received;
    received = NOTHING;
    if (bytes == null) {
      throw new OutOfMemoryError("the input alone would fill the heap");
    }
    takesBits &= bytes.length > 0;
    return bytes;
  }

  /** Each whole eight of the bytes as one; none unless those are all 0 or 1. */
  private static byte[] gather(byte[] bytes) {
    byte[] bits = new byte[bytes.length / Byte.SIZE];
    long seen = 0;
    for (int i = 0; i < bits.length; i++) {
      long eight = (long) LONGS.get(bytes, Byte.SIZE * i);
      seen |= eight;
      bits[i] = (byte) ((eight * DIAGONAL) >>> 56);
    }
    return (seen & ~ONES) == 0 ? bits : NOTHING;
  }

  /** Only progress is sent at once. The rest leaves with the answer, if not before. */
  synchronized void send(int kind, byte[] bytes) throws IOException {
    byte[] bits = kind == BYTES && takesBits ? gather(bytes) : NOTHING;
    out.write(bits.length > 0 ? BITS : kind);
    out.writeInt(bytes.length);
    out.write(bits);
    out.write(bytes, Byte.SIZE * bits.length, bytes.length - Byte.SIZE * bits.length);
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
