package org.covrad.front.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds where a line's entries begin and end. What they mean is settled later. */
public final class Tokens {
  private static final int LONGEST_ARGUMENT = 24;

  /** What a spreadsheet writes for a failed formula. As a comment, it would hide a row. */
  private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])");

  private Tokens() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static boolean isOpener(char c) {
    return c == '[' || c == '(' || c == '{';
  }

  public static boolean isCloser(char c) {
    return c == ']' || c == ')' || c == '}';
  }

  /** What may stand between entries and means no more than a space. */
  public static boolean isPadding(char c) {
    return c == ' ' || c == '\t' || c == '"' || c == '|';
  }

  public static boolean isDelimiter(char c) {
    return c == ',' || c == ';' || c == '&';
  }

  public static boolean isSeparator(char c) {
    return !isDigit(c) && (isPadding(c) || isDelimiter(c) || isOpener(c) || isCloser(c));
  }

  public static int skipSpaces(String text, int from) {
    int i = from;
    while (i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i++;
    }
    return i;
  }

  /** The index of a comment that starts with #, % or //, else the text's length. */
  public static int commentStart(String text) {
    int start = text.length();
    for (String mark : List.of("#", "%", "//")) {
      int found = text.indexOf(mark);
      while (found >= 0 && CELL_ERROR.matcher(text).region(found, text.length()).lookingAt()) {
        found = text.indexOf(mark, found + 1);
      }
      start = found >= 0 ? Math.min(start, found) : start;
    }
    return start;
  }

  /** The end of the entry that starts here. It may hold spaces and brackets: "a + 1", "Z(2^2)". */
  public static int end(String text, int start) {
    boolean symbolic = false;
    int i = start;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (i == start || !isSeparator(c)) {
        symbolic |= c > '9' && c != 'e' && c != 'E';
        i++;
        continue;
      }
      int resumed = c == ' ' ? afterOperatorSpace(text, i, symbolic) : afterArgument(text, i);
      if (resumed == i) {
        break;
      }
      i = resumed;
    }
    return i;
  }

  /** In "a + 1" and "a +1" the spaces are inside an entry; in "a -1" and "1 +1" they are not. */
  private static int afterOperatorSpace(String text, int space, boolean symbolic) {
    int next = skipSpaces(text, space);
    if (next == text.length() || isSeparator(text.charAt(next))) {
      return space;
    }
    char after = text.charAt(next);
    boolean spaced = next + 1 < text.length() && text.charAt(next + 1) == ' ';
    boolean joined =
        isOperator(text.charAt(space - 1))
            || (isOperator(after) && (spaced || (after != '-' && (after != '+' || symbolic))));
    return joined ? next : space;
  }

  private static boolean isOperator(char c) {
    return c == '+' || c == '-' || c == '*' || c == '^';
  }

  private static int afterArgument(String text, int open) {
    char before = text.charAt(open - 1);
    if (isOpener(text.charAt(open)) && (before == 'Z' || before == '^')) {
      for (int i = open; i < Math.min(text.length(), open + LONGEST_ARGUMENT); i++) {
        if (isCloser(text.charAt(i))) {
          return i + 1;
        }
      }
    }
    return open;
  }

  /** The entries before any comment, whatever separates them. */
  public static List<Token> split(Line line) {
    String text = line.uncommented().text();
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < text.length(); ) {
      if (isSeparator(text.charAt(i))) {
        i++;
      } else {
        int end = end(text, i);
        tokens.add(new Token(text.substring(i, end), line.at(i)));
        i = end;
      }
    }
    return tokens;
  }
}
