package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One {@code .npy} array. Its header is matched, never evaluated, and no pickle is read. */
final class NumPyArray {
  /** NumPy's own limit. */
  private static final int LONGEST_HEADER = 10_000;

  private static final int CHUNK = 1 << 13;
  private static final Pattern HEADER =
      Pattern.compile(
          """
          \\{ (?: \\s*
            (?: 'descr': \\s* (?: '(?<ends> [<>|=]? ) (?<kind> [^']* )' | \\[ .* \\] )
              | 'fortran_order': \\s* (?<fortran> True | False )
              | 'shape': \\s* \\( (?! \\s* \\w+ \\s* \\) )
                (?<shape> (?: \\s* (?: 0 | [1-9]\\d{0,17} ) L? \\s* (?: , | (?=\\)) ) ){0,32} ) \\s* \\) )
            \\s* (?: , | (?=\\}) ) ){3} \\s* \\} [\\x20\\r\\n]*
          """,
          Pattern.COMMENTS);

  final int[] shape;

  /** The dtype without its byte order, such as "i8"; "O" for pickled objects. */
  final String kind;

  /** In C's order, whatever the file's; null if they are not all integers. */
  int[] values;

  /** The value of a single string, else null. */
  String text;

  /** Why there are no values. */
  String fault;

  NumPyArray(InputStream in) throws IOException {
    Matcher header = HEADER.matcher(header(in).replace('"', '\''));
    if (!header.matches() || header.group("shape") == null || header.group("fortran") == null) {
      throw new InputException("the header of the .npy file is damaged");
    }
    shape = shape(header.group("shape"));
    kind = Objects.requireNonNullElse(header.group("kind"), "");
    boolean bigEndian = ">".equals(header.group("ends"));
    if (kind.matches("b1|[iu][1248]|f[248]")) {
      int[] found = values(in, bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      values =
          fault != null ? null : header.group("fortran").equals("True") ? inCOrder(found) : found;
    } else if (kind.matches("[SU]\\d{1,6}") && shape.length == 0) {
      boolean wide = kind.charAt(0) == 'U';
      Charset charset = wide ? Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE") : ISO_8859_1;
      int size = Integer.parseInt(kind.substring(1)) * (wide ? 4 : 1);
      text = new String(bytes(in, size).array(), charset).replace("\0", "");
      fault = "it holds text";
    } else if (kind.startsWith("O")) {
      fault =
          "it holds pickled objects, which are never loaded: save numbers with numpy.save, or a sparse matrix with scipy.sparse.save_npz";
    } else {
      fault =
          "its dtype is not bool, an integer or a float of up to 64 bits: save it with astype(int)";
    }
  }

  private static String header(InputStream in) throws IOException {
    String start = new String(bytes(in, 8).array(), ISO_8859_1);
    Place.NOWHERE.check(
        start.matches("\\x93NUMPY[\1-\3]\0"), "this is no .npy file of version 1, 2 or 3");
    int length = start.charAt(6) == 1 ? bytes(in, 2).getChar() : bytes(in, 4).getInt();
    return new String(
        bytes(in, length < 0 || length > LONGEST_HEADER ? 0 : length).array(), ISO_8859_1);
  }

  private static int[] shape(String sides) {
    double[] shape =
        Stream.of(sides.split("\\D+"))
            .filter(Lexer::isDigits)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double entries = Arrays.stream(shape).reduce(1, (size, side) -> size * Math.max(1, side));
    InputLimits.checkSize(entries <= InputLimits.ENTRIES, Place.NOWHERE);
    return Arrays.stream(shape).mapToInt(side -> (int) side).toArray();
  }

  /** The array grows as data arrives, so a header alone allocates nothing. */
  private int[] values(InputStream in, ByteOrder order) throws IOException {
    int count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    int[] found = new int[0];
    for (int done = 0; done < count; ) {
      int end = Math.min(count, done + CHUNK);
      ByteBuffer chunk = bytes(in, (end - done) * (kind.charAt(1) - '0')).order(order);
      found = end > found.length ? Arrays.copyOf(found, Math.min(count, 2 * end)) : found;
      for (; done < end; done++) {
        double value = next(chunk);
        found[done] = (int) value;
        if (found[done] != value && fault == null) {
          fault = "it holds " + value + ", which is not an element of a finite field";
        }
      }
    }
    return found;
  }

  /** A double holds every value that fits an int exactly, and keeps the others apart from those. */
  private double next(ByteBuffer data) {
    return switch (kind) {
      case "b1" -> data.get() == 0 ? 0 : 1;
      case "i1" -> data.get();
      case "u1" -> Byte.toUnsignedInt(data.get());
      case "i2" -> data.getShort();
      case "u2" -> data.getChar();
      case "i4" -> data.getInt();
      case "u4" -> (double) Integer.toUnsignedLong(data.getInt());
      case "i8" -> (double) data.getLong();
      case "u8" -> Double.parseDouble(Long.toUnsignedString(data.getLong()));
      case "f2" -> half(data.getChar());
      case "f4" -> data.getFloat();
      default -> data.getDouble();
    };
  }

  private static double half(int bits) {
    int exponent = (bits >> 10) & 31;
    double significand = (bits & 1023) + (exponent == 0 ? 0 : 1024);
    double magnitude =
        exponent == 31 ? Double.NaN : Math.scalb(significand, Math.max(1, exponent) - 25);
    return bits >> 15 == 0 ? magnitude : -magnitude;
  }

  private int[] inCOrder(int[] found) {
    int[] ordered = new int[found.length];
    for (int i = 0; i < found.length; i++) {
      int index = 0;
      int rest = i;
      for (int side : shape) {
        index = index * side + rest % side;
        rest /= side;
      }
      ordered[index] = found[i];
    }
    return ordered;
  }

  private static ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("the array is cut short");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
