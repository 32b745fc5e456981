package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.covrad.front.notation.Regex;

/** The one tokenizer: a place in a line, from which entries and patterns are taken. */
final class Lexer {
  /** What {@link #peek} gives at the end of the line, and at a comment. */
  static final char END = '\n';

  private static final boolean[] SEPARATORS = new boolean[128];

  /** What a spreadsheet writes for a failed formula. As a comment, it would hide a row. */
  private static final String CELL_ERROR = "#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])";

  /** Separators inside an entry: those of "Z(2^2)", "a + 1" and "a +1", but not of "a -1". */
  private static final String INSIDE =
      "(?<=[Z^]|np\\.\\w{5,7})[({][^(){}]{0,24}[)}]|(?<=[-+*^]) +(?=\\w)| +(?=[*^]|[-+] )|(?<=\\p{L}|\\^\\d) +(?=\\+)";

  static {
    " \t\n\"'|,;&[](){}#%/".chars().forEach(c -> SEPARATORS[c] = true);
  }

  Text line;

  /** The index of the next character. */
  int at;

  Lexer(Text line) {
    this.line = line;
  }

  Lexer moveTo(Text next, int index) {
    line = next;
    at = index;
    return this;
  }

  Lexer copy() {
    return new Lexer(line).moveTo(line, at);
  }

  Text place() {
    return line.part(at, at);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isDigits(String text) {
    return isDigitsOr(text, '0');
  }

  /** Whether the text starts with a digit, and has nothing but digits and that character. */
  static boolean isDigitsOr(String text, char other) {
    boolean all = !text.isEmpty() && isDigit(text.charAt(0));
    for (int i = 1; all && i < text.length(); i++) {
      all = isDigit(text.charAt(i)) || text.charAt(i) == other;
    }
    return all;
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  static int nesting(char c) {
    return c == '[' || c == '(' || c == '{' ? 1 : c == ']' || c == ')' || c == '}' ? -1 : 0;
  }

  static int afterSpaces(String text, int from) {
    int i = from;
    while (i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i++;
    }
    return i;
  }

  private char charAt(int index) {
    return index < line.text().length() ? line.text().charAt(index) : END;
  }

  /** Skips spaces, and returns the next character. */
  char peek() {
    char c = charAt(at);
    if (c == ' ' || c == '\t') {
      at = afterGap();
      c = charAt(at);
    }
    return c == '%' || (c == '#' ? !sees(CELL_ERROR) : c == '/' && charAt(at + 1) == c) ? END : c;
  }

  boolean sees(String regex) {
    return copy().take(regex) != null;
  }

  /** Moves past the match that starts here, and returns it; or null. */
  Matcher take(String regex) {
    Matcher found = Regex.matcher(line.text(), regex).useTransparentBounds(true);
    boolean there = found.region(at, line.text().length()).lookingAt();
    at = there ? found.end() : at;
    return there ? found : null;
  }

  /** Whether an entry starts with the character that {@link #peek} has given. */
  static boolean startsEntry(char c) {
    return c > 127 || !SEPARATORS[c] || c == '#' || c == '/';
  }

  /** Skips whatever separates entries, and says whether one follows. */
  boolean findEntry() {
    char c = peek();
    for (; c != END && !startsEntry(c); c = peek()) {
      at++;
    }
    return c != END;
  }

  /** Moves past an entry, and returns where it began. */
  int skipEntry() {
    int start = at++;
    String text = line.text();
    char c;
    do {
      int end = at;
      while (end < text.length() && (text.charAt(end) > 127 || !SEPARATORS[text.charAt(end)])) {
        end++;
      }
      at = end;
      c = charAt(at);
    } while ((c == ' ' ? isBesideOperator() : nesting(c) > 0) && take(INSIDE) != null);
    return start;
  }

  private boolean isBesideOperator() {
    return isOperator(charAt(at - 1)) || isOperator(charAt(afterGap()));
  }

  /** The end of the spaces here. Mostly there is one, and a loop would cost more than the rest. */
  private int afterGap() {
    return charAt(at + 1) > ' ' ? at + 1 : afterSpaces(line.text(), at);
  }

  private static boolean isOperator(char c) {
    return c == '+' || c == '-' || c == '*' || c == '^';
  }

  Text entry() {
    return line.part(skipEntry(), at);
  }

  /** The entries before any comment, whatever separates them. */
  static List<Text> entries(Text line) {
    List<Text> tokens = new ArrayList<>();
    for (Lexer lexer = new Lexer(line); lexer.findEntry(); ) {
      tokens.add(lexer.entry());
    }
    return tokens;
  }

  static List<String> texts(Text line) {
    return entries(line).stream().map(Text::text).toList();
  }
}
