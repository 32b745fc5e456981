package org.covrad.front.io;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a line of source code or prose, with those that continue it, into statements. Any text can
 * be cut so. Each literal is replaced by a mark, each string is emptied, and spaces stay only
 * between words.
 */
final class Statement {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\]|\\\\.)*+\"|(?<![\\w)\\]}'.])'[^']*+'|[\\p{L}\\w]++|:=|//|\\.{3}|\\.(?=[ $]|$)|(?s:.)");

  /** Python's remainder and quotient, and Magma's size, which look like comments. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?<=[\\w)\\]] ?)(?:%|//)(?= ?(?:\\d++|[a-z]) *(?:[-+*)\\],;.:=#]|for\\b|$))|(?<=[=(,] ?)#(?=\\w)");

  private static final Pattern BREAK = Pattern.compile("[;:{}]|do|then|else|and");
  private static final Pattern ANNOTATION =
      Pattern.compile("(?<=^\\s{0,20}\\w{1,30} ?): ?[\\w.\\[\\]]+ *(?==)");

  private final Lexer lexer;
  private final Lines lines;
  private final Script script;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Whether a literal is rows in brackets of their own, which a damaged one would cut short. */
  boolean stacked;

  /** The statements. */
  final List<String> texts;

  Statement(Line first, Lines lines, Script script, boolean inSet, ReadOptions options) {
    this.lexer = new Lexer(first);
    this.lines = lines;
    this.script = script;
    while (true) {
      int end = lexer.at;
      char c = lexer.peek();
      char last = text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
      boolean afterWord = Character.isLetterOrDigit(last) || last == '_';
      boolean attached =
          (afterWord || last == ')' || last == ']')
              && c != '{'
              && (c == '(' || (lexer.at == end && end > 0));
      Brackets literal = new Brackets(lexer, lines, script::defines);
      if (c == Lexer.END && lexer.copy().take(OPERATOR) == null) {
        if (!goesOn(last)) {
          break;
        }
        lexer.moveTo(lines.next());
      } else if (Lexer.nesting(c) > 0
          && !attached
          && !endsWith("modulus=")
          && !endsWith("poly=")
          && literal.starts()) {
        if (literal.read() && depth == 0 && last != '!') {
          literal.stack(c, inSet, options);
          stacked = true;
        }
        text.append(afterWord ? " " : "").append(script.marks(literal));
      } else if (c != ':'
          || depth > 0
          || !Lexer.fits(text.toString(), "[GH]\\w*")
          || lexer.take(ANNOTATION) == null) {
        add(lexer.take(TOKEN).group(), afterWord, last, lexer.at - end > 1);
      }
    }
    texts =
        List.of(text.append(depth > 0 ? "?" : "").toString().split(",?\n|,$|,(?=\\w+=[§©])", 0));
  }

  private boolean endsWith(String end) {
    return text.indexOf(end, Math.max(0, text.length() - end.length())) >= 0;
  }

  private void add(String token, boolean afterWord, char last, boolean spaced) {
    char c = token.charAt(0);
    boolean stop =
        (c == '.' && lexer.line.text().startsWith(" ", lexer.at))
            || (c == '.' && lexer.peek() == Lexer.END && token.length() == 1);
    boolean list = c == '{' && "=(,|!".indexOf(last) >= 0;
    if (depth == 0 && !list && (stop || BREAK.matcher(token).matches())) {
      text.append('\n');
    } else if ((c == '"' || c == '\'') && token.length() > 1) {
      text.append(endsWith("poly=") ? token : "\"\"");
    } else if ((Script.MARKS + "$\\").indexOf(c) < 0
        && !(token.equals("...") && lexer.peek() == Lexer.END)) {
      boolean angle =
          c == '<'
              ? endsWith("Code") || endsWith("sub") || endsWith("ext")
              : c == '>' && depth > 0 && text.lastIndexOf("<") > text.lastIndexOf(">");
      depth = Math.max(0, depth + (angle ? (c == '<' ? 1 : -1) : Lexer.nesting(c)));
      // In MATLAB, the sign in "[eye(2) -P]" starts a block.
      boolean sign =
          c == '-' && spaced && last == ')' && !lexer.line.text().startsWith(" ", lexer.at);
      text.append(sign || (afterWord && Character.isLetterOrDigit(c)) ? " " : "").append(token);
    }
  }

  /** Whether the next line goes on with the statement. Prose with a stray bracket must not. */
  private boolean goesOn(char last) {
    Line next = last == '\n' ? null : lines.peek(0);
    if (next == null
        || next.first() == '\\'
        || Latex.startsAt(next)
        || Heading.MAGMA.matcher(next.head()).matches()) {
      return false;
    } else if (depth > 0) {
      boolean open =
          "-+*@,|!=:([{<".indexOf(last) >= 0
              || Lexer.fits(next.head(), "[\\[\\](){}>,.*+|#%/].*|(?:for|if) .*");
      return open && (!Table.isRow(next, script::defines) || next.text().contains(","));
    } else if (last == '=' || last == '!' || lexer.line.head().endsWith("...")) {
      return Lexer.nesting(next.first()) > 0 || Lexer.fits(next.head(), "[\\w.]+[(<].*");
    }
    // In Magma and GAP only a semicolon ends a statement.
    String operators = text.indexOf(":=") >= 0 ? "[-+*^!].*|" : "";
    return Lexer.fits(
        next.head(),
        last == '*' && text.length() > 2
            ? "\\[.*"
            : operators + "\\^.*|\\.[A-Z].*|'|where \\w+ ?:=.*");
  }
}
