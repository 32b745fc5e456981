package org.covrad.front.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.covrad.Codes;
import org.covrad.Field;
import org.covrad.LinearCode;

/**
 * One call of a constructor, or of a method that makes a code from a code. Its arguments go by
 * their names in Python, and each is an integer, a text, or a list of those. They may hold a
 * "modulus" too, for polynomials that bring their own field.
 */
public record Construction(String name, Map<?, ?> arguments) {
  /** The parameters of each constructor. Those after a star must be given by name. */
  static final Map<String, String> CONSTRUCTORS =
      Map.of(
          "cyclic", "n, generator, *, check, zeros, q, constant",
          "quasi_cyclic", "m, rows, q, constant",
          "bch", "n, designed_distance, q, *, k",
          "reed_muller", "order, m, q",
          "reed_solomon", "n, k, q",
          "crc", "polynomial, n, *, width");

  static final Map<String, String> METHODS =
      Map.of("dual", "", "extended", "", "punctured", "positions", "shortened", "positions");

  private static final String NO_POLYNOMIAL =
      "%s must be text such as x^3 + x + 1, or a list of coefficients from the lowest such as [1, 1, 0, 1], not the number %s."
          + " Over GF(2), cyclic also takes octal and hexadecimal, as in 0o13 or 0xB";
  private static final String NO_ROWS =
      "rows must be a list of rows, and each row a list of polynomials, as in [[\"1\", \"x^2 + x\"]] or [[[1], [0, 1, 1]]]";

  static void require(boolean sound, String message, Object... arguments) {
    if (!sound) {
      throw new IllegalArgumentException(String.format(Locale.ROOT, message, arguments));
    }
  }

  /** The code of a constructor. */
  public LinearCode code() {
    return switch (name) {
      case "cyclic" -> cyclic(field(), integer("n"), integer("constant", 1));
      case "quasi_cyclic" -> quasiCyclic(field(), list(get("rows")));
      case "bch" -> bch(integer("q", 2), integer("n"));
      case "reed_muller" -> Codes.reedMuller(integer("q", 2), integer("order"), integer("m"));
      case "reed_solomon" -> Codes.reedSolomon(integer("q"), integer("n"), integer("k"));
      case "crc" -> crc(number(get("polynomial")), integer("n"));
      default -> throw new IllegalStateException("there is no constructor " + name);
    };
  }

  /** The code that a method makes from this one. */
  LinearCode applyTo(LinearCode code) {
    return switch (name) {
      case "dual" -> code.dual();
      case "extended" -> code.extended();
      case "punctured" -> code.punctured(integers(list(get("positions")), "positions"));
      default -> code.shortened(integers(list(get("positions")), "positions"));
    };
  }

  private LinearCode cyclic(Field field, int n, int constant) {
    List<String> given = Stream.of("generator", "check", "zeros").filter(this::has).toList();
    require(given.size() == 1, "give exactly one of generator, check and zeros");
    Object value = get(given.get(0));
    if (has("zeros")) {
      return Codes.cyclicWithZeros(field, n, integers(value, "zeros"), constant);
    }
    // Tables print binary polynomials in octal or hexadecimal, with the highest term first.
    BigInteger bits = value instanceof String && field.order() == 2 ? number(value) : null;
    int[] divisor = bits == null ? polynomial(value, given.get(0), field) : Codes.bits(bits);
    return has("check")
        ? Codes.cyclicWithCheck(field, n, divisor, constant)
        : Codes.cyclic(field, n, divisor, constant);
  }

  private LinearCode bch(int q, int n) {
    require(has("k") != has("designed_distance"), "give exactly one of designed_distance and k");
    int size = integer(has("k") ? "k" : "designed_distance");
    return has("k") ? Codes.bchOfDimension(q, n, size) : Codes.bch(q, n, size);
  }

  private LinearCode crc(BigInteger listed, int n) {
    if (listed != null) {
      return has("width") ? Codes.crc(listed, n, integer("width")) : Codes.crc(listed, n);
    }
    LinearCode code = Codes.crc(polynomial(get("polynomial"), "polynomial", Field.of(2)), n);
    int degree = code.length() - code.dimension();
    int width = integer("width", degree);
    require(
        width == degree, "the polynomial has the degree %d, but the width is %d", degree, width);
    return code;
  }

  private LinearCode quasiCyclic(Field field, List<?> rows) {
    // Rows of bare numbers are most likely lists of coefficients, with a pair of brackets left out.
    boolean bare =
        rows.stream().flatMap(row -> list(row).stream()).allMatch(x -> x instanceof Number);
    require(!bare && rows.stream().allMatch(row -> row instanceof List), NO_ROWS);
    int[][][] polynomials = new int[rows.size()][][];
    for (int i = 0; i < polynomials.length; i++) {
      String label = "each polynomial of row " + i;
      Stream<int[]> row = list(rows.get(i)).stream().map(p -> polynomial(p, label, field));
      polynomials[i] = row.toArray(int[][]::new);
    }
    return Codes.quasiCyclic(field, integer("m"), polynomials, integer("constant", 1));
  }

  private Field field() {
    var values = Stream.of("constant", "generator", "check", "rows").map(arguments::get);
    String why = "a negative constant or coefficient suggests another field than GF(2): give q";
    require(has("q") || values.noneMatch(Construction::isNegative), why);
    int[] modulus = has("modulus") ? integers(get("modulus"), "modulus") : new int[0];
    return Field.of(integer("q", 2), modulus);
  }

  private static boolean isNegative(Object value) {
    return value instanceof List<?> list
        ? list.stream().anyMatch(Construction::isNegative)
        : value instanceof Number number && number.doubleValue() < 0;
  }

  /** Of bare numbers only 0 and 1 are polynomials: others might be bits, octal, or constants. */
  private static int[] polynomial(Object value, String label, Field field) {
    String text = value.toString();
    require(number(value) == null || text.matches("[01]"), NO_POLYNOMIAL, label, text);
    return value instanceof List ? integers(value, label) : PolynomialText.parse(text, field);
  }

  /** The value of a whole number, or of text such as 0x1F, 0o17 or 0b101; otherwise null. */
  private static BigInteger number(Object value) {
    String text = value instanceof List ? "" : value.toString().toLowerCase(Locale.ROOT);
    if (value instanceof Number && Regex.fits(text, "-?\\d+(\\.0)?")) {
      return new BigInteger(text.replace(".0", ""));
    }
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 2;
    boolean prefixed = text.matches("0x\\p{XDigit}+|0o[0-7]+|0b[01]+");
    return prefixed ? new BigInteger(text.substring(2), radix) : null;
  }

  private static List<?> list(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }

  private boolean has(String parameter) {
    return arguments.get(parameter) != null;
  }

  private Object get(String parameter) {
    require(has(parameter), "%s needs the argument %s", name, parameter);
    return arguments.get(parameter);
  }

  private int integer(String parameter, int fallback) {
    return has(parameter) ? integer(parameter) : fallback;
  }

  private int integer(String parameter) {
    return toInt(get(parameter), parameter);
  }

  private static int[] integers(Object value, String label) {
    String quoted = Characters.quote(value.toString());
    require(value instanceof List, "%s must be a list of integers, not %s", label, quoted);
    return list(value).stream().mapToInt(entry -> toInt(entry, "each entry of " + label)).toArray();
  }

  private static int toInt(Object value, String label) {
    BigInteger number = number(value);
    boolean fits = number != null && number.bitLength() < Integer.SIZE;
    String quoted = fits ? "" : Characters.quote(value.toString());
    require(fits, "%s must be an integer of 32 bits, not %s", label, quoted);
    return number.intValue();
  }
}
