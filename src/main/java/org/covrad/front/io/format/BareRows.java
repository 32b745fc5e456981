package org.covrad.front.io.format;

import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.Draft.Break;
import org.covrad.front.io.draft.ElementNames;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Tokens;

/** Rows without brackets: digits, CSV, TSV, NumPy's savetxt, GAP's Display and LaTeX. */
final class BareRows {
  private BareRows() {}

  /** Whether the text is only delimiters, or a rule such as "-----" or "|:--|:--|". */
  static boolean isFiller(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (" \t,;\"|-=_*+:`~>".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the line is a row, sound or not. One with any foreign word is a title. */
  static boolean isRow(Line line, int from, ElementNames symbols) {
    String text = line.text();
    boolean numerals = false;
    String name = null;
    boolean names = false;
    for (int i = from, end; i < text.length(); i = end) {
      end = Tokens.isSeparator(text.charAt(i)) ? i + 1 : Tokens.end(text, i);
      if (!hasLetter(text, i, end)) {
        numerals |= Tokens.isDigit(text.charAt(i));
      } else if (name == null || name.length() != end - i || !text.startsWith(name, i)) {
        String token = text.substring(i, end);
        if (!symbols.isEntry(token)) {
          return false;
        }
        // Column labels such as "u v w x" or "z1 z2 z3" are each the name of some generator.
        names |=
            name != null
                && symbols.isKnown(name)
                && symbols.isKnown(token)
                && symbols.meaning(token) == null;
        numerals |= !symbols.isKnown(token);
        name = token;
      }
    }
    return numerals || !names;
  }

  private static boolean hasLetter(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      boolean exponent = (c == 'e' || c == 'E') && i > from && Tokens.isDigit(text.charAt(i - 1));
      if (c > '9' && Character.isLetter(c) && !exponent) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds the line's row to the draft, or its rows if semicolons part them.
   *
   * @param latex whether a semicolon ends a row even after a single entry
   */
  static void read(Line line, int from, boolean afterGap, boolean latex, Draft draft) {
    String text = line.text();
    Draft.Row row = null;
    int delimiters = 0;
    int tabs = 0;
    int usualTabs = 0;
    int leadingTabs = 0;
    for (int i = 0; i < from; i++) {
      leadingTabs += text.charAt(i) == '\t' ? 1 : 0;
    }
    boolean semicolonsPartCells = false;
    for (int i = from; i < text.length(); ) {
      char c = text.charAt(i);
      if (!Tokens.isSeparator(c)) {
        if (row == null) {
          row = draft.startRow(Break.LINE, line.at(i));
          row.afterGap = afterGap;
          row.margin = delimiters;
        } else {
          if (usualTabs == 0 && tabs > 0) {
            usualTabs = tabs;
            row.margin += leadingTabs;
          }
          if (delimiters > 1 || (tabs > 0 && tabs != usualTabs)) {
            draft.fail(line.at(i).error("an empty cell precedes this"));
          }
        }
        int end = Tokens.end(text, i);
        draft.add(line, i, end);
        delimiters = 0;
        tabs = 0;
        i = end;
        continue;
      }
      if (c == ';' && (latex || (row != null && draft.rowSize() > 1 && !semicolonsPartCells))) {
        row = null;
      } else if (Tokens.isDelimiter(c)) {
        semicolonsPartCells |= c == ';' && row != null;
        delimiters++;
        if (row != null) {
          row.delimited = true;
        }
      } else if (!Tokens.isPadding(c)) {
        draft.fail(line.at(i).error("this '" + c + "' has no partner, or stands inside a row"));
      }
      tabs += c == '\t' ? 1 : 0;
      i++;
    }
    draft.endRow();
  }
}
