package org.covrad.front.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.Regex;

/** Tells entries from other text, before any field is known. */
final class Entries {
  private static final String CUSTOMARY =
      "[agtuvwxzαω]|z\\d{1,2}|alpha|omega|(?:\\$|[A-Z]\\w?)\\.1";

  /** A file of many codes has the same few entries in each. */
  private static final Map<String, Optional<Expression>> PARSED = new ConcurrentHashMap<>();

  private Entries() {}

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

  static boolean isCustomary(String name) {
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
}
