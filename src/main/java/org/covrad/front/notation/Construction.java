package org.covrad.front.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.covrad.Codes;
import org.covrad.Field;
import org.covrad.LinearCode;

/**
 * One call of a constructor, or of a method that makes a code from a code. Its arguments go by
 * their names in Python, and each is an integer, a text, or a list of those.
 */
public final class Construction {
  /** The parameters of each constructor. Those after a star must be given by name. */
  static final Map<String, List<String>> CONSTRUCTORS =
      new TreeMap<>(
          Map.of(
              "cyclic", List.of("n", "generator", "*", "check", "zeros", "q", "constant"),
              "quasi_cyclic", List.of("m", "rows", "q", "constant"),
              "bch", List.of("n", "designed_distance", "q", "*", "k"),
              "reed_muller", List.of("order", "m", "q"),
              "reed_solomon", List.of("n", "k", "q"),
              "crc", List.of("polynomial", "n", "*", "width")));

  static final Map<String, List<String>> METHODS =
      new TreeMap<>(
          Map.of(
              "dual", List.of(),
              "extended", List.of(),
              "punctured", List.of("positions"),
              "shortened", List.of("positions")));

  private final String name;
  private final Map<?, ?> arguments;

  /** The arguments may hold a "modulus" too, for polynomials that bring their own field. */
  public Construction(String name, Map<?, ?> arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  /** The code of a constructor. */
  public LinearCode code() {
    return switch (name) {
      case "cyclic" -> cyclic();
      case "quasi_cyclic" -> quasiCyclic();
      case "bch" -> bch();
      case "reed_muller" -> Codes.reedMuller(integer("q", 2), integer("order"), integer("m"));
      case "reed_solomon" -> Codes.reedSolomon(integer("q"), integer("n"), integer("k"));
      case "crc" -> crc();
      default -> throw new IllegalStateException("there is no constructor " + name);
    };
  }

  /** The code that a method makes from this one. */
  public LinearCode applyTo(LinearCode code) {
    return switch (name) {
      case "dual" -> code.dual();
      case "extended" -> code.extended();
      case "punctured" -> code.punctured(positions());
      case "shortened" -> code.shortened(positions());
      default -> throw new IllegalStateException("there is no method " + name);
    };
  }

  private LinearCode cyclic() {
    if (Stream.of("generator", "check", "zeros").filter(this::has).count() != 1) {
      throw new IllegalArgumentException("give exactly one of generator, check and zeros");
    }
    int n = integer("n");
    int constant = integer("constant", 1);
    Field field = field();
    if (has("zeros")) {
      return Codes.cyclicWithZeros(field, n, integers(get("zeros"), "zeros"), constant);
    }
    return has("check")
        ? Codes.cyclicWithCheck(field, n, divisor("check", field), constant)
        : Codes.cyclic(field, n, divisor("generator", field), constant);
  }

  /** Tables print binary polynomials in octal or hexadecimal, with the highest term first. */
  private int[] divisor(String parameter, Field field) {
    Object value = get(parameter);
    BigInteger bits = value instanceof String && field.order() == 2 ? number(value) : null;
    return bits == null ? polynomial(value, parameter, field) : Codes.bits(bits);
  }

  private LinearCode bch() {
    if (has("k") == has("designed_distance")) {
      throw new IllegalArgumentException("give exactly one of designed_distance and k");
    }
    return has("k")
        ? Codes.bchOfDimension(integer("q", 2), integer("n"), integer("k"))
        : Codes.bch(integer("q", 2), integer("n"), integer("designed_distance"));
  }

  private LinearCode crc() {
    BigInteger listed = number(get("polynomial"));
    if (listed != null) {
      return has("width")
          ? Codes.crc(listed, integer("n"), integer("width"))
          : Codes.crc(listed, integer("n"));
    }
    LinearCode code =
        Codes.crc(polynomial(get("polynomial"), "polynomial", Field.of(2)), integer("n"));
    int degree = code.length() - code.dimension();
    if (integer("width", degree) != degree) {
      throw new IllegalArgumentException(
          "the polynomial has the degree " + degree + ", but the width is " + integer("width"));
    }
    return code;
  }

  private LinearCode quasiCyclic() {
    Field field = field();
    List<?> rows = get("rows") instanceof List<?> list ? list : List.of(get("rows"));
    // Rows of bare numbers are most likely lists of coefficients, with a pair of brackets left out.
    if (!rows.stream().allMatch(List.class::isInstance)
        || rows.stream()
            .flatMap(row -> ((List<?>) row).stream())
            .allMatch(Number.class::isInstance)) {
      throw new IllegalArgumentException(
          "rows must be a list of rows, and each row a list of polynomials,"
              + " as in [[\"1\", \"x^2 + x\"]] or [[[1], [0, 1, 1]]]");
    }
    int[][][] polynomials = new int[rows.size()][][];
    for (int i = 0; i < polynomials.length; i++) {
      List<?> row = (List<?>) rows.get(i);
      String label = "each polynomial of row " + i;
      polynomials[i] = row.stream().map(p -> polynomial(p, label, field)).toArray(int[][]::new);
    }
    return Codes.quasiCyclic(field, integer("m"), polynomials, integer("constant", 1));
  }

  private Field field() {
    if (!has("q")
        && Stream.of("constant", "generator", "check", "rows")
            .map(arguments::get)
            .anyMatch(Construction::isNegative)) {
      throw new IllegalArgumentException(
          "a negative constant or coefficient suggests another field than GF(2): give q");
    }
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
    if (value instanceof List<?>) {
      return integers(value, label);
    }
    if (number(value) != null && !value.toString().matches("[01]")) {
      throw new IllegalArgumentException(
          (label + " must be text such as x^3 + x + 1, or a list of coefficients from the lowest")
              + (" such as [1, 1, 0, 1], not the number " + value)
              + ". Over GF(2), cyclic also takes octal and hexadecimal, as in 0o13 or 0xB");
    }
    return PolynomialText.parse(value.toString(), field);
  }

  /** The value of a whole number, or of text such as 0x1F, 0o17 or 0b101; otherwise null. */
  private static BigInteger number(Object value) {
    String text = value.toString().toLowerCase(Locale.ROOT);
    if (value instanceof Number && text.matches("-?\\d+(\\.0)?")) {
      return new BigDecimal(text).toBigInteger();
    }
    if (!text.matches("0x\\p{XDigit}+|0o[0-7]+|0b[01]+")) {
      return null;
    }
    return new BigInteger(text.substring(2), Map.of('x', 16, 'o', 8, 'b', 2).get(text.charAt(1)));
  }

  private int[] positions() {
    Object value = get("positions");
    return integers(value instanceof List<?> ? value : List.of(value), "positions");
  }

  private boolean has(String parameter) {
    return arguments.get(parameter) != null;
  }

  private Object get(String parameter) {
    if (!has(parameter)) {
      throw new IllegalArgumentException(name + " needs the argument " + parameter);
    }
    return arguments.get(parameter);
  }

  private int integer(String parameter, int fallback) {
    return has(parameter) ? integer(parameter) : fallback;
  }

  private int integer(String parameter) {
    return toInt(get(parameter), parameter);
  }

  private static int[] integers(Object value, String label) {
    if (!(value instanceof List<?> list)) {
      throw new IllegalArgumentException(
          label + " must be a list of integers, not " + Characters.quote(value.toString()));
    }
    return list.stream().mapToInt(entry -> toInt(entry, "each entry of " + label)).toArray();
  }

  private static int toInt(Object value, String label) {
    BigInteger number = number(value);
    if (number != null && number.bitLength() < Integer.SIZE) {
      return number.intValue();
    }
    throw new IllegalArgumentException(
        label + " must be an integer of 32 bits, not " + Characters.quote(value.toString()));
  }
}
