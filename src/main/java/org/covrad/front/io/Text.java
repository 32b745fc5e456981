package org.covrad.front.io;

import static java.lang.String.format;

import java.util.Locale;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Regex;

/**
 * A line of a file, or a piece of one, or only a place in it. In a message it is quoted.
 *
 * @param text in plain characters, with spaces in place of a prompt, tags and block comments
 * @param offset how many characters of the line come before it
 * @param raw a whole line as it was decoded; empty for a piece
 */
record Text(String text, int line, int offset, String raw, boolean afterBlank, boolean prompted) {
  /** The place of everything in a file that is not text. */
  static final Text NOWHERE = new Text("", 0, 0, "", false, false);

  /** Another text that stands for this one. */
  Text with(String other) {
    return new Text(other, line, offset, other, false, prompted);
  }

  Text part(int from, int to) {
    return new Text(text.substring(from, to), line, offset + from, "", false, prompted);
  }

  Text from(int index) {
    return part(index, text.length());
  }

  /** The first character that is no space, or {@link Lexer#END} for a comment. */
  char first() {
    return new Lexer(this).peek();
  }

  /** The text, stripped, and cut so that patterns match it in bounded time. */
  String head() {
    int from = Lexer.afterSpaces(text, 0);
    return text.substring(from, Math.min(text.length(), from + InputLimits.PHRASE)).strip();
  }

  boolean fits(String regex) {
    return Regex.fits(head(), regex);
  }

  int integer() {
    if (text.length() < 10 && Lexer.isDigits(text)) {
      return Integer.parseInt(text);
    }
    Expression number = Entries.parse(text);
    quoting(Lexer.isDigits(text) || (number != null && number.isInteger()), "is not an integer");
    quoting(number != null && number.integer() == (int) number.integer(), "is past the limit");
    return (int) number.integer();
  }

  InputException error(String message, Object... arguments) {
    String place = "line " + line + ", column " + (offset + Lexer.afterSpaces(text, 0) + 1) + ": ";
    return new InputException((line > 0 ? place : "") + format(Locale.ROOT, message, arguments));
  }

  /** Throws an error of this place unless the input is sound. */
  void check(boolean sound, String message, Object... arguments) {
    if (!sound) {
      throw error(message, arguments);
    }
  }

  /** The same, with this text as the subject of the message. */
  void quoting(boolean sound, String predicate, Object... arguments) {
    if (!sound) {
      throw error("%s %s", this, format(Locale.ROOT, predicate, arguments));
    }
  }

  /** Refuses to take a default if some text, which may be null, speaks against it. */
  static void checkNone(Text doubt, String assumption, String option) {
    if (doubt != null) {
      doubt.quoting(false, "leaves it in doubt whether %s: give %s", assumption, option);
    }
  }

  @Override
  public String toString() {
    return Characters.quote(head());
  }
}
