package org.covrad.front.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.covrad.Field;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/** Tells entries from other text, and evaluates those of one matrix in its field. */
final class Entries {
  private static final String CUSTOMARY =
      "[agtuvwxzαω]|z\\d{1,2}|alpha|omega|(?:\\$|[A-Z]\\w?)\\.1";

  /** A file of many codes has the same few entries in each. */
  private static final Map<String, Optional<Expression>> PARSED = new ConcurrentHashMap<>();

  private final Field field;
  private final Integers integers;
  private final Map<String, String> meanings;
  private final int q;
  private final int p;
  private String rootName;

  Entries(Field field, Integers integers, Map<String, String> meanings) {
    this.field = field;
    this.integers = integers;
    this.meanings = meanings;
    this.q = field.order();
    this.p = field.characteristic();
  }

  /** The parsed entry, or null. */
  static Expression parse(String text) {
    if (PARSED.size() > 1 << 12) {
      PARSED.clear();
    }
    String key = text.length() > InputLimits.PHRASE ? "" : text;
    return PARSED.computeIfAbsent(key, x -> Optional.ofNullable(Expression.parse(x))).orElse(null);
  }

  /** The terms of an entry; none if it is a run of digits, or no entry. */
  static List<Term> terms(String text) {
    return Lexer.isDigits(text) || parse(text) == null ? List.of() : parse(text).terms();
  }

  /** Whether the text could be an element of some field, given the names that a script defines. */
  static boolean isEntry(String text, Predicate<String> defined) {
    Predicate<String> known = name -> name == null || defined.test(name) || isCustomary(name);
    return Lexer.isDigits(text)
        || (parse(text) != null && terms(text).stream().map(Term::name).allMatch(known));
  }

  private static boolean isCustomary(String name) {
    return Regex.fits(name, CUSTOMARY);
  }

  static boolean isBit(String text) {
    Expression sum = parse(text);
    return sum != null && sum.isInteger() && (sum.integer() & ~1L) == 0;
  }

  /** Whether it is an entry, or a run of them, that GF(2) does not hold. */
  static boolean isAboveOne(Text token) {
    String text = token.text();
    return Lexer.isDigits(text)
        ? !isBit(text) && "23456789".chars().anyMatch(digit -> text.indexOf(digit) >= 0)
        : parse(text) != null && !isBit(text) && !text.contains("Z(2)");
  }

  /** The value of an entry. An error says only why it has none, and is placed by the caller. */
  int value(String text) {
    Expression sum = parse(text);
    check(sum != null, "");
    if (sum.isInteger()) {
      return text.equals(".") ? 0 : integer(sum.integer(), integers); // A dot is never an exponent.
    }
    int value = 0;
    for (Term term : sum.terms()) {
      int base = term.name() != null ? named(term, sum) : term.order() > 0 ? gap(term.order()) : 1;
      check(base != 0 || term.exponent() >= 0, "");
      int coefficient = integer(term.coefficient(), Integers.PRIME_FIELD);
      value = field.add(value, field.multiply(coefficient, field.power(base, term.exponent())));
    }
    return value;
  }

  private static void check(boolean sound, String why, Object... arguments) {
    Text.NOWHERE.check(sound, why, arguments);
  }

  private int integer(long value, Integers meaning) {
    if (meaning == Integers.EXPONENTS || meaning == Integers.POWERS) {
      int zero = meaning == Integers.POWERS ? -1 : q;
      check(value == zero || (value >= 0 && value < q), ": give an exponent, or %d for zero", zero);
      check(p == q || field.primitiveElement() == p, ": exponents need a primitive modulus");
      return value == zero ? 0 : field.power(field.primitiveElement(), value);
    }
    int bound = meaning == Integers.DIGITS ? q : p;
    boolean within =
        meaning == Integers.RESIDUES || (value < bound && value > (bound == p ? -p : -1));
    check(within, ", where in this notation an integer is from 0 to %d", bound - 1);
    return Math.floorMod(value, bound);
  }

  private int gap(int order) {
    check(order % p == 0 && (q - 1) % (order - 1) == 0, ", which has no subfield GF(%d)", order);
    return field.power(FieldNotation.conwayRoot(field), (q - 1) / (order - 1));
  }

  private int named(Term term, Expression sum) {
    String name = term.name();
    String meaning = meanings.get(name);
    if (meaning != null && meaning.startsWith("Z(")) {
      return value(meaning);
    }
    check(meaning == null || meaning.startsWith("√"), ": its definition cannot be followed");
    check(p != q && (meaning != null || isCustomary(name)), "");
    if (rootName == null) {
      rootName = meaning == null && name.matches("z\\d+") ? "z" + field.degree() : name;
    }
    check(rootName.equals(name), ", whose generator is called %s", rootName);
    // No program prints a higher power: it is the sign of a larger field than we were told of.
    boolean reduced = Math.abs(term.exponent()) < (sum.terms().size() > 1 ? field.degree() : q);
    check(meaning != null || reduced, ", where this power would have been reduced");
    return p; // The root of the modulus has the digits 0 and 1.
  }
}
