package org.covrad.front.io;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BOMInputStream;
import org.covrad.front.notation.Characters;

/** The one place where bytes become text: the lines of a stream that are not blank. */
final class Lines {
  private static final Pattern PROMPT =
      Pattern.compile("\\s*(?:gap>|sage:|\\.{4}:|>>>?|julia>|In ?\\[\\d+\\]:=?|>(?=\\s+[^;\\s]))");

  /** A spreadsheet's empty row is as blank as an empty line. */
  private static final Pattern EMPTY_CELLS = Pattern.compile("(?:[\\s\"]*+[,;]){2,}+[\\s\"]*+");

  /** GAP breaks a long line with a backslash. A comment, a path or LaTeX can end with one too. */
  private static final Pattern BROKEN = Pattern.compile("[^\\\\#%/\"&]*+(?<!:)\\\\");

  /** Tags, and block comments. In the group "open" one runs past the line. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "^Out\\[\\d+\\][:=]|</?(?:pre|br|p|code|div)\\b[^<>]{0,80}>|`|\\{%.{0,200}?%\\}|(?<line>(?:#|//).*)"
              + "|(?<![\\p{L}\"'./])/\\*(?:.*?\\*/|(?<open>.*))");

  private final BufferedReader reader;
  private final List<Line> ahead = new ArrayList<>();
  private final Consumer<Line> listener;
  private int taken;
  private int number;
  private long total;
  private long lineStart;
  private boolean ended;

  /** Where a block comment that is still open began, or null. */
  Place openComment;

  /** The listener hears each line that {@link #next} gives. */
  Lines(InputStream stream, Consumer<Line> listener) throws IOException {
    this.listener = listener;
    var marks =
        BOMInputStream.builder().setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE);
    BOMInputStream bytes = marks.setInputStream(stream).get();
    String charset = Objects.requireNonNullElse(bytes.getBOMCharsetName(), "UTF-8");
    reader =
        new BufferedReader(
            new InputStreamReader(bytes, charset) {
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                checkLimits(CharBuffer.wrap(buffer, offset, Math.max(0, count)));
                return count;
              }
            });
  }

  private void checkLimits(CharBuffer read) {
    Place.NOWHERE.check(total > 0 || read.toString().indexOf(0) < 0, InputException.FOREIGN);
    total += read.length();
    InputLimits.checkFile(total);
    new Place(number, 1)
        .check(total - lineStart <= InputLimits.LINE, "the line is past the limit of 256 MiB");
  }

  /** The next line, or null at the end. */
  Line next() {
    Line line = skip();
    if (line != null && line.offset() == 0) {
      listener.accept(line);
    }
    return line;
  }

  /** The same, unheard. */
  Line skip() {
    Line line = peek(0);
    if (line != null && 2 * ++taken > ahead.size()) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return line;
  }

  /** Makes what is left of the last line the next, unless it is blank. */
  void putBack(Line rest) {
    ahead.addAll(taken, rest.head().isEmpty() ? List.of() : List.of(rest));
  }

  /** The line that many places after the next, or null if there is none. */
  Line peek(int offset) {
    while (ahead.size() <= taken + offset && !ended) {
      ended = true; // Nothing more is read after an exception.
      try {
        ended = !readLine();
      } catch (IOException e) {
        throw InputException.unreadable(e);
      }
    }
    return taken + offset < ahead.size() ? ahead.get(taken + offset) : null;
  }

  /** The {@link Line#head} of that line, or an empty text if there is none. */
  String head(int offset) {
    return peek(offset) == null ? "" : peek(offset).head();
  }

  /** Whether there is a next line, and it passes the test. */
  boolean nextIs(Predicate<Line> test) {
    return peek(0) != null && test.test(peek(0));
  }

  private boolean readLine() throws IOException {
    for (boolean afterBlank = false; ; afterBlank = true) {
      lineStart = total;
      int first = number + 1;
      String raw = joinedLine();
      if (raw == null) {
        return false;
      }
      raw = raw.indexOf(0x1b) < 0 ? raw : raw.replaceAll("\\e\\[[\\d;]{0,20}[mK]", ""); // colours
      String text = openComment == null && isPlain(raw) ? raw : undecorated(raw);
      int indent = Lexer.afterSpaces(text, 0);
      if (indent < text.length()
          && (Lexer.isDigit(text.charAt(indent)) || !EMPTY_CELLS.matcher(text).matches())) {
        Matcher prompt = "gs.>Ij".indexOf(text.charAt(indent)) < 0 ? null : PROMPT.matcher(text);
        int end = prompt != null && prompt.lookingAt() ? prompt.end() : 0;
        text = end == 0 ? text : " ".repeat(end) + text.substring(end);
        return ahead.add(new Line(first, raw, text, afterBlank, end > 0, 0));
      }
    }
  }

  private String joinedLine() throws IOException {
    StringBuilder joined = new StringBuilder(0);
    while (true) {
      Place.NOWHERE.check(++number < Integer.MAX_VALUE, "the file has too many lines to count");
      String piece = reader.readLine();
      if (piece == null || !piece.endsWith("\\") || !BROKEN.matcher(piece).matches()) {
        return joined.isEmpty() ? piece : joined + Objects.requireNonNullElse(piece, "\\");
      }
      joined.append(piece, 0, piece.length() - 1);
    }
  }

  private static boolean isPlain(String raw) {
    boolean plain = true;
    for (int i = 0; i < raw.length() && plain; i++) {
      char c = raw.charAt(i);
      plain = (c >= '0' && c <= '9') || c == ' ' || (c < 127 && c > 31 && "/<`%O".indexOf(c) < 0);
    }
    return plain;
  }

  private String undecorated(String raw) {
    String plain = Characters.normalise(raw);
    // MATLAB's block comments are taken for C's, and one that is open starts anew on this line.
    String text = plain.strip().equals("%{") ? "/*" : plain.strip().equals("%}") ? "*/" : plain;
    Place opened = Objects.requireNonNullElse(openComment, new Place(number, 1));
    Matcher found = DECORATION.matcher(openComment == null ? text : "/*" + text);
    boolean commented = openComment != null || text.contains("/*");
    openComment = null;
    String kept =
        found.replaceAll(
            match -> {
              openComment = found.group("open") == null ? null : opened;
              return found.group("line") != null ? "$0" : " ".repeat(match.group().length());
            });
    // A line that is all in a block comment is a comment like any other.
    return commented && kept.isBlank() ? "#" + plain.replaceAll("/\\*|\\*/", "") : kept;
  }
}
