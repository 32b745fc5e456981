package org.covrad.front.io;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.covrad.front.notation.Characters;

/**
 * Cuts JSON into its objects, whether they stand one on a line, over several, or in an array. A
 * damaged object costs no more than itself.
 */
final class JsonObjects {
  private static final Pattern START =
      Pattern.compile("\\[?\\s*\\{\\s*[\"']\\s*\\p{L}|\".*(?:generator|parity_check)\": ?\\[");

  /**
   * Gson refuses some integers past 64 bits, even in a distribution that it skips. Cut to this many
   * digits and given an exponent, such a number is still too large for an entry or a column.
   */
  private static final int KEPT_DIGITS = 19;

  private final Lines lines;
  private final ReadOptions options;
  private final FirstPass survey;
  private final Consumer<Draft> sink;
  private Line line;
  private int index;
  private Place openArray;

  JsonObjects(Lines lines, ReadOptions options, FirstPass survey, Consumer<Draft> sink) {
    this.lines = lines;
    this.options = options;
    this.survey = survey;
    this.sink = sink;
  }

  /** Whether a brace and a key come next, or at the start of a file a key alone. */
  static boolean startsAt(Lines lines, boolean first) {
    String head = (first ? "[{\"" : "[{").indexOf(lines.peek(0).first()) < 0 ? "" : lines.head(0);
    return !head.isEmpty()
        && START
            .matcher(head.length() > 2 ? head : head + lines.head(1) + lines.head(2))
            .lookingAt();
  }

  /** Reads up to the end of the next object, and says whether there may be more. */
  boolean advance() {
    if (line == null || index >= line.raw().length()) {
      line = lines.skip();
      index = 0;
      if (line == null && openArray != null) {
        throw openArray.error("this array is never closed");
      }
      return line != null;
    }
    Place place = line.at(index);
    char c = Characters.plain(line.raw().charAt(index));
    if (c == '{') {
      sink.accept(JsonCode.read(object(place), place, options, survey));
    } else if (c == (openArray == null ? '[' : ']') || " \t,".indexOf(c) >= 0) {
      openArray = c == '[' ? place : c == ']' ? null : openArray;
      index++;
    } else {
      if ("#`/".indexOf(c) < 0) {
        sink.accept(Draft.faulty(place.error("expected a JSON object, which starts with '{'")));
      }
      line = null;
    }
    return true;
  }

  private String object(Place start) {
    StringBuilder object = new StringBuilder();
    for (int depth = 0; ; line = lines.skip(), index = 0) {
      String raw = line.raw();
      boolean quoted = false;
      for (int digits = 0; index < raw.length(); ) {
        char c = quoted ? raw.charAt(index++) : Characters.plain(raw.charAt(index++));
        digits = c == '.' ? Integer.MIN_VALUE : !quoted && Lexer.isDigit(c) ? digits + 1 : 0;
        object.append(digits <= KEPT_DIGITS ? c : digits > KEPT_DIGITS + 1 ? ' ' : 'e');
        if (digits == KEPT_DIGITS + 1) {
          object.append(9);
        }
        quoted ^= c == '"';
        depth += quoted ? 0 : Lexer.nesting(c);
        if (quoted && c == '\\' && index < raw.length()) {
          object.append(raw.charAt(index++));
        } else if (depth == 0 || depth > InputLimits.NESTING) {
          InputLimits.checkNesting(depth, start);
          index =
              c == '}' ? index : raw.length(); // A bracket was lost, so the rest is this object's.
          return object.toString();
        }
      }
      if (!lines.nextIs(next -> !next.text().startsWith("{"))) {
        return object.toString();
      }
      int breaks = lines.peek(0).number() - line.number();
      start.check(
          object.length() + (long) breaks <= InputLimits.LINE,
          "the object is past the limit of 256 MiB");
      object.append("\n".repeat(breaks));
    }
  }
}
