package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * A literal in brackets of any kind.
 *
 * <pre>
 * list    = "[" [universe "|"] entry {separator entry} "]"    in MATLAB, ";" or a line ends a row
 * literal = list | "[" literal {[","] literal} "]"
 * stack   = list {[","] new line list}
 * </pre>
 */
final class Brackets {
  /** What Magma puts before the elements of a list, such as "GF(7) |", and its marks in "{@". */
  private static final String UNIVERSE = "[*@]|\\s*([A-Z][\\w(),^ ]{0,60}?)\\s*\\|";

  /** MATLAB's sign that a row goes on. Alone on its line, it stands for missing rows. */
  private static final String CONTINUATION = "(?<=\\S\\s{0,9})\\.{3}\\s*(?:%.*)?$";

  /** A list that is followed by words is a title or a statement, and no row. */
  private static final String TEXT_FOLLOWS =
      ".(?:[Z^][({][^(){}]*[)}]|[^\\[\\](){}])*+[\\])}][\\s,]*+(?!where\\b)[\\p{L}=:\"]";

  private final Lexer lexer;
  private final Lines lines;
  private final Script script;
  final List<Draft> drafts = new ArrayList<>(); // There are several in a list of matrices.
  String universe; // That of its entries, or null.
  private Draft draft;
  private boolean broken; // Its end is lost.

  Brackets(Lexer lexer, Lines lines, Script script) {
    this.lexer = lexer;
    this.lines = lines;
    this.script = script;
  }

