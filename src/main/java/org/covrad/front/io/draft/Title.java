package org.covrad.front.io.draft;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims.Labels;
import org.covrad.front.io.text.Decorations;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/** A line of text beside a matrix, which may be skipped only if it is not a damaged row. */
public final class Title {
  private static final Pattern PARAMETERS =
      Pattern.compile("[\\[(]\\s*(?:[2-9]|[1-9]\\d+)\\s*,\\s*\\d+\\s*(?:,\\s*\\d+\\s*)?[\\])]");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern CORNER =
      Pattern.compile("(?i)(?:\"\"|\"?(?<label>id|row|index)\"?)?[,;\t]");

  private final Token culprit;
  private final int tokens;
  private final Labels labels;

  /** The positions of the tokens that are entries. */
  private final BitSet entries = new BitSet();

  private int longestRun;
  private int runToken;
  private final boolean terse;

  /** The zeros and ones of a line that has little else; otherwise 0. */
  private final int bits;

  public Title(Line line, ElementNames symbols) {
    String text = line.text();
    text = text.length() > InputLimits.STATEMENT ? text : Decorations.blank(PARAMETERS, text);
    List<Token> all = Tokens.split(line.withText(text));
    List<String> texts = all.stream().map(Token::text).toList();
    tokens = all.size();
    boolean words = false;
    for (int i = 0; i < tokens; i++) {
      String token = texts.get(i);
      entries.set(i, symbols.isEntry(token));
      words |= !entries.get(i) && WORD.matcher(token).find();
      // Later in a line, only zeros and ones count: a year or a date is not a row.
      char highest = i == 0 ? '9' : '1';
      int digits = (int) token.chars().filter(c -> c >= '0' && c <= highest).count();
      if (digits > longestRun && 2 * digits > token.length() && (i == 0 || digits > 2)) {
        longestRun = digits;
        runToken = token.length();
      }
    }
    boolean repeats = texts.stream().distinct().count() < tokens;
    terse = !words && (repeats || texts.stream().anyMatch(Tokens::isDigits));
    String joined = String.join("", texts);
    int count = (int) joined.chars().filter(c -> c == '0' || c == '1').count();
    bits = count >= 2 && joined.length() - count <= 2 ? count : 0;
    int other = entries.nextClearBit(0);
    culprit = other < tokens ? all.get(other) : new Token(line.head(0), line.start());
    Matcher corner = CORNER.matcher(text);
    long delimiters = text.chars().filter(c -> c == ',' || c == ';' || c == '\t').count();
    if (corner.lookingAt()) {
      labels = new Labels(tokens - (corner.group("label") == null ? 0 : 1), true, line.start());
    } else {
      labels =
          tokens > 2 && delimiters == tokens - 1 ? new Labels(tokens, false, line.start()) : null;
    }
  }

  /** The line as a table's header, or null if it cannot be one. */
  Labels labels() {
    return labels;
  }

  /** Whether it could be a row of some matrix, and so is worth comparing with the next. */
  boolean isSuspect() {
    return terse || bits > 0 || isRowLike() || longestRun > 0 || trailingEntries() > 1;
  }

  private int trailingEntries() {
    return tokens - 1 - entries.previousClearBit(tokens - 1);
  }

  /** Whether it looks like a row even with no other to compare it with. */
  boolean isRowLike() {
    return 2 * entries.cardinality() > tokens
        || entries.nextClearBit(0) > 1
        || (longestRun > 0 && tokens == 1);
  }

  /** Whether it resembles a row of that many tokens, the first of that many characters. */
  boolean resembles(int rowTokens, int firstLength) {
    if (bits > 0 && bits + 1 >= (rowTokens == 1 ? firstLength : rowTokens)) {
      return true;
    }
    if (rowTokens == 1) {
      return longestRun > 0 && longestRun >= firstLength - 2 && runToken <= firstLength + 2;
    }
    return (terse && Math.abs(tokens - rowTokens) <= 1 && tokens > 2)
        || (terse && tokens == rowTokens)
        || (2 * entries.cardinality() > tokens && entries.cardinality() >= rowTokens - 2)
        || entries.nextClearBit(0) >= Math.max(2, rowTokens - 1)
        || trailingEntries() >= rowTokens;
  }

  InputException asDamagedRow() {
    return culprit.error(
        "is not an element of a finite field; if this line is no row, start it with #");
  }
}
