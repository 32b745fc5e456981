package org.covrad.front.io.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.Draft.Break;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Tokens;

/**
 * Rows in brackets, a line at a time: one under another as Sage and Magma print them, in a list, in
 * a list of matrices, or all in one bracket as in MATLAB.
 */
final class Brackets {
  /** An open bracket, or the space outside all brackets. */
  private static final class Level {
    final char opener;
    final Place place;
    boolean holdsEntries;
    boolean holdsRows;
    boolean holdsMatrices;

    /** Whether a delimiter has been seen since the last entry or list. */
    boolean afterDelimiter;

    boolean delimited;
    boolean semicolonsPartCells;
    boolean afterSemicolon;
    boolean semicolonsPartRows;

    /** Whether rows have followed each other with, or without, a comma between them. */
    boolean listed;

    boolean stacked;
    boolean lastRowSpaced;
    int lastLine;

    Level(char opener, Place place) {
      this.opener = opener;
      this.place = place;
    }
  }

  private final Pending matrices;
  private final Script script;
  private final Deque<Level> enclosing = new ArrayDeque<>();
  private final Matcher universe = Surroundings.UNIVERSE.matcher("");
  private Level level = outside();
  private Draft draft;
  private Draft.Row row;

  /** After brackets fail to match, nothing tells where a matrix ends until {@link #reset}. */
  private boolean lost;

  /** Whether MATLAB's "..." has ended the last line. */
  private boolean continued;

  Brackets(Pending matrices, Script script) {
    this.matrices = matrices;
    this.script = script;
  }

  private static Level outside() {
    return new Level(' ', Place.NOWHERE);
  }

  /** At a code's header, takes any open and empty bracket as that of a list of codes. */
  boolean openList() {
    boolean empty =
        enclosing.size() == 1 && !level.holdsEntries && !level.holdsRows && !level.holdsMatrices;
    level = empty ? enclosing.pop() : level;
    return empty;
  }

  boolean isOpen() {
    return !enclosing.isEmpty();
  }

  /** Forgets the rows so far. A bracket that is still open is a fault of their matrix. */
  void reset() {
    if (isOpen()) {
      fail(level.place, "this '" + level.opener + "' is never closed");
    }
    enclosing.clear();
    level = outside();
    lost = false;
  }

  private void fail(Place place, String message) {
    matrices.current().fail(place.error(message));
  }

