package org.covrad.front.io;

/**
 * A line that is not blank, or a piece of one.
 *
 * @param raw as it was decoded
 * @param text in plain characters, with spaces in place of a prompt, tags and block comments
 * @param offset how many characters of the line come before this text
 */
record Line(int number, String raw, String text, boolean afterBlank, boolean prompted, int offset) {
  /** A text that stands for a line at that place. */
  static Line of(String text, Place place) {
    return new Line(place.line(), text, text, false, false, Math.max(0, place.column() - 1));
  }

  Line part(int from, int to) {
    return new Line(number, raw, text.substring(from, to), false, prompted, offset + from);
  }

  Line from(int index) {
    return part(index, text.length());
  }

  Place at(int index) {
    return new Place(number, offset + index + 1);
  }

  Place start() {
    return at(Lexer.afterSpaces(text, 0));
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

  Token token() {
    return new Token(head(), start());
  }
}
