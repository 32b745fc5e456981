package org.covrad.front.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.covrad.Field;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.FieldNotation;

/** Tells entries from other text, and evaluates those of one matrix in its field. */
final class Entries {
  private static final Pattern CUSTOMARY =
      Pattern.compile("[agtuvwxzαω]|z\\d{1,2}|alpha|omega|(?:\\$|[A-Z]\\w?)\\.1");

  /** How NumPy prints an entry of a list: "np.int64(1)". */
  private static final Pattern NUMPY = Pattern.compile("np\\.(?:\\w+\\((.*)\\)|(True|False)_)");

  /** A file of many codes has the same few entries in each. */
  private static final Map<String, Optional<Expression>> PARSED = new ConcurrentHashMap<>();

  private final Field field;
  private final Integers integers;
  private final Map<String, String> meanings;
  private final int q;
  private final int p;
  private String rootName;
  private Token entry;
  private String position;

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
    return PARSED
        .computeIfAbsent(
            key,
            any -> Optional.ofNullable(Expression.parse(NUMPY.matcher(key).replaceFirst("$1$2"))))
        .orElse(null);
  }

  /** The terms of an entry; none if it is a run of digits, or no entry. */
  static List<Term> terms(String text) {
    Expression sum = Lexer.isDigits(text) ? null : parse(text);
    return sum == null ? List.of() : sum.terms();
  }

  /** Whether the text could be an element of some field, given the names that a script defines. */
  static boolean isEntry(String text, Predicate<String> defined) {
    Predicate<String> known =
        name -> name == null || defined.test(name) || CUSTOMARY.matcher(name).matches();
    return Lexer.isDigits(text)
        || (parse(text) != null && terms(text).stream().map(Term::name).allMatch(known));
  }

  /** Whether it is an entry, or a run of them, that GF(2) does not hold. */
  static boolean isAboveOne(Token token) {
    String text = token.text();
    return Lexer.isDigits(text)
        ? text.chars().anyMatch(c -> c > '1')
        : parse(text) != null && !parse(text).isBit() && !text.contains("Z(2)");
  }

  /** The value of an entry. The advice is for one that is not 0 or 1; null if that is no fault. */
  int value(Token token, String position, String advice) {
    entry = token;
    this.position = position;
    Expression sum = parse(token.text());
    token.check(
        advice == null || (sum != null && sum.isBit()),
        "%sis not 0 or 1, and the file names no field%s",
        position,
        advice);
    check(sum != null, "");
    // A dot is zero even where 0 is an exponent.
    return token.text().equals(".")
        ? 0
        : sum.isInteger() ? integer(sum.integer(), integers) : sum(sum);
  }

  private void check(boolean sound, String why) {
    entry.check(sound, "%sis not an element of GF(%d)%s", position, q, why);
  }

  private int integer(long value, Integers meaning) {
    if (meaning == Integers.EXPONENTS || meaning == Integers.POWERS) {
      int zero = meaning == Integers.POWERS ? -1 : q;
      check(
          value == zero || (value >= 0 && value < q),
          ", where an entry is an exponent, or " + zero + " for zero");
      check(
          p == q || field.primitiveElement() == p,
          ": it is an exponent, but the modulus is not primitive");
      return value == zero ? 0 : field.power(field.primitiveElement(), value);
    }
    int bound = meaning == Integers.DIGITS ? q : p;
    if (meaning != Integers.RESIDUES && (value >= bound || value <= (bound == p ? -p : -1))) {
      check(false, ", where in this notation an integer is from 0 to " + (bound - 1));
    }
    return Math.floorMod(value, bound);
  }

  private int sum(Expression sum) {
    int value = 0;
    for (Term term : sum.terms()) {
      int base = term.name() != null ? named(term, sum) : term.order() > 0 ? gap(term.order()) : 1;
      check(base != 0 || term.exponent() >= 0, "");
      int coefficient = integer(term.coefficient(), Integers.PRIME_FIELD);
      value = field.add(value, field.multiply(coefficient, field.power(base, term.exponent())));
    }
    return value;
  }

  private int gap(int order) {
    check(
        order % p == 0 && (q - 1) % (order - 1) == 0, ", which has no subfield GF(" + order + ")");
    return field.power(FieldNotation.conwayRoot(field), (q - 1) / (order - 1));
  }

  private int named(Term term, Expression sum) {
    String name = term.name();
    String meaning = meanings.get(name);
    if (meaning != null && meaning.startsWith("Z(")) {
      return sum(parse(meaning));
    }
    check(
        meaning == null || meaning.startsWith(Script.ROOT),
        ": covrad cannot follow the definition of its name");
    check(p != q && (meaning != null || CUSTOMARY.matcher(name).matches()), "");
    rootName =
        rootName != null
            ? rootName
            : meaning == null && name.matches("z\\d+") ? "z" + field.degree() : name;
    check(rootName.equals(name), ", whose generator is called " + rootName);
    // No program prints a higher power: it is the sign of a larger field than we were told of.
    check(
        meaning != null
            || Math.abs(term.exponent()) < (sum.terms().size() > 1 ? field.degree() : q),
        ", where this power would have been reduced");
    return FieldNotation.root(field);
  }
}
