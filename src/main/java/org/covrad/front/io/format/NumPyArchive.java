package org.covrad.front.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;

/**
 * The arrays of an {@code .npz}, found as NumPy finds them: through the directory at the end of the
 * zip archive. A reader that starts at the front cannot tell that an archive was cut short, and
 * does not know the sizes in one that was written to a pipe. Offsets are the zip format's.
 */
final class NumPyArchive {
  static final int MAX_ARRAYS = 100_000;
  private static final int MAX_BYTES = 1 << 30;

  /** Room for a sparse matrix at the limit, with its two arrays of indices. */
  private static final long MAX_VALUES = 3L * InputLimits.ENTRIES;

  private static final int LONGEST_END = 22 + (1 << 16);

  /** The flags of encrypted and of patched data. */
  private static final int UNREADABLE = 0x61;

  private final ByteBuffer zip;
  private final Map<String, NumPyArray> arrays = new LinkedHashMap<>();
  private long values;
  private long unpacked;

  /** Where the data of the last entry ends. Entries must not overlap. */
  private int reached;

  private NumPyArchive(byte[] bytes) {
    zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static Map<String, NumPyArray> read(InputStream in) throws IOException {
    NumPyArchive archive = new NumPyArchive(in.readNBytes(MAX_BYTES));
    checkLimit(in.read() < 0);
    try {
      archive.readDirectory();
    } catch (IndexOutOfBoundsException | ArithmeticException pointsOutside) {
      check(false);
    }
    return archive.arrays;
  }

  private static void check(boolean sound) {
    if (!sound) {
      throw new InputException("the archive is damaged or cut short");
    }
  }

  private static void checkLimit(boolean within) {
    if (!within) {
      throw new InputException(
          "the archive is past the limit of 1 GiB, 300,000,000 values and 100,000 arrays");
    }
  }

  private void readDirectory() throws IOException {
    int end = zip.limit() - 4;
    while (zip.getInt(end) != 0x06054b50) {
      check(zip.limit() - --end <= LONGEST_END);
    }
    check(end + 22 + zip.getChar(end + 20) <= zip.limit());
    boolean zip64 = end >= 76 && zip.getInt(end - 20) == 0x07064b50;
    if (zip64) {
      end -= 76;
      check(zip.getInt(end) == 0x06064b50 && zip.getLong(end + 64) == end);
      check(zip.getInt(end + 60) == 0 && zip.getInt(end + 72) >>> 1 == 0); // There is one disk.
    }
    long count = zip64 ? zip.getLong(end + 32) : zip.getChar(end + 10);
    int start = Math.toIntExact(zip64 ? zip.getLong(end + 48) : zip.getInt(end + 16));
    check(end - start == (zip64 ? zip.getLong(end + 40) : zip.getInt(end + 12)));
    checkLimit(count <= MAX_ARRAYS);
    int at = start;
    for (long i = 0; i < count; i++) {
      at = readEntry(at);
    }
    check(at == end && reached <= start);
  }

  /** Reads the array that a record of the directory names, and returns where the next starts. */
  private int readEntry(int at) throws IOException {
    check(zip.getInt(at) == 0x02014b50 && (zip.get(at + 6) & 0xff) <= 63);
    String name = name(at + 46, zip.getChar(at + 28), zip.getChar(at + 8));
    if (!name.endsWith(".npy")) {
      throw InputException.foreignFile();
    }
    // These are the size, the packed size and the offset. Zip64 moves each to an extra field.
    long[] sizes = {zip.getInt(at + 24), zip.getInt(at + 20), zip.getInt(at + 42)};
    int extra = at + 46 + zip.getChar(at + 28);
    int comment = extra + zip.getChar(at + 30);
    for (; extra + 4 <= comment; extra += 4 + zip.getChar(extra + 2)) {
      ByteBuffer field = zip.slice(extra + 4, zip.getChar(extra + 2)).order(zip.order());
      for (int i = 0, next = 0; i < sizes.length && zip.getChar(extra) == 1; i++) {
        sizes[i] = sizes[i] == -1 ? field.getLong(8 * next++) : sizes[i];
      }
    }
    int local = Math.toIntExact(sizes[2]);
    check(extra <= comment && local >= reached && zip.getInt(local) == 0x04034b50);
    check(name.equals(name(local + 30, zip.getChar(local + 26), zip.getChar(local + 6))));
    int data = local + 30 + zip.getChar(local + 26) + zip.getChar(local + 28);
    reached = Math.toIntExact(data + sizes[1]);
    int method = zip.getChar(at + 10);
    check(data <= reached && reached <= zip.limit() && sizes[0] >= 0);
    check(method == ZipEntry.DEFLATED || (method == ZipEntry.STORED && sizes[0] == sizes[1]));
    check((zip.getChar(at + 8) & UNREADABLE) == 0);
    InputStream packed = new ByteArrayInputStream(zip.array(), data, reached - data);
    NumPyArray array = unpack(packed, method == ZipEntry.DEFLATED, sizes[0], zip.getInt(at + 16));
    arrays.put(name.substring(0, name.length() - ".npy".length()), array);
    return comment + zip.getChar(at + 32);
  }

  private String name(int at, int length, int flags) throws IOException {
    boolean unicode = (flags & 0x800) != 0;
    return (unicode ? UTF_8 : ISO_8859_1).newDecoder().decode(zip.slice(at, length)).toString();
  }

  private NumPyArray unpack(InputStream packed, boolean deflated, long size, int checksum)
      throws IOException {
    unpacked += Math.min(size, InputLimits.FILE_BYTES + 1);
    InputLimits.checkFile(unpacked);
    Inflater inflater = new Inflater(true);
    try (CheckedInputStream in =
        new CheckedInputStream(
            deflated ? new InflaterInputStream(packed, inflater) : packed, new CRC32())) {
      NumPyArray array = new NumPyArray(in);
      values += array.values == null ? 0 : array.values.length;
      checkLimit(values <= MAX_VALUES);
      in.skip(size); // The checksum also covers what the array has left unread.
      check(in.read() < 0 && (int) in.getChecksum().getValue() == checksum);
      check(!deflated || inflater.getBytesWritten() == size);
      return array;
    } finally {
      inflater.end();
    }
  }
}
