package org.covrad.front.notation;

import static org.covrad.front.notation.Construction.require;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.covrad.Field;
import org.covrad.front.notation.Expression.Term;

/** A polynomial as text: a sum as the readers parse it, or a product of powers of sums. */
final class PolynomialText {
  private static final int MAX_DEGREE = 1 << 22;
  private static final String FACTOR = "\\*?\\(([^()]+)\\)(?:\\^(\\d{1,4}))?";
  private static final String SUM = "^(.*)(\\d)?"; // It has the groups of a factor, with no power.
  private static final String UNREADABLE =
      "%s is not a polynomial over %s: write a sum such as x^3 + x + 1, a product such as (x + 1)(x^2 + 1)^2,"
          + " or a list of the coefficients from the lowest. A coefficient is a number from 0 to %d";

  private PolynomialText() {}

  /** The coefficients, from the lowest. */
  static int[] parse(String text, Field field) {
    String quoted = Characters.quote(text);
    Consumer<Boolean> readable = x -> require(x, UNREADABLE, quoted, field, field.order() - 1);
    String spaced = Characters.normalise(text);
    String plain = spaced.replaceAll("\\s", "").replace("**", "^");
    String limit = "%s has a degree above the limit of " + MAX_DEGREE;
    require(!Regex.has(plain, "\\^[({]?[1-9]\\d{7}"), limit, quoted);
    // Over an extension field, another letter than x might be meant as an element.
    String letter = plain.replaceAll("\\P{L}", "").replaceAll("(.)\\1+", "$1");
    boolean variable = letter.matches(field.degree() == 1 ? ".?" : "[xX]?");
    readable.accept(variable && !Regex.has(spaced, "\\d\\s+\\d|\\p{L}\\s*[\\w.(]|\\$"));
    boolean factored = plain.startsWith("(");
    readable.accept(!factored || Regex.replace(plain, FACTOR, "").isEmpty());
    int[] product = {1};
    for (Matcher factor = Regex.matcher(plain, factored ? FACTOR : SUM); factor.find(); ) {
      Expression sum = Expression.parse(factor.group(1).replaceAll("(?<=\\d)(?=\\p{L})", "*"));
      Predicate<Term> fits = x -> x.exponent() >= 0 && Math.abs(x.coefficient()) < field.order();
      readable.accept(sum != null && sum.terms().stream().allMatch(fits));
      for (int i = factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2)); i > 0; i--) {
        require(product.length - 1 + sum.degree() <= MAX_DEGREE, limit, quoted);
        product = multiply(product, sum, field);
      }
    }
    return product;
  }

  private static int[] multiply(int[] first, Expression second, Field field) {
    int[] product = new int[first.length + second.degree()];
    for (Term term : second.terms()) {
      int size = (int) Math.abs(term.coefficient());
      int signed = term.coefficient() < 0 ? field.negate(size) : size;
      for (int i = 0, j = term.exponent(); i < first.length; i++, j++) {
        product[j] = field.add(product[j], field.multiply(first[i], signed));
      }
    }
    return product;
  }
}
