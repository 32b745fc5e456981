package org.covrad.front.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.covrad.front.notation.Characters;

/** The one place where bytes become text: the lines of a stream that are not blank. */
public final class Lines {
  private static final int MAGIC = 4;

  /** What a stream holds, once it is unpacked. */
  public enum Content {
    TEXT,
    NUMPY,
    ZIP
  }

  private InputStream stream;
  private String magic;
  private Consumer<Line> listener = line -> {};
  private int heard;
  private final List<Line> ahead = new ArrayList<>();
  private final char[] buffer = new char[1 << 14];
  private Reader reader;

  /** Whether the buffer holds bytes, which each line then decodes for itself. */
  private boolean bytewise;

  private int position;
  private int limit;
  private long total;
  private int number;
  private boolean afterReturn;
  private boolean ended;

  public Lines(InputStream stream) {
    this.stream = stream;
  }

  /** Looks at the first bytes. It must be called before anything is read. */
  public Content open() {
    try {
      peekAtMagic();
      if (magic.startsWith("1f8b")) {
        stream = new GZIPInputStream(stream);
        peekAtMagic();
      }
    } catch (IOException e) {
      throw InputException.unreadable(e);
    }
    return magic.equals("934e554d")
        ? Content.NUMPY
        : magic.matches("504b0(304|506)") ? Content.ZIP : Content.TEXT;
  }

  private void peekAtMagic() throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, MAGIC);
    byte[] start = in.readNBytes(MAGIC);
    in.unread(start);
    stream = in;
    magic = HexFormat.of().formatHex(start);
  }

  /** The bytes, for content that is not text. */
  public InputStream bytes() {
    return stream;
  }

  /** Shows each line that is taken from now on to a listener, once. */
  public void listen(Consumer<Line> newListener) {
    listener = newListener;
  }

  /** The next line, or null at the end. */
  public Line next() {
    Line line = peek(0) == null ? null : ahead.remove(0);
    if (line != null && line.number() > heard) {
      heard = line.number();
      listener.accept(line);
    }
    return line;
  }

  /** Makes what is left of the last line the next, unless it is blank. */
  public void putBack(Line rest) {
    if (rest.indent() < rest.text().length()) {
      ahead.add(0, rest);
    }
  }

  /** The line that many places after the next, or null if there is none. */
  public Line peek(int offset) {
    while (ahead.size() <= offset && !ended) {
      ended = true; // Nothing more is read after an exception.
      try {
        ended = !readLine();
      } catch (IOException e) {
        throw InputException.unreadable(e);
      }
    }
    return offset < ahead.size() ? ahead.get(offset) : null;
  }

  /** The {@link Line#head} of that line, or an empty text if there is none. */
  public String head(int offset) {
    return peek(offset) == null ? "" : peek(offset).head(0);
  }

  /** The entries of the next line that has any; null at the end, or where the test stops it. */
  public List<Token> nextTokens(Predicate<Line> stop) {
    while (peek(0) != null && !stop.test(peek(0))) {
      List<Token> tokens = Tokens.split(next());
      if (!tokens.isEmpty()) {
        return tokens;
      }
    }
    return null;
  }

  private boolean readLine() throws IOException {
    boolean afterBlank = false;
    for (String raw = physicalLine(); raw != null; raw = physicalLine()) {
      int first = number;
      raw = isContinued(raw) ? joinContinuations(raw) : raw;
      String text = raw;
      if (!isPlain(raw)) {
        raw = Characters.uncoloured(bytewise ? decode(raw) : raw);
        text = Characters.normalise(raw);
      }
      if (Tokens.skipSpaces(text, 0) < text.length()) {
        ahead.add(new Line(first, raw, text, afterBlank, 0));
        return true;
      }
      afterBlank = true;
    }
    return false;
  }

  /** GAP breaks a long line with a backslash. A comment, a path or LaTeX can end with one too. */
  private static boolean isContinued(String raw) {
    return raw.endsWith("\\")
        && raw.indexOf('\\') == raw.length() - 1
        && raw.chars().noneMatch(c -> "#%/\"&".indexOf(c) >= 0)
        && !raw.endsWith(":\\");
  }

  private String joinContinuations(String first) throws IOException {
    StringBuilder joined = new StringBuilder();
    String piece = first;
    for (; piece != null && isContinued(piece); piece = physicalLine()) {
      checkLength(joined.append(piece, 0, piece.length() - 1));
    }
    return joined.append(piece == null ? "\\" : piece).toString();
  }

  private static boolean isPlain(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c > '~' || (c < ' ' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  /** UTF-8, else the Western code page. Only titles and names can depend on which page it was. */
  private static String decode(String bytes) {
    byte[] encoded = bytes.getBytes(ISO_8859_1);
    String text = new String(encoded, UTF_8);
    if (text.indexOf(0xfffd) >= 0) {
      text = new String(encoded, Charset.forName("windows-1252"));
    }
    return text.startsWith("ï»¿") ? text.substring(3) : text; // a byte-order mark, decoded amiss
  }

  private String physicalLine() throws IOException {
    if (++number == Integer.MAX_VALUE) {
      throw new InputException("the file has too many lines to count");
    }
    StringBuilder line = null;
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      int end = start;
      while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      position = Math.min(limit, end + 1);
      if (end < limit) {
        afterReturn = buffer[end] == '\r';

        return line == null
            ? new String(buffer, start, end - start)
            : line.append(buffer, start, end - start).toString();
      }
      line = line == null ? new StringBuilder() : line;
      checkLength(line.append(buffer, start, end - start));
    }

    return line == null ? null : line.toString();
  }

  private void checkLength(StringBuilder line) {
    if (line.length() > InputLimits.LINE) {
      throw new Place(number, 1).error("the line is longer than the limit of 256 MiB");
    }
  }

  private boolean fill() throws IOException {
    if (limit < 0) {
      return false;
    }
    reader = reader == null ? reader() : reader;
    position = 0;
    limit = reader.read(buffer);
    for (int i = 0; total == 0 && i < limit; i++) {
      if (buffer[i] == 0) {
        throw InputException.foreignFile();
      }
    }
    total += Math.max(0, limit);
    InputLimits.checkFile(total);
    return limit > 0;
  }

  private Reader reader() {
    String wide = magic.matches("fffe0000|0000feff") ? "UTF-32" : "UTF-16";
    boolean little = magic.matches("fffe.*|..00..00");
    boolean big = magic.matches("0000feff|feff.*|00..00..");
    Charset charset = little || big ? Charset.forName(wide + (little ? "LE" : "BE")) : ISO_8859_1;
    bytewise = charset.equals(ISO_8859_1);
    return new InputStreamReader(stream, charset);
  }
}
