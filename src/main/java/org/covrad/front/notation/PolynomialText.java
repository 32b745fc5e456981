package org.covrad.front.notation;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.Field;

/** A polynomial as text: a sum as the readers parse it, or a product of powers of sums. */
final class PolynomialText {
  private static final int MAX_DEGREE = 1 << 22;

  private static final Pattern FACTOR =
      Pattern.compile("\\*?\\((?<sum>[^()]+)\\)(?:\\^(?<power>\\d{1,4}))?");

  private final String text;
  private final Field field;
  private String variable;

  private PolynomialText(String text, Field field) {
    this.text = text;
    this.field = field;
    // Over an extension field, another letter might be meant as an element.
    this.variable = field.degree() == 1 ? null : text.contains("X") ? "X" : "x";
  }

  /** The coefficients, from the lowest. */
  static int[] parse(String text, Field field) {
    return new PolynomialText(text, field).product();
  }

  private int[] product() {
    String spaced = Characters.normalise(text);
    if (Pattern.compile("\\d\\s+\\d").matcher(spaced).find()) {
      throw unreadable();
    }
    String plain = spaced.replaceAll("\\s", "").replace("**", "^");
    if (!plain.startsWith("(")) {
      return sum(plain);
    }
    int[] product = {1};
    Matcher factor = FACTOR.matcher(plain);
    for (int at = 0; at < plain.length(); at = factor.end()) {
      if (!factor.region(at, plain.length()).lookingAt()) {
        throw unreadable();
      }
      int[] sum = sum(factor.group("sum"));
      String power = factor.group("power");
      for (int i = power == null ? 1 : Integer.parseInt(power); i > 0; i--) {
        product = multiply(product, sum);
      }
    }
    return product;
  }

  private int[] sum(String plain) {
    if (Pattern.compile("\\^[({]?[1-9]\\d{7}").matcher(plain).find()) {
      requireDegree(Long.MAX_VALUE);
    }
    Expression sum = Expression.parse(plain.replaceAll("(?<=\\d)(?=\\p{L})", "*"));
    if (sum == null) {
      throw unreadable();
    }
    int[] coefficients = {0};
    for (Expression.Term term : sum.terms()) {
      variable = variable == null ? term.name() : variable;
      boolean foreign =
          term.name() != null && (term.name().length() > 1 || !term.name().equals(variable));
      if (foreign || term.order() != 0 || term.exponent() < 0) {
        throw unreadable();
      }
      long size = Math.abs(term.coefficient());
      if (size >= field.order()) {
        throw unreadable();
      }
      int degree = requireDegree(term.exponent());
      if (degree >= coefficients.length) {
        coefficients = Arrays.copyOf(coefficients, degree + 1);
      }
      int signed = term.coefficient() < 0 ? field.negate((int) size) : (int) size;
      coefficients[degree] = field.add(coefficients[degree], signed);
    }
    return coefficients;
  }

  private int[] multiply(int[] first, int[] second) {
    int[] product = new int[requireDegree(first.length + second.length - 2L) + 1];
    for (int j = 0; j < second.length; j++) {
      for (int i = 0; second[j] != 0 && i < first.length; i++) {
        product[i + j] = field.add(product[i + j], field.multiply(first[i], second[j]));
      }
    }
    return product;
  }

  private int requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new IllegalArgumentException(
          Characters.quote(text) + " has a degree above the limit of " + MAX_DEGREE);
    }
    return (int) degree;
  }

  private IllegalArgumentException unreadable() {
    return new IllegalArgumentException(
        (Characters.quote(text) + " is not a polynomial over " + field + ": write a sum such as")
            + " x^3 + x + 1, a product such as (x + 1)(x^2 + 1)^2, or a list of the coefficients"
            + (" from the lowest. A coefficient is a number from 0 to " + (field.order() - 1)));
  }
}
