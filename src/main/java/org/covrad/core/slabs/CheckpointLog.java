package org.covrad.core.slabs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.covrad.core.slabs.CheckpointFile.refusal;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.covrad.core.runtime.Context;

/**
 * The bytes of a checkpoint, as docs/checkpoint-format.md lays them out: a header, then checked
 * records.
 *
 * <p>Each record goes to the operating system at once, so a killed process loses none. From time to
 * time they are synced, and only then does the header count them as committed. So whatever stops a
 * run, only what follows the committed length can be torn. One thread at a time may use a log.
 */
final class CheckpointLog implements Closeable {
  private static final byte[] MAGIC = "covrad checkpoint\n".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 65;

  /** A record's kind and length, and their check. */
  private static final int FRAME_BYTES = 9;

  private static final int CHECK_BYTES = 4;
  private static final int SECTOR_BYTES = 512;

  /** Waiting for the disk may take one part in this many of a run's time. */
  private static final int SYNC_SHARE = 50;

  final CheckpointFile file;
  private final List<String> fingerprints;
  private byte[] fingerprint;
  private long end = HEADER_BYTES;
  private int lastCheck;
  private boolean writing;
  private long commitDue = System.nanoTime();

  /** The file must have one of the fingerprints, and a new one gets the first. */
  CheckpointLog(CheckpointFile file, List<String> fingerprints) {
    this.file = file;
    this.fingerprints = fingerprints;
    beginChain(HexFormat.of().parseHex(fingerprints.get(0)));
  }

  private void beginChain(byte[] code) {
    fingerprint = code;
    lastCheck = check(0, code, code.length);
  }

  boolean isOfFirstCode() {
    return HexFormat.of().formatHex(fingerprint).equals(fingerprints.get(0));
  }

  /** Checks the whole file, and changes nothing. It must come before any {@link #append}. */
  void read(BiConsumer<Byte, ByteBuffer> reader) throws IOException {
    long size = file.data.length();
    if (size == 0) {
      return;
    }
    // The stream shares the file's handle, and is closed with it.
    InputStream in = new BufferedInputStream(new FileInputStream(file.data.getFD()), 1 << 16);
    long committed = readHeader(in.readNBytes(HEADER_BYTES), size);
    Context context = Context.of(1);
    while (readRecord(in, reader, end < committed ? committed : size, end >= committed)) {
      context.checkCancelled();
    }
    if (end < committed) {
      throw file.damaged("the record at byte " + end + " overruns the committed length");
    }
  }

  /** Returns the committed length. */
  private long readHeader(byte[] bytes, long size) {
    int shared = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, shared, MAGIC, 0, shared)) {
      throw refusal(file.path, "is not a covrad checkpoint, or its first bytes are damaged");
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).position(shared);
    int version = header.remaining() < Character.BYTES ? VERSION : header.getChar();
    if (version != VERSION) {
      String found = "has format version " + version + ", not " + VERSION;
      throw refusal(file.path, found + ": it needs a newer covrad, or is damaged");
    }
    if (bytes.length < HEADER_BYTES) {
      throw file.damaged("it is cut short inside its header");
    }
    byte[] code = new byte[fingerprint.length];
    long committed = header.get(code).getLong();
    boolean closed = header.get() != 0;
    if (header.getInt() != check(0, bytes, HEADER_BYTES - CHECK_BYTES)) {
      throw file.damaged("its header fails its checksum");
    }
    if (!fingerprints.contains(HexFormat.of().formatHex(code))) {
      throw refusal(file.path, "belongs to another code");
    }
    beginChain(code);
    if (size < committed || (closed && size > committed)) {
      throw file.damaged("it has " + size + " bytes, where " + committed + " were written");
    }
    return committed;
  }

  /** Reads the record at {@code end}; false if no whole one lies before {@code limit}. */
  private boolean readRecord(
      InputStream in, BiConsumer<Byte, ByteBuffer> reader, long limit, boolean mayBeTorn)
      throws IOException {
    if (limit - end < FRAME_BYTES) {
      return false;
    }
    ByteBuffer frame = ByteBuffer.wrap(in.readNBytes(FRAME_BYTES));
    byte kind = frame.get();
    int length = frame.getInt();
    int frameCheck = check(lastCheck, frame.array(), frame.position());
    if (frame.getInt() != frameCheck || length < 0) {
      return failedCheck(end + FRAME_BYTES, mayBeTorn);
    }
    long next = end + FRAME_BYTES + length + CHECK_BYTES;
    if (next > limit) {
      return false;
    }
    byte[] body = in.readNBytes(length);
    int bodyCheck = check(frameCheck, body, length);
    if (ByteBuffer.wrap(in.readNBytes(CHECK_BYTES)).getInt() != bodyCheck) {
      return failedCheck(next, mayBeTorn);
    }
    reader.accept(kind, ByteBuffer.wrap(body));
    end = next;
    lastCheck = bodyCheck;
    return true;
  }

  /** The bytes from {@code end} to {@code stop} are wrong. A power cut leaves sectors of zeros. */
  private boolean failedCheck(long stop, boolean mayBeTorn) throws IOException {
    file.data.seek(end);
    for (long at = end; mayBeTorn && at < stop; at = file.data.getFilePointer()) {
      long length = Math.min(SECTOR_BYTES - at % SECTOR_BYTES, file.data.length() - at);
      byte[] sector = new byte[(int) length];
      file.data.readFully(sector);
      if (Arrays.equals(sector, new byte[sector.length])) {
        return false;
      }
    }
    throw file.damaged("the record at byte " + end + " fails its checksum");
  }

  /** Adds a record. If that fails, the next one takes its place. */
  void append(byte kind, byte[] body) throws IOException {
    if (!writing) {
      file.data.setLength(Math.min(end, file.data.length()));
      commit(false);
      file.sync();
      file.syncName();
      writing = true;
    }
    ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + body.length + CHECK_BYTES);
    record.put(kind).putInt(body.length);
    int frameCheck = check(lastCheck, record.array(), record.position());
    int bodyCheck = check(frameCheck, body, body.length);
    // Until the write has succeeded, there may be a piece of it to cut off.
    writing = false;
    file.write(end, record.putInt(frameCheck).put(body).putInt(bodyCheck).array());
    writing = true;
    end += record.capacity();
    lastCheck = bodyCheck;
  }

  /** Commits the records so far, unless the disk has had its share of the time. */
  void commitIfDue() throws IOException {
    long start = System.nanoTime();
    if (start - commitDue >= 0) {
      commit(false);
      commitDue += SYNC_SHARE * (System.nanoTime() - start);
    }
  }

  /** The header lies in one sector and takes one write, so it is always the old or the new one. */
  private void commit(boolean closed) throws IOException {
    file.sync();
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.put(MAGIC).putChar((char) VERSION).put(fingerprint);
    header.putLong(end).put((byte) (closed ? 1 : 0));
    file.write(0, header.putInt(check(0, header.array(), header.position())).array());
  }

  /** Each check takes in the one before, so records cannot move, within a file or between two. */
  private static int check(int previous, byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(ByteBuffer.allocate(CHECK_BYTES).putInt(0, previous));
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (writing) {
        writing = false;
        commit(true);
      }
    }
  }
}
