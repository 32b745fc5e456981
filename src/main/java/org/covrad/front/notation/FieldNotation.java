package org.covrad.front.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.covrad.Field;
import org.covrad.core.algebra.Primes;

/** What readers and writers both need to know of fields. */
public final class FieldNotation {
  private FieldNotation() {}

  public static Field of(int q, List<Integer> modulus) {
    int[] coefficients = modulus.stream().mapToInt(Integer::intValue).toArray();
    return modulus.isEmpty() ? Field.of(q) : Field.of(q, coefficients);
  }

  public static List<Integer> modulus(Field field) {
    return Arrays.stream(field.modulus()).boxed().toList();
  }

  /** The order p^m, where m may be null. It is never 0, and saturates far above any field. */
  public static int order(String p, String m) {
    double exponent = m == null ? 1 : Double.parseDouble(m);
    return Math.max(1, (int) Math.pow(Double.parseDouble(p), exponent));
  }

  /** Whether q is the order of a field that covrad has. */
  public static boolean isOrder(int q) {
    return q <= 1 << 16 && Primes.factors(q).size() == 1;
  }

  /**
   * GAP's Z(q) as an element of this GF(q): a root of Conway's polynomial. Under another modulus
   * any root serves, as they differ by an automorphism; this is the least.
   */
  public static int conwayRoot(Field field) {
    Field conway = Field.of(field.order());
    if (field.equals(conway)) {
      return field.primitiveElement();
    }
    int[] polynomial = conway.modulus();
    for (int candidate = field.characteristic(); ; candidate++) {
      int value = 0;
      for (int i = polynomial.length - 1; i >= 0; i--) {
        value = field.add(field.multiply(value, candidate), polynomial[i]);
      }
      if (value == 0) {
        return candidate;
      }
    }
  }

  /** The field with its modulus, if it has one: "GF(4), modulus x^2 + x + 1". */
  public static String describe(Field field) {
    String name = "GF(" + field.order() + ")";
    return field.degree() == 1 ? name : name + ", modulus " + polynomial(modulus(field), "x", "^");
  }

  /** An element as a polynomial in the root of the modulus. */
  public static String element(Field field, int element, String variable, String power) {
    List<Integer> digits = new ArrayList<>();
    for (int rest = element; rest > 0; rest /= field.characteristic()) {
      digits.add(rest % field.characteristic());
    }
    return polynomial(digits, variable, power);
  }

  public static String polynomial(List<Integer> coefficients, String variable, String power) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      int c = coefficients.get(i);
      if (c != 0) {
        String monomial = i == 1 ? variable : variable + power + i;
        sum.add(i == 0 ? String.valueOf(c) : c == 1 ? monomial : c + "*" + monomial);
      }
    }
    return sum.toString();
  }
}
