package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
  /** What Magma puts before the elements of a list, such as "GF(7) |", and its marks "[*" and "{@". */
  private static final Pattern UNIVERSE =
      Pattern.compile("[*@]|\\s*([A-Z][\\w(),^ ]{0,60}?)\\s*\\|");

  /** MATLAB's sign that a row goes on. Alone on its line, it stands for missing rows. */
  private static final Pattern CONTINUATION =
      Pattern.compile("(?<=\\S\\s{0,9})\\.{3}\\s*(?:%.*)?$");

  private static final Pattern AFTER_RUN = Pattern.compile("(?<=\\d{3})");

  /** A list that is followed by words is a title or a statement, and no row. */
  private static final Pattern TEXT_FOLLOWS =
      Pattern.compile(
          ".(?:[Z^][({][^(){}]*[)}]|[^\\[\\](){}])*+[\\])}][\\s,]*+(?!where\\b)[\\p{L}=:\"]");

  private final Lexer lexer;
  private final Lines lines;
  private final Predicate<String> defined;

  /** The matrices of the literal. There are several if it is a list of them. */
  final List<Draft> drafts = new ArrayList<>();

  /** The universe of its entries, or null. */
  String universe;

  private Draft draft;
  private boolean broken;

  Brackets(Lexer lexer, Lines lines, Predicate<String> defined) {
    this.lexer = lexer;
    this.lines = lines;
    this.defined = defined;
  }

  /** Whether an entry comes after the opening brackets at which the lexer stands. */
  boolean starts() {
    Lexer ahead = lexer.copy();
    for (int skipped = 0, depth = 0; depth <= InputLimits.NESTING; ) {
      char c = ahead.peek();
      if (c == Lexer.END || (c == '.' && ahead.take(CONTINUATION) != null)) {
        if (skipped > InputLimits.PHRASE || lines.peek(skipped) == null) {
          return false;
        }
        ahead.moveTo(lines.peek(skipped++));
      } else if (Lexer.nesting(c) > 0 || c == '"' || c == '\'') {
        depth += Lexer.nesting(c);
        ahead.at++;
        ahead.take(UNIVERSE);
      } else {
        return isEntry(ahead);
      }
    }
    return true;
  }

  /** Whether an entry, or a number that should be one, comes next. */
  private boolean isEntry(Lexer ahead) {
    char c = ahead.peek();
    return Lexer.isDigit(c)
        || (Lexer.startsEntry(c) && Entries.isEntry(ahead.entry().text(), defined));
  }

  /** Reads the literal, and says whether it is one list without semicolons. */
  boolean read() {
    draft = new Draft(lexer.place());
    if (bracket(1) == 1 || broken || drafts.isEmpty()) {
      draft.oneList = drafts.isEmpty();
      drafts.add(draft);
      if (draft.wrapped != null) {
        draft.grid.reshape(0, 0);
      }
    }
    return draft.oneList && !broken;
  }

  /** Reads a bracket, and returns 1 for a list, 2 for a matrix, and more for a list of those. */
  private int bracket(int depth) {
    Place start = lexer.place();
    InputLimits.checkNesting(depth, start);
    char closer = "])}".charAt("[({".indexOf(lexer.peek()));
    lexer.at++;
    Matcher prefix = Lexer.isDigit(lexer.peek()) ? null : lexer.take(UNIVERSE);
    universe = prefix == null || prefix.group(1) == null ? universe : prefix.group(1);
    int height = 0;
    int commas = 0;
    boolean semicolons = false;
    for (char last = '[', c = lexer.peek();
        !broken && Lexer.nesting(c) >= 0;
        last = c, c = lexer.peek()) {
      if (c == Lexer.END) {
        draft.wrapped = last == ',' && height == 1 && depth == 1 ? start : draft.wrapped;
        if (last != '…') {
          draft.grid.endRow();
        }
        nextLine(start, height);
      } else if (Lexer.nesting(c) > 0) {
        int first = draft.grid.rows.size();
        int inner = bracket(depth + 1);
        check(height == 0 || height == inner + 1, "the brackets before this do not nest evenly");
        height = inner + 1;
        draft.grid.reshape(inner == 1 ? first : draft.grid.rows.size(), 0);
      } else if (c == '.' && depth == 1 && lexer.take(CONTINUATION) != null) {
        c = '…';
      } else if (Lexer.startsEntry(c) && c != '*' && c != '@') {
        check(
            height < 2,
            c == '.'
                ? "the matrix is abbreviated: print it in full"
                : "this stands between the rows");
        draft.grid.delimited |= last == ',';
        draft.grid.add(lexer);
        height = Math.max(1, height);
      } else {
        check(c != ',' || last != ',', "an empty cell precedes this");
        commas += c == ',' ? 1 : 0;
        // In a flat list, a string of digits is a row.
        if (c == ';'
            || (depth == 1 && (c == '"' || c == '\'') && lexer.copy().take(AFTER_RUN) != null)) {
          semicolons = true;
          draft.grid.endRow();
        }
        lexer.at++;
      }
    }
    draft.grid.endRow();
    check(
        broken || (height > 0 && lexer.peek() == closer),
        "this bracket closes an empty list, or another kind of bracket");
    // Sage prints the matrices of a list side by side, and Magma parts them by a comma alone.
    check(
        height != 2 || draft.grid.delimited || commas == 0 || commas >= draft.grid.rows.size() - 1,
        "commas part only some rows: put each matrix in brackets of its own");
    lexer.at += broken ? 0 : 1;
    if (!broken && (height == 2 || (height == 1 && semicolons))) {
      draft.grid.wholeNumbers = !semicolons;
      draft.wrapped = null;
      drafts.add(draft);
      draft = new Draft(lexer.place());
      return 2;
    }
    return Math.max(1, height);
  }

  /** Moves to the next line, unless that cannot be part of the literal, whose end is then lost. */
  private void nextLine(Place start, int height) {
    while (lines.nextIs(Gaps::isRule)) {
      lines.next();
    }
    Line next = lines.peek(0);
    broken =
        next == null
            || (height == 1 && Lexer.nesting(next.first()) > 0)
            || (Character.isLetter(next.first())
                && !isEntry(new Lexer(next))
                && !next.head().matches("\\S{1,9}(?:[ ,]+\\S+)*[\\d\\]),;]"));
    draft.check(!broken, start, "this bracket is never closed");
    lexer.moveTo(broken ? lexer.line.from(lexer.at) : lines.next());
  }

  private void check(boolean sound, String why) {
    if (!sound) {
      // Between two matrices of a list, the fault is the first one's.
      (draft.grid.tokens.isEmpty() && !drafts.isEmpty() ? drafts.get(drafts.size() - 1) : draft)
          .check(false, lexer.place(), why);
    }
  }

  /**
   * Reads the lists below the one that was read, as further rows.
   *
   * @param inSet whether a comma ends the matrix, as in Magma's sets
   */
  void stack(char opener, boolean inSet, ReadOptions options) {
    Draft stack = draft;
    Grid grid = stack.grid;
    Gaps gaps = new Gaps(lines, stack, options);
    while (!broken && draft == stack) {
      Lexer rest = lexer.copy();
      boolean comma = rest.peek() == ',';
      rest.at += comma ? 1 : 0;
      Line next =
          rest.peek() != Lexer.END || (comma && inSet)
              ? null
              : gaps.next(lexer.line, line -> isRow(new Lexer(line), opener));
      if (next == null && !isRow(rest, opener)) {
        return;
      }
      check(
          next != null || (comma && grid.delimited),
          "lists stand side by side here: give each row a line of its own");
      lexer.moveTo(next != null ? next : rest.line);
      lexer.at = next != null ? 0 : rest.at;
      if (stack.oneList) {
        // Lines of one length in each bracket may be MATLAB's rows.
        stack.wrapped =
            grid.rows.size() > 1 && grid.entries == (long) grid.rows.size() * grid.width(0)
                ? stack.start
                : null;
        stack.oneList = false;
        grid.reshape(0, 0);
      }
      int first = grid.rows.size();
      stack.check(bracket(2) == 1, lexer.place(), "expected one row in these brackets");
      grid.reshape(first, 0);
      drafts.subList(1, drafts.size()).clear();
    }
  }

  private boolean isRow(Lexer at, char opener) {
    Lexer row = at.copy();
    if (row.peek() != opener
        || (!row.line.text().endsWith("]") && row.copy().take(TEXT_FOLLOWS) != null)) {
      return false;
    }
    row.at++;
    return Lexer.isDigit(row.peek()) || row.take(UNIVERSE) != null || isEntry(row);
  }
}
