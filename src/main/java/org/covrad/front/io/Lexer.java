package org.covrad.front.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one tokenizer: a place in a line, from which entries and patterns are taken. */
final class Lexer {
  /** What {@link #peek} gives at the end of the line, and at a comment. */
  static final char END = '\n';

  private static final BitSet SEPARATORS = new BitSet();
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  /** What a spreadsheet writes for a failed formula. As a comment, it would hide a row. */
  private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])");

  /** Separators inside an entry: those of "Z(2^2)", "a + 1" and "a +1", but not of "a -1". */
  private static final Pattern INSIDE =
      Pattern.compile(
          "(?<=[Z^]|np\\.\\w{5,7})[({][^(){}]{0,24}[)}]|(?<=[-+*^]) +(?=\\w)| +(?=[*^]|[-+] )|(?<=\\p{L}|\\^\\d) +(?=\\+)");

  static {
    " \t\n\"'|,;&[](){}#%/".chars().forEach(SEPARATORS::set);
  }

  Line line;

  /** The index of the next character. */
  int at;

  Lexer(Line line) {
    this.line = line;
  }

  void moveTo(Line next) {
    line = next;
    at = 0;
  }

  Lexer copy() {
    Lexer copy = new Lexer(line);
    copy.at = at;
    return copy;
  }

  Place place() {
    return line.at(at);
  }

  /** As {@link String#matches}, but each expression is compiled only once. */
  static boolean fits(String text, String regex) {
    return COMPILED.computeIfAbsent(regex, Pattern::compile).matcher(text).matches();
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isDigits(String text) {
    int i = 0;
    while (i < text.length() && isDigit(text.charAt(i))) {
      i++;
    }
    return i > 0 && i == text.length();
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

  /** Skips spaces, and returns the next character. */
  char peek() {
    String text = line.text();
    at = afterSpaces(text, at);
    char c = at < text.length() ? text.charAt(at) : END;
    boolean comment =
        c == '#' ? copy().take(CELL_ERROR) == null : c == '/' && text.startsWith("//", at);
    return comment || c == '%' ? END : c;
  }

  /** Moves past the match that starts here, and returns it; or null. */
  Matcher take(Pattern pattern) {
    Matcher found = pattern.matcher(line.text()).useTransparentBounds(true);
    if (!found.region(at, line.text().length()).lookingAt()) {
      return null;
    }
    at = found.end();
    return found;
  }

  /** Whether an entry starts with the character that {@link #peek} has given. */
  static boolean startsEntry(char c) {
    return isDigit(c) || !SEPARATORS.get(c) || c == '#' || c == '/';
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
    String text = line.text();
    int start = at++;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isDigit(c) || !SEPARATORS.get(c)) {
        at++;
      } else if (!mayBeInside(text) || take(INSIDE) == null) {
        break;
      }
    }
    return start;
  }

  private boolean mayBeInside(String text) {
    int next = afterSpaces(text, at);
    char after = next < text.length() ? text.charAt(next) : END;
    return next == at ? nesting(after) > 0 : isOperator(after) || isOperator(text.charAt(at - 1));
  }

  private static boolean isOperator(char c) {
    return c == '+' || c == '-' || c == '*' || c == '^';
  }

  Token entry() {
    int start = skipEntry();
    return new Token(line.text().substring(start, at), line.at(start));
  }

  /** The entries before any comment, whatever separates them. */
  static List<Token> entries(Line line) {
    List<Token> tokens = new ArrayList<>();
    for (Lexer lexer = new Lexer(line); lexer.findEntry(); ) {
      tokens.add(lexer.entry());
    }
    return tokens;
  }

  static List<String> texts(Line line) {
    return entries(line).stream().map(Token::text).toList();
  }
}
