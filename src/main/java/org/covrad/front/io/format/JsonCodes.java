package org.covrad.front.io.format;

import java.util.regex.Pattern;
import org.covrad.front.io.draft.Backlog;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Tokens;
import org.covrad.front.notation.Characters;

/**
 * Cuts JSON into its objects, whether they stand one on a line, over several, or in an array. A
 * damaged object costs no more than itself.
 */
final class JsonCodes {
  private static final Pattern START =
      Pattern.compile("\\[?\\s*\\{\\s*[\"']\\s*\\p{L}|\".*(?:generator|parity_check)\": ?\\[");

  /**
   * Gson refuses some integers past 64 bits, even in a distribution that it skips. Cut to this many
   * digits, such a number is still too large for an entry.
   */
  private static final int KEPT_DIGITS = 19;

  private final Lines lines;
  private final ReadOptions options;
  private final Backlog backlog;
  private final FileHints hints;
  private Line line;
  private int index;
  private Place openArray;

  JsonCodes(Lines lines, ReadOptions options, Backlog backlog, FileHints hints) {
    this.hints = hints;
    this.lines = lines;
    this.options = options;
    this.backlog = backlog;
  }

  /** Whether a brace and a key come next, or at the start of a file a key alone. */
  static boolean startsAt(Lines lines, boolean first) {
    Line line = lines.peek(0);
    if ((first ? "[{\"" : "[{").indexOf(line.text().charAt(line.indent())) < 0) {
      return false;
    }
    String head = line.head(line.indent());
    return START
        .matcher(head.length() > 2 ? head : head + lines.head(1) + lines.head(2))
        .lookingAt();
  }

  /** Reads up to the end of the next object, and says whether there may be more. */
  boolean advance() {
    while (line == null || index >= line.raw().length()) {
      line = lines.next();
      index = 0;
      if (line == null) {
        if (openArray != null) {
          backlog.fail(openArray.error("this array is never closed"));
        }
        return false;
      }
    }
    char c = Characters.plain(line.raw().charAt(index));
    if (c == '{') {
      readObject();
    } else if (c == (openArray == null ? '[' : ']') && (c == ']' || !backlog.everHeldAny())) {
      openArray = c == '[' ? line.at(index) : null;
      index++;
    } else if (c == ' ' || c == '\t' || c == ',') {
      index++;
    } else {
      if (c != '#' && c != '`' && !line.raw().startsWith("//", index)) {
        backlog.fail(line.at(index).error("expected a JSON object, which starts with '{'"));
      }
      line = null;
    }
    return true;
  }

  private void readObject() {
    Place start = line.at(index);
    StringBuilder object = new StringBuilder();
    int depth = 0;
    while (true) {
      String raw = line.raw();
      boolean quoted = false;
      boolean fraction = false;
      int digits = 0;
      while (index < raw.length()) {
        char c = raw.charAt(index++);
        c = quoted || c < 128 ? c : Characters.plain(c);
        fraction = c == '.' || (fraction && Tokens.isDigit(c));
        digits = !quoted && !fraction && Tokens.isDigit(c) ? digits + 1 : 0;
        object.append(digits > KEPT_DIGITS ? ' ' : c);
        if (c == '"') {
          quoted = !quoted;
        } else if (quoted) {
          if (c == '\\' && index < raw.length()) {
            object.append(raw.charAt(index++));
          }
        } else if (c == '{' || c == '[') {
          InputLimits.checkNesting(++depth, line, index - 1);
        } else if ((c == '}' || c == ']') && --depth == 0) {
          if (c == ']') {
            line = null; // a bracket was lost, so what is left of the line is this object's
          }
          add(object.toString(), start);
          return;
        }
      }
      Line next = lines.peek(0);
      if (next == null || next.text().startsWith("{")) {
        add(object.toString(), start);
        return;
      }
      if (object.length() + (long) next.number() - line.number() > InputLimits.LINE) {
        throw start.error("the object is longer than the limit of 256 MiB");
      }
      object.append("\n".repeat(next.number() - line.number()));
      line = lines.next();
      index = 0;
    }
  }

  private void add(String object, Place start) {
    backlog.addReady(() -> JsonCode.read(object, start, options, hints));
  }
}
