package org.covrad.front.io;

import java.util.List;
import org.covrad.front.notation.Regex;

/**
 * Cuts a line of source code or prose, with those that continue it, into statements. Any text can
 * be cut so. Each literal is replaced by a mark, each string is emptied, and spaces stay only
 * between words.
 */
final class Statement {
  private static final String TOKEN =
      "\"(?:[^\"\\\\]|\\\\.)*+\"|(?<![\\w)\\]}'.])'[^']*+'|[\\p{L}\\w]++|:=|//|\\.{3}|\\. |(?s:.)";

  /** Python's remainder and quotient, and Magma's size, which look like comments. */
  private static final String OPERATOR =
      "(?<=[\\w)\\]] ?)(?:%|//)(?= ?(?:\\d++|[a-z]) *(?:[-+*)\\],;.:=#]|for\\b|$))|(?<=[=(,] ?)#(?=\\w)";

  private static final String ANNOTATION = "(?<=^\\s{0,20}[GH]\\w{0,30} ?): ?[\\w.\\[\\]]+ *(?==)";

  private final Lexer lexer;
  private final StringBuilder text = new StringBuilder();
  private int depth;
  boolean stacked; // A literal is rows in brackets of their own.
  final List<String> texts;

  Statement(Text first, Lines lines, Script script, boolean inSet, ReadOptions options) {
    lexer = new Lexer(first);
    while (true) {
      int end = lexer.at;
      char c = lexer.peek();
      char last = text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
      boolean afterWord = Character.isLetterOrDigit(last) || last == '_';
      boolean adjacent = c == '(' || (c == '[' && lexer.at == end && end > 0);
      boolean index = adjacent && (afterWord || last == ')' || last == ']');
      boolean opens = Lexer.nesting(c) > 0 && !index && !endsWith("modulus=") && !endsWith("poly=");
      Brackets literal = opens ? new Brackets(lexer, lines, script) : null;
      if (c == Lexer.END && !lexer.sees(OPERATOR)) {
        if (last == '\n' || !lines.nextIs(next -> goesOn(last, next, script))) {
          break;
        }
        lexer.moveTo(lines.next(), 0);
      } else if (opens && literal.starts()) {
        if (literal.read() && depth == 0 && last != '!') {
          literal.stack(c, inSet, options);
          stacked = true;
        }
        text.append(afterWord ? " " : "").append(script.marks(literal));
      } else if (c != ':' || lexer.take(ANNOTATION) == null) {
        add(lexer.at > end, lexer.take(TOKEN).group(), afterWord, last);
      }
    }
    String all = text.append(depth > 0 ? "?" : "").toString();
    texts = List.of(Regex.replace(all, ",(?=\n|$|\\w+=§)", "\n").split("\n", 0));
  }

  private boolean endsWith(String end) {
    return text.indexOf(end, Math.max(0, text.length() - end.length())) >= 0;
  }

  private void add(boolean spaced, String token, boolean afterWord, char last) {
    char c = token.charAt(0);
    boolean atEnd = c == '.' && lexer.peek() == Lexer.END;
    boolean list = c == '{' && "=(,|!".indexOf(last) >= 0;
    boolean stop = token.equals(".") ? atEnd : Regex.fits(token, "[;:{}]|\\. |do|then|else|and");
    if (depth == 0 && !list && stop) {
      text.append('\n');
    } else if ((c == '"' || c == '\'') && token.length() > 1) {
      text.append(endsWith("poly=") ? token : "\"\"");
    } else if ((Script.MARKS + "$\\").indexOf(c) < 0 && !(atEnd && token.equals("..."))) {
      boolean opens = c == '<' && (endsWith("Code") || endsWith("sub") || endsWith("ext"));
      boolean closes = c == '>' && depth > 0 && text.lastIndexOf("<") > text.lastIndexOf(">");
      depth = Math.max(0, depth + (opens ? 1 : closes ? -1 : Lexer.nesting(c)));
      // In MATLAB, the sign in "[eye(2) -P]" starts a block.
      boolean sign = c == '-' && spaced && last == ')' && !lexer.sees(" ");
      boolean word =
          afterWord ? Character.isLetterOrDigit(c) : Lexer.isDigit(c) && ")]>".indexOf(last) >= 0;
      text.append(sign || word ? " " : "").append(token);
    }
  }

  /** Whether the next line goes on with the statement. Prose with a stray bracket must not. */
  private boolean goesOn(char last, Text next, Script script) {
    if (next.first() == '\\' || Latex.startsAt(next) || next.fits(Heading.MAGMA)) {
      return false;
    } else if (depth > 0) {
      boolean open = "-+*@,|!=:([{<".indexOf(last) >= 0;
      return (open || next.fits("[\\[\\](){}>,.*+|#%/].*|(?:for|if) .*"))
          && (!Table.isRow(next, script) || next.text().contains(","));
    } else if (last == '=' || last == '!' || lexer.line.head().endsWith("...")) {
      return Lexer.nesting(next.first()) > 0 || next.fits("[\\w.]+[(<].*");
    } else if (last == '*' && text.length() > 2) {
      return next.first() == '[';
    }
    // In Magma and GAP only a semicolon ends a statement.
    boolean operator = text.indexOf(":=") >= 0 && "-+*!".indexOf(next.first()) >= 0;
    return operator || next.fits("\\^.*|\\.[A-Z].*|'|where \\w+ ?:=.*");
  }
}
