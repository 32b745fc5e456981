package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Regex;

/**
 * Cuts JSON into its objects, whether they stand one on a line, over several, or in an array, and
 * those into their keys and values. A damaged object costs no more than itself, and a value that we
 * have no use for is never parsed.
 */
final class JsonObjects {
  private static final String START =
      "^(?:\\[?\\s*\\{\\s*[\"']\\s*\\p{L}|\".*(?:generator|parity_check)\": ?\\[)";

  private final Lines lines;
  private final ReadOptions options;
  private final FirstPass survey;
  private Text line = Text.NOWHERE;
  private int index;
  private Text openArray;

  JsonObjects(Lines lines, ReadOptions options, FirstPass survey) {
    this.lines = lines;
    this.options = options;
    this.survey = survey;
  }

  /** Whether a brace and a key come next, or at the start of a file a key alone. */
  static boolean startsAt(Lines lines, boolean first) {
    String head = (first ? "[{\"" : "[{").indexOf(lines.peek(0).first()) < 0 ? "" : lines.head(0);
    boolean bare = !head.isEmpty() && head.length() < 3;
    return Regex.matcher(bare ? head + lines.head(1) + lines.head(2) : head, START).lookingAt();
  }

  /** Reads up to the end of the next object, and says whether there may be more. */
  boolean advance(Consumer<Draft> sink) {
    if (index >= line.raw().length()) {
      line = lines.skip();
      index = 0;
      Objects.requireNonNullElse(openArray, Text.NOWHERE)
          .check(line != null || openArray == null, "this array is never closed");
      return line != null;
    }
    Text place = new Text("", line.line(), index, "", false, false);
    char c = Characters.plain(line.raw().charAt(index++));
    if (c == '{') {
      sink.accept(JsonCode.read(members(place), place, options, survey));
    } else if (c == (openArray == null ? '[' : ']')) {
      openArray = c == '[' ? place : null;
    } else if (" \t,".indexOf(c) < 0) {
      index = line.raw().length();
      if ("#`/".indexOf(c) < 0) {
        sink.accept(Draft.faulty(place.error("expected a JSON object, which starts with '{'")));
      }
    }
    return true;
  }

  /** The keys and values of the object in turn, each with the mark that ends it. */
  private List<String> members(Text start) {
    List<String> members = new ArrayList<>();
    StringBuilder member = new StringBuilder();
    int depth = 1;
    for (long size = 0; ; line = lines.skip(), index = 0, member.append(' ')) {
      String raw = line.raw();
      size += raw.length() - index;
      start.check(size <= InputLimits.LINE, "the object is past 256 MiB");
      for (boolean quoted = false; index < raw.length() && depth > 0; ) {
        char c = quoted ? raw.charAt(index++) : Characters.plain(raw.charAt(index++));
        member.append(c);
        quoted ^= c == '"';
        depth += quoted ? 0 : Lexer.nesting(c);
        InputLimits.checkNesting(depth, start);
        if (quoted && c == '\\' && index < raw.length()) {
          member.append(raw.charAt(index++));
        } else if (depth == 0 || (depth == 1 && !quoted && (c == ',' || c == ':'))) {
          members.add(member.toString().strip());
          member.setLength(0);
          index =
              depth > 0 || c == '}' ? index : raw.length(); // If a bracket is lost, so is the line.
        }
      }
      if (depth == 0 || !lines.nextIs(next -> !next.text().startsWith("{"))) {
        return members;
      }
    }
  }
}
