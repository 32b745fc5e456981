package org.covrad.front.io.text;

import org.covrad.front.notation.Characters;

/**
 * A line that is not blank.
 *
 * @param raw as it was decoded
 * @param text with typographic characters replaced by plain ones
 * @param afterBlank whether a blank line came just before it
 * @param offset how many characters of the line come before this text
 */
public record Line(int number, String raw, String text, boolean afterBlank, int offset) {
  /** A text that stands for a line at that place, such as a string of JSON. */
  public static Line of(String text, Place place) {
    return new Line(
        place.line(), text, Characters.normalise(text), false, Math.max(0, place.column() - 1));
  }

  /** What is left of the line from an index on. */
  public Line from(int index) {
    return part(index, text.length());
  }

  public Line part(int from, int to) {
    return new Line(number, raw, text.substring(from, to), false, offset + from);
  }

  public Place at(int index) {
    return new Place(number, offset + index + 1);
  }

  /** The index of the first character that is not white space. */
  public int indent() {
    return Tokens.skipSpaces(text, 0);
  }

  public Place start() {
    return at(indent());
  }

  /** The text from an index on, stripped, and cut so that patterns match it in bounded time. */
  public String head(int from) {
    return text.substring(from, Math.min(text.length(), from + InputLimits.STATEMENT)).strip();
  }

  public boolean isComment() {
    return Tokens.commentStart(head(indent())) == 0;
  }

  public Line uncommented() {
    return withText(text.substring(0, Tokens.commentStart(text)));
  }

  public Line withText(String replacement) {
    return new Line(number, raw, replacement, afterBlank, offset);
  }
}
