package org.covrad.front.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry or a modulus, parsed but not yet tied to a field: a sum of terms. */
public record Expression(List<Term> terms) {
  /**
   * A coefficient times a power of a named element or of GAP's Z(order).
   *
   * @param name null if the base has no name
   * @param order 0 if the base is not GAP's
   */
  public record Term(long coefficient, String name, int order, long exponent) {
    boolean isConstant() {
      return name == null && order == 0;
    }
  }

  /** The longest text that is parsed, and the highest degree of a modulus. */
  private static final int MAX_LENGTH = 1000;

  private static final int MAX_DEGREE = 16;
  private static final Pattern COEFFICIENTS =
      Pattern.compile("\\[?\\s*(-?\\d{1,9}(?:[, ]+-?\\d{1,9}){1,16})\\s*\\]?");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\d{1,40}(?:\\.\\d{0,40})?(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern TERM =
      Pattern.compile(
          "(?<sign>[+-]?)(?:(?<before>\\d{1,9}\\*|[2-9])?"
              + "(?:Z\\((?<p>\\d{1,9})(?:[,^](?<m>\\d{1,2}))?\\)"
              + "|\\\\?(?<name>[\\p{L}$]\\w*+(?:\\.1)?))"
              + "(?:\\^(?:(?<bare>-?\\d{1,9})|[({](?<enclosed>-?\\d{1,9})[)}]))?"
              + "(?:\\*(?<after>\\d{1,9}))?|(?<constant>\\d{1,9}))(?=[+-]|$)");

  /** The parsed text, or null if it is no integer and no such sum. */
  public static Expression parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    if (NUMBER.matcher(text).matches()) {
      try {
        return constant(new BigDecimal(text).longValueExact());
      } catch (ArithmeticException fractionalOrHuge) {
        return null;
      }
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case ".", "false" -> constant(0);
      case "true" -> constant(1);
      default -> sum(text.replace(" ", "").replace("**", "^"));
    };
  }

  /** The coefficients of a polynomial in one variable, or of a list of them; else null. */
  public static List<Integer> polynomial(String text) {
    Matcher list = COEFFICIENTS.matcher(text.strip());
    if (list.matches()) {
      return Arrays.stream(list.group(1).split("[, ]+", -1)).map(Integer::valueOf).toList();
    }
    Expression sum = parse(text.strip());
    if (sum == null || sum.isInteger()) {
      return null;
    }
    List<Integer> coefficients = new ArrayList<>();
    String variable = null;
    for (Term term : sum.terms()) {
      variable = variable == null ? term.name() : variable;
      if ((!term.isConstant() && (term.name() == null || !term.name().equals(variable)))
          || term.exponent() < 0
          || term.exponent() > MAX_DEGREE
          || Math.abs(term.coefficient()) > Character.MAX_VALUE) {
        return null;
      }
      int degree = (int) term.exponent();
      coefficients.addAll(Collections.nCopies(Math.max(0, degree + 1 - coefficients.size()), 0));
      coefficients.set(degree, coefficients.get(degree) + (int) term.coefficient());
    }
    return coefficients;
  }

  private static Expression constant(long value) {
    return new Expression(List.of(new Term(value, null, 0, 0)));
  }

  private static Expression sum(String text) {
    List<Term> terms = new ArrayList<>();
    Matcher matcher = TERM.matcher(text);
    for (int i = 0; i < text.length(); i = matcher.end()) {
      if (!matcher.region(i, text.length()).lookingAt()) {
        return null;
      }
      terms.add(term(matcher));
    }
    // A sum of integers is a date, a range or a damaged row.
    return terms.stream().allMatch(Term::isConstant) ? null : new Expression(terms);
  }

  private static Term term(Matcher term) {
    long sign = term.group("sign").equals("-") ? -1 : 1;
    if (term.group("constant") != null) {
      return new Term(sign * number(term, "constant"), null, 0, 0);
    }
    int order = term.group("p") == null ? 0 : FieldNotation.order(term.group("p"), term.group("m"));
    return new Term(
        sign * number(term, "before") * number(term, "after"),
        term.group("name"),
        order,
        number(term, "bare") * number(term, "enclosed"));
  }

  private static long number(Matcher term, String group) {
    return term.group(group) == null ? 1 : Long.parseLong(term.group(group).replace("*", ""));
  }

  public boolean isInteger() {
    return terms.size() == 1 && terms.get(0).isConstant();
  }

  public boolean isBit() {
    return isInteger() && (integer() & ~1L) == 0;
  }

  public long integer() {
    return terms.get(0).coefficient();
  }
}