  /** Reads from an index, and returns that of the first thing outside brackets that is not ours. */
  int read(Line line, int from, boolean afterGap) {
    String text = line.text();
    int i = from;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (Tokens.isOpener(c)) {
        i = open(line, i);
      } else if (!level.holdsEntries
          && Character.isUpperCase(c)
          && universe.reset(text).region(i, text.length()).lookingAt()
          && (isOpen() || universe.group().endsWith("!"))) {
        inUniverse(universe.group(1), line.at(i));
        i = universe.end();
      } else if (!isOpen() && c != ',' && c != ' ' && c != '\t') {
        return i;
      } else if (c == '.'
          && enclosing.size() == 1
          && i > line.indent()
          && text.startsWith("...", i)
          && Tokens.skipSpaces(text, i + 3) == text.length()) {
        continued = true;
        return text.length();
      } else if (!Tokens.isSeparator(c)) {
        int end = Tokens.end(text, i);
        if (end - i < 2 || !BareRows.isFiller(text, i, end)) { // Sage rules off blocks: [---+--]
          entry(line, i, end, afterGap);
        }
        i = end;
      } else {
        if (Tokens.isCloser(c)) {
          close(c, line.at(i));
        } else if (Tokens.isDelimiter(c)) {
          delimiter(c, line, i);
        }
        i++;
      }
    }
    return i;
  }

  private int open(Line line, int index) {
    Place place = line.at(index);
    if (level.holdsEntries) {
      fail(place, "a bracket opens inside the row of " + level.place);
      leave(place);
    }
    InputLimits.checkNesting(enclosing.size() + 1, line, index);
    enclosing.push(level);
    level = new Level(line.text().charAt(index), place);
    return index + 1;
  }

  private void inUniverse(String name, Place place) {
    // Until its first entry, a list's first row still belongs to the matrix to come.
    boolean begun =
        matrices.isOpen()
            && (level.holdsRows || enclosing.stream().anyMatch(list -> list.holdsRows));
    script.follow(name, true, "", place, begun ? matrices.claims() : matrices.next());
  }

  private void close(char closer, Place place) {
    if ("[({".indexOf(level.opener) != "])}".indexOf(closer)) {
      fail(place, "this '" + closer + "' does not match the bracket of " + level.place);
      lost = true;
    }
    leave(place);
  }

  private void leave(Place place) {
    Level closed = level;
    level = enclosing.pop();
    level.lastLine = place.line();
    if (closed.holdsEntries) {
      draft.endRow();
      level.lastRowSpaced = !closed.delimited;
    }
    level.holdsMatrices |= closed.semicolonsPartRows || closed.holdsRows || closed.holdsMatrices;
    level.afterDelimiter = false;
  }

  private void delimiter(char c, Line line, int index) {
    if (level.holdsEntries && c == ';' && draft.rowSize() > 1 && !level.semicolonsPartCells) {
      level.afterSemicolon = true;
    } else if (isOpen() && level.afterDelimiter && level.holdsEntries) {
      fail(line.at(index), "an empty cell precedes this");
    } else if (level.holdsEntries) {
      level.semicolonsPartCells |= c == ';';
      level.delimited = true;
      row.delimited = true;
    }
    level.afterDelimiter = true;
  }

  private void entry(Line line, int start, int end, boolean afterGap) {
    if (level.holdsRows || level.holdsMatrices) {
      fail(line.at(start), "this stands between rows, outside their brackets");
      lost = true;
      return;
    }
    if (!level.holdsEntries) {
      boolean empty = level.afterDelimiter;
      startRow(line.at(start));
      row.afterGap = afterGap;
      if (empty) {
        fail(line.at(start), "an empty cell precedes this");
      }
    } else if (level.afterSemicolon) {
      level.semicolonsPartRows = true;
      row = draft.startRow(Break.SEMICOLON, line.at(start));
    } else if (line.number() != level.lastLine && !continued) {
      row = draft.startRow(level.afterDelimiter ? Break.COMMA_WRAP : Break.WRAP, line.at(start));
    }
    draft.add(line, start, end);
    continued = false;
    level.lastLine = line.number();
    level.afterDelimiter = false;
    level.afterSemicolon = false;
  }

  /** The open bracket has proved to be a row: finds the matrix that it belongs to. */
  private void startRow(Place first) {
    Level list = enclosing.element();
    Level outside = enclosing.getLast();
    boolean nested = list != outside;
    if (!lost) {
      if (list.holdsRows && !list.holdsMatrices) {
        afterRow(list);
      } else if (nested && list.holdsMatrices) {
        fail(level.place, "this row stands beside whole matrices");
      } else if (nested || list.holdsMatrices) {
        startMatrix(outside);
      }
    }
    list.holdsRows = true;
    level.holdsEntries = true;
    draft = matrices.current();
    draft.inParentheses |= level.opener == '(';
    draft.nested |= nested && list.opener != '{';
    row = draft.startRow(Break.BRACKET, first);
  }

  private void startMatrix(Level outside) {
    boolean inList = false;
    for (Level list : enclosing) {
      if (list != outside && list.holdsRows) {
        fail(level.place, "this matrix stands beside single rows");
        return;
      }
      inList |= list != outside && list.holdsMatrices;
    }
    if (inList) {
      matrices.nextInList();
    } else {
      matrices.close();
      outside.holdsRows = false;
      outside.holdsMatrices = false;
      outside.listed = false;
      outside.stacked = false;
    }
  }

  /** Magma stacks a matrix's rows without commas, and puts a comma between two matrices. */
  private void afterRow(Level list) {
    if (!list.lastRowSpaced) {
      return;
    }
    if (list.afterDelimiter) {
      if (list.stacked || (list.opener == '{' && level.opener == '[')) {
        matrices.nextInList();
      } else {
        list.listed = true;
      }
    } else if (list.lastLine == level.place.line() && list.place.line() != list.lastLine) {
      fail(level.place, "matrices stand side by side here: print one under the other");
      lost = true;
    } else if (list.listed) {
      fail(level.place, "a comma is missing before this row");
    } else {
      list.stacked = true;
    }
  }
}
