package org.covrad.front.io;

import java.util.Locale;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;

/** A piece of a file as it was written. In a message it is quoted. */
record Token(String text, Place place) {
  /** Throws an error that quotes this piece, and goes on with the predicate. */
  void check(boolean sound, String predicate, Object... arguments) {
    if (!sound) {
      throw place.error(this + " " + String.format(Locale.ROOT, predicate, arguments));
    }
  }

  /** Refuses to take a default if some text, which may be null, speaks against it. */
  static void checkNone(Token doubt, Object assumption, String option) {
    if (doubt != null) {
      doubt.check(false, "leaves it in doubt whether %s: give %s", assumption, option);
    }
  }

  int integer() {
    if (text.length() < 10 && Lexer.isDigits(text)) {
      return Integer.parseInt(text);
    }
    Expression number = Expression.parse(text);
    check(Lexer.isDigits(text) || (number != null && number.isInteger()), "is not an integer");
    check(number != null && number.integer() == (int) number.integer(), "is past the limit");
    return (int) number.integer();
  }

  @Override
  public String toString() {
    return Characters.quote(text);
  }
}