  /** Whether an entry comes after the opening brackets at which the lexer stands. */
  boolean starts() {
    Lexer ahead = lexer.copy();
    for (int skipped = 0, depth = 0; depth <= InputLimits.NESTING; ) {
      char c = ahead.peek();
      if (Lexer.nesting(c) > 0 || c == '"' || c == '\'') {
        depth += Lexer.nesting(c);
        ahead.at++;
        ahead.take(UNIVERSE);
      } else if (c != Lexer.END && (c != '.' || !ahead.sees(CONTINUATION))) {
        return isEntry(ahead);
      } else if (skipped > InputLimits.PHRASE
          || ahead.moveTo(lines.peek(skipped++), 0).line == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether an entry, or a number that should be one, comes next. */
  private boolean isEntry(Lexer ahead) {
    char c = ahead.peek();
    return Lexer.isDigit(c)
        || (Lexer.startsEntry(c) && Entries.isEntry(ahead.entry().text(), script::defines));
  }

  /** Reads the literal, and says whether it is one list without semicolons. */
  boolean read() {
    draft = new Draft(lexer.place());
    if (bracket(1) == 1 || broken || drafts.isEmpty()) {
      draft.oneList = drafts.isEmpty();
      drafts.add(draft);
      draft.grid.join(draft.wrapped ? 0 : draft.grid.rows.size());
    }
    return draft.oneList && !broken;
  }

  /** Reads a bracket, and returns 1 for a list, 2 for a matrix, and more for a list of those. */
  private int bracket(int depth) {
    Text start = lexer.place();
    InputLimits.checkNesting(depth, start);
    char closer = "])}".charAt("[({".indexOf(lexer.peek()));
    lexer.at++;
    Matcher prefix = Lexer.isDigit(lexer.peek()) ? null : lexer.take(UNIVERSE);
    universe = prefix == null || prefix.group(1) == null ? universe : prefix.group(1);
    int height = 0;
    int commas = 0;
    boolean semicolons = false;
    char last = '[';
    for (char c = lexer.peek(); Lexer.nesting(c) >= 0 && !broken; last = c, c = lexer.peek()) {
      if (c == '.' && depth == 1 && lexer.take(CONTINUATION) != null) {
        nextLine(start, height);
      } else if (Lexer.startsEntry(c) && c != '*' && c != '@') {
        check(height < 2, c == '.' ? "the matrix is abbreviated" : "this stands between the rows");
        draft.grid.delimited |= last == ',';
        draft.grid.add(lexer.line, lexer.skipEntry(), lexer.at);
        height = Math.max(1, height);
      } else if (c == Lexer.END) {
        draft.wrapped |= last == ',' && height == 1 && depth == 1;
        draft.grid.endRow();
        nextLine(start, height);
      } else if (Lexer.nesting(c) > 0) {
        int first = draft.grid.rows.size();
        int inner = bracket(depth + 1);
        check(height == 0 || height == inner + 1, "the brackets before this do not nest evenly");
        height = inner + 1;
        draft.grid.join(inner == 1 ? first : draft.grid.rows.size());
      } else {
        check(c != ',' || last != ',', "an empty cell precedes this");
        commas += c == ',' ? 1 : 0;
        // In a flat list, a string of digits is a row.
        if (c == ';' || (c != ',' && depth == 1 && lexer.sees("(?<=\\d{3})[\"']"))) {
          semicolons = true;
          draft.grid.endRow();
        }
        lexer.at++;
      }
    }
    Grid grid = draft.grid;
    grid.endRow();
    boolean closes = broken || (height > 0 && lexer.peek() == closer);
    check(closes, "this bracket closes an empty list, or another kind of bracket");
    // Sage prints the matrices of a list side by side, and Magma parts them by a comma alone.
    boolean even = height != 2 || grid.delimited || commas == 0 || commas >= grid.rows.size() - 1;
    check(even, "commas part only some rows: put each matrix in brackets of its own");
    lexer.at += broken ? 0 : 1;
    if (!broken && (height == 2 || (height == 1 && semicolons))) {
      grid.wholeNumbers = !semicolons;
      draft.wrapped = false;
      drafts.add(draft);
      draft = new Draft(lexer.place());
      return 2;
    }
    return Math.max(1, height);
  }

  /** Moves to the next line, unless that cannot be part of the literal. */
  private void nextLine(Text start, int height) {
    while (lines.nextIs(Gaps::isRule)) {
      lines.next();
    }
    Text next = lines.peek(0);
    boolean word = next != null && Character.isLetter(next.first()) && !isEntry(new Lexer(next));
    boolean prose = word && !next.fits("\\S{1,9}(?:[ ,].*)?[\\d\\]),;]");
    broken = next == null || prose || (height == 1 && Lexer.nesting(next.first()) > 0);
    draft.check(!broken, start, "this bracket is never closed");
    lexer.moveTo(broken ? lexer.line : lines.next(), broken ? lexer.at : 0);
  }

  /** Between two matrices of a list, a fault is the first one's. */
  private void check(boolean sound, String why) {
    if (!sound) {
      boolean between = draft.grid.size == 0 && !drafts.isEmpty();
      (between ? drafts.get(drafts.size() - 1) : draft).check(false, lexer.place(), why);
    }
  }

  /** Reads the lists below the one that was read as rows. In a set, a comma ends the matrix. */
  void stack(char opener, boolean inSet, ReadOptions options) {
    Draft stack = draft;
    Grid grid = stack.grid;
    Gaps gaps = new Gaps(lines, stack, options);
    while (!broken && draft == stack) {
      Lexer rest = lexer.copy();
      boolean comma = rest.peek() == ',';
      rest.at += comma ? 1 : 0;
      boolean below = rest.peek() == Lexer.END && !(comma && inSet);
      Text next = below ? gaps.next(lexer.line, line -> isRow(new Lexer(line), opener)) : null;
      if (next == null && !isRow(rest.copy(), opener)) {
        return;
      }
      check(below || (comma && grid.delimited), "lists stand side by side: give each row a line");
      lexer.moveTo(below ? next : rest.line, below ? 0 : rest.at);
      if (stack.oneList) {
        // Lines of one length in each bracket may be MATLAB's rows.
        stack.wrapped = grid.rows.size() > 1 && grid.size == grid.rows.size() * grid.width(0);
        stack.oneList = false;
        grid.join(0);
      }
      int first = grid.rows.size();
      stack.check(bracket(2) == 1, lexer.place(), "expected one row in these brackets");
      grid.join(first);
      drafts.subList(1, drafts.size()).clear();
    }
  }

  private boolean isRow(Lexer row, char opener) {
    if (row.peek() != opener || (!row.line.text().endsWith("]") && row.sees(TEXT_FOLLOWS))) {
      return false;
    }
    row.at++;
    return Lexer.isDigit(row.peek()) || row.take(UNIVERSE) != null || isEntry(row);
  }
}
