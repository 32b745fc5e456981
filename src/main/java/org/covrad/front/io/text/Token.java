package org.covrad.front.io.text;

import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;

/** A piece of a file as it was written, such as an entry or a hint. */
public record Token(String text, Place place) {
  /** An error whose message quotes this piece, and goes on with the predicate. */
  public InputException error(String predicate) {
    return place.error(Characters.quote(text) + " " + predicate);
  }

  /** The refusal to take a default against this hint. It names the option that settles it. */
  public InputException against(String assumption, String option) {
    return error("leaves it in doubt whether " + assumption + ": give " + option);
  }

  /** The value of a count or an index. */
  public long natural(String what) {
    if (!Tokens.isDigits(text)) {
      throw place.error("expected " + what + ", but found " + Characters.quote(text));
    }
    if (text.length() > 18) {
      throw InputLimits.tooLarge(Characters.quote(text), place);
    }
    return Long.parseLong(text);
  }

  public boolean startsWithDigit() {
    return Tokens.isDigit(text.charAt(0));
  }

  /** The value of what must be an integer. */
  public long integer() {
    Expression number = Expression.parse(text.strip());
    if (number == null || !number.isInteger()) {
      throw error("is not an integer");
    }
    return number.integer();
  }
}
