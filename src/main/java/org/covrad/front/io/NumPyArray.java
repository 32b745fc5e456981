package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.front.notation.Regex;

/** One {@code .npy} array. Its header is matched, never evaluated, and no pickle is read. */
final class NumPyArray {
  private static final int LONGEST_HEADER = 10_000; // NumPy's own limit.
  private static final int CHUNK = 1 << 13;
  private static final String HEADER =
      """
      (?x) \\{ (?: \\s* (?: 'descr': \\s* (?: '(?<ends> [<>|=]? ) (?<kind> [^']* )' | \\[ .* \\] ) | 'fortran_order': \\s* (?<fortran> True | False )
          | 'shape': \\s* \\( (?! \\s* \\w+ \\s* \\) ) (?<shape> (?: \\s* (?: 0 | [1-9]\\d{0,17} ) L? \\s* (?: , | (?=\\)) ) ){0,32} ) \\s* \\) )
        \\s* (?: , | (?=\\}) ) ){3} \\s* \\} [\\x20\\r\\n]*
      """;
  private static final String PICKLED =
      "it holds pickled objects, which are never loaded: save numbers with numpy.save, or a sparse matrix with scipy.sparse.save_npz";
  private static final String OTHER_TYPE =
      "its dtype is not bool, an integer or a float of up to 64 bits: save it with astype(int)";

  final int[] shape;
  final String kind; // The dtype without its byte order, such as "i8"; "O" for pickled objects.
  int[] values; // In C's order, whatever the file's; null if they are not all integers.
  String text; // The value of a single string, else null.
  String fault; // Why there are no values.

  NumPyArray(InputStream in) throws IOException {
    String start = new String(bytes(in, 8).array(), ISO_8859_1);
    Text.NOWHERE.check(start.matches("\\x93NUMPY[\1-\3]\0"), "this is no .npy of version 1 to 3");
    int length = start.charAt(6) == 1 ? bytes(in, 2).getChar() : bytes(in, 4).getInt();
    byte[] keys = bytes(in, length < 0 || length > LONGEST_HEADER ? 0 : length).array();
    Matcher header = Regex.matcher(new String(keys, ISO_8859_1).replace('"', '\''), HEADER);
    boolean sound = header.matches() && header.start("shape") > 0 && header.start("fortran") > 0;
    Text.NOWHERE.check(sound, "the header of the .npy file is damaged");
    var sides = Stream.of(header.group("shape").split("\\D+", 0)).filter(Lexer::isDigits);
    shape = sides.mapToInt(side -> (int) Double.parseDouble(side)).toArray();
    double room = IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * Math.max(1, b));
    InputLimits.checkSize(room <= InputLimits.ENTRIES, Text.NOWHERE);
    kind = Objects.requireNonNullElse(header.group("kind"), "");
    boolean big = ">".equals(header.group("ends"));
    if (kind.matches("b1|[iu][1248]|f[248]")) {
      int[] found = values(in, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      boolean fortran = header.group("fortran").equals("True");
      values = fault != null ? null : fortran ? inCOrder(found) : found;
      return;
    } else if (kind.matches("[SU]\\d{1,6}") && shape.length == 0) {
      String charset = kind.startsWith("S") ? "ISO-8859-1" : big ? "UTF-32BE" : "UTF-32LE";
      int size = Integer.parseInt(kind.substring(1)) * (kind.startsWith("S") ? 1 : 4);
      text = new String(bytes(in, size).array(), charset).replace("\0", "");
    }
    fault = kind.startsWith("O") ? PICKLED : text != null ? "it holds text" : OTHER_TYPE;
  }

  /** The array grows as data arrives, so a header alone allocates nothing. */
  private int[] values(InputStream in, ByteOrder order) throws IOException {
    int count = IntStream.of(shape).reduce(1, (a, b) -> a * b);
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

  /** Moved into a float, the bits of a half differ only in the bias of the exponent. */
  private static double half(int bits) {
    float scaled = Float.intBitsToFloat((bits & 0x8000) << 16 | (bits & 0x7fff) << 13);
    return (~bits & 0x7c00) == 0 ? Double.NaN : Math.scalb((double) scaled, 127 - 15);
  }

  private int[] inCOrder(int[] found) {
    int[] ordered = new int[found.length];
    for (int i = 0; i < found.length; i++) {
      int index = 0;
      for (int axis = 0, rest = i; axis < shape.length; rest /= shape[axis++]) {
        index = index * shape[axis] + rest % shape[axis];
      }
      ordered[index] = found[i];
    }
    return ordered;
  }

  private static ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    Text.NOWHERE.check(bytes.length == count, "cannot be read: the array is cut short");
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
