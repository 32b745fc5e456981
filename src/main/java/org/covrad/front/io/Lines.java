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
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Regex;

/** The one place where bytes become text: the lines of a stream that are not blank. */
final class Lines {
  private static final ByteOrderMark[] MARKS = {UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE};
  private static final String PROMPT =
      "\\s*(?:gap>|sage:|\\.{4}:|>>>?|julia>|In ?\\[\\d+\\]:=?|>(?=\\s+[^;\\s]))";

  /** A spreadsheet's empty row is as blank as an empty line. */
  private static final String EMPTY_CELLS = "(?:[\\s\"]*+[,;]){2,}+[\\s\"]*+";

  /** GAP breaks a long line with a backslash. A comment, a path or LaTeX can end with one too. */
  private static final String BROKEN = "[^\\\\#%/\"&]*+(?<!:)\\\\";

  /** Tags, and block comments. In the group "open" one runs past the line. */
  private static final String DECORATION =
      "^Out\\[\\d+\\][:=]|</?(?:pre|br|p|code|div)\\b[^<>]{0,80}>|`|\\{%.{0,200}?%\\}|(?<line>(?:#|//).*)"
          + "|(?<![\\p{L}\"'./])/\\*(?:.*?\\*/|(?<open>.*))";

  private final BufferedReader reader;
  private final List<Text> ahead = new ArrayList<>();
  private final FirstPass survey;
  private int taken;
  private int number;
  private long total;
  private long lineStart;
  private boolean ended;

  /** Where a block comment that is still open began, or null. */
  Text openComment;

  /** The survey searches each line that {@link #next} gives. */
  Lines(InputStream stream, FirstPass survey) throws IOException {
    this.survey = survey;
    var bytes = BOMInputStream.builder().setByteOrderMarks(MARKS).setInputStream(stream).get();
    Reader limited =
        new InputStreamReader(bytes, bytes.hasBOM() ? bytes.getBOMCharsetName() : "UTF-8") {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            String start = total > 0 || count < 0 ? "" : new String(buffer, offset, count);
            Text.NOWHERE.check(start.indexOf(0) < 0, InputException.FOREIGN);
            total += Math.max(0, count);
            InputLimits.checkFile(total);
            here().check(total - lineStart <= InputLimits.LINE, "the line is past 256 MiB");
            return count;
          }
        };
    reader = new BufferedReader(limited);
  }

  private Text here() {
    return new Text("", number, 0, "", false, false);
  }

  /** The next line, or null at the end. */
  Text next() {
    survey.search(peek(0) == null ? Text.NOWHERE : peek(0));
    return skip();
  }

  /** The same, unsearched. */
  Text skip() {
    Text line = peek(0);
    if (line != null && 2 * ++taken > ahead.size()) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return line;
  }

  /** Makes what is left of the last line the next, unless it is blank. */
  void putBack(Text rest) {
    ahead.addAll(taken, rest.head().isEmpty() ? List.of() : List.of(rest));
  }

  /** The line that many places after the next, or null if there is none. */
  Text peek(int offset) {
    try {
      while (ahead.size() <= taken + offset && !ended) {
        ended = true; // Nothing more is read after an exception.
        ended = !readLine();
      }
    } catch (IOException e) {
      throw InputException.unreadable(e);
    }
    return taken + offset < ahead.size() ? ahead.get(taken + offset) : null;
  }

  /** The {@link Text#head} of that line, or an empty text if there is none. */
  String head(int offset) {
    return peek(offset) == null ? "" : peek(offset).head();
  }

  /** Whether there is a next line, and it passes the test. */
  boolean nextIs(Predicate<Text> test) {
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
      char c = indent < text.length() ? text.charAt(indent) : 0;
      if (indent < text.length() && (",;\"".indexOf(c) < 0 || !Regex.fits(text, EMPTY_CELLS))) {
        Matcher prompt = "gs.>Ij".indexOf(c) < 0 ? null : Regex.matcher(text, PROMPT);
        int end = prompt != null && prompt.lookingAt() ? prompt.end() : 0;
        text = end == 0 ? text : " ".repeat(end) + text.substring(end);
        return ahead.add(new Text(text, first, 0, raw, afterBlank, end > 0));
      }
    }
  }

  private String joinedLine() throws IOException {
    for (StringBuilder joined = new StringBuilder(0); ; ) {
      Text.NOWHERE.check(++number < Integer.MAX_VALUE, "the file has too many lines to count");
      String piece = reader.readLine();
      if (piece == null || !piece.endsWith("\\") || !Regex.fits(piece, BROKEN)) {
        return joined.isEmpty() ? piece : joined + (piece == null ? "\\" : piece);
      }
      joined.append(piece, 0, piece.length() - 1);
    }
  }

  private static boolean isPlain(String raw) {
    boolean plain = true;
    for (int i = 0; i < raw.length() && plain; i++) {
      char c = raw.charAt(i);
      plain = c < 127 && c != '\f' && c != 0x1a && c != '/' && c != '<' && c != '`' && c != '%';
    }
    return plain && !raw.startsWith("Out");
  }

  private String undecorated(String raw) {
    String plain = Characters.normalise(raw);
    // MATLAB's block comments are taken for C's, and one that is open starts anew on this line.
    String text = plain.strip().equals("%{") ? "/*" : plain.strip().equals("%}") ? "*/" : plain;
    Text opened = openComment != null ? openComment : here();
    Matcher found = Regex.matcher(openComment == null ? text : "/*" + text, DECORATION);
    boolean commented = openComment != null || text.contains("/*");
    StringBuilder kept = new StringBuilder();
    for (openComment = null; found.find(); openComment = found.start("open") < 0 ? null : opened) {
      int length = found.end() - found.start();
      found.appendReplacement(kept, found.start("line") < 0 ? " ".repeat(length) : "$0");
    }
    // A line that is all in a block comment is a comment like any other.
    String rest = found.appendTail(kept).toString();
    return commented && rest.isBlank() ? "#" + plain.replaceAll("/\\*|\\*/", "") : rest;
  }
}
