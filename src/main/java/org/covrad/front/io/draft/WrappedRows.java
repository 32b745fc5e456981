package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.covrad.front.io.draft.Draft.Break;
import org.covrad.front.io.draft.Draft.Row;

/** Finds the rows within brackets, where one may take several lines, or one list may hold all. */
record WrappedRows(Draft draft, Claims claims, List<String> notes) {
  /** No program wraps a row before this column. */
  private static final int NARROWEST_WRAP = 56;

  static final Set<Break> STARTS = Set.of(Break.LINE, Break.BRACKET);

  List<Row> rows() {
    List<Row> rows = joinPieces();
    return claims.mayBeFlat && rows.size() == 1 && !draft.nested ? cut(rows.get(0)) : rows;
  }

  private List<Row> joinPieces() {
    List<Row> pieces = draft.rows;
    List<Row> joined = new ArrayList<>();
    for (int start = 0, end; start < pieces.size(); start = end) {
      boolean semicolons = false;
      for (end = start + 1;
          end < pieces.size() && !STARTS.contains(pieces.get(end).before);
          end++) {
        semicolons |= pieces.get(end).before == Break.SEMICOLON;
      }
      List<Row> bracket = pieces.subList(start, end);
      if (bracket.size() == 1
          || semicolons
          || (bracket.size() == pieces.size() && linesAreRows(bracket))) {
        joined.addAll(bracket);
      } else {
        joined.add(join(bracket));
        if (joined.size() == 1 && looksLikeMatrix(bracket)) {
          int line = bracket.get(0).start.line();
          notes.add("the bracket of line " + line + " was read as one wrapped row");
        }
      }
    }
    return joined;
  }

  /** A lone bracket over several lines is MATLAB's matrix, or one long row that was wrapped. */
  private boolean linesAreRows(List<Row> lines) {
    if (draft.nested || claims.mayBeFlat) {
      return false;
    }
    Row first = lines.get(0);
    if (claims.length != Claims.UNSTATED) {
      return first.cells.length == claims.length;
    }
    boolean even = isEven(lines);
    if (lines.get(1).before == Break.COMMA_WRAP) {
      if (even || first.end.column() < NARROWEST_WRAP) {
        throw first.start.error(
            "this list may be one row or several: put each row in brackets of its own");
      }
      return false;
    }
    return even || first.end.column() < NARROWEST_WRAP || !claims.variables.isEmpty();
  }

  private static boolean isEven(List<Row> lines) {
    return lines.stream().allMatch(line -> line.cells.length == lines.get(0).cells.length);
  }

  private boolean looksLikeMatrix(List<Row> lines) {
    return !draft.nested
        && claims.header == null
        && isEven(lines)
        && lines.get(0).end.column() < NARROWEST_WRAP;
  }

  private static Row join(List<Row> pieces) {
    Row first = pieces.get(0);
    int[] cells = pieces.stream().flatMapToInt(piece -> Arrays.stream(piece.cells)).toArray();
    Row row = new Row(first.before, first.start, cells);
    row.end = pieces.get(pieces.size() - 1).end;
    row.delimited = first.delimited;
    row.afterGap = first.afterGap;
    return row;
  }

  private List<Row> cut(Row list) {
    int count = list.cells.length;
    long length =
        claims.length != Claims.UNSTATED ? claims.length : count / Math.max(1, claims.rows);
    if (length == 0
        || count % length != 0
        || (claims.rows != Claims.UNSTATED && claims.rows * length != count)) {
      throw claims.header.error("the list has " + count + " entries, which do not fit this shape");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count; i += (int) length) {
      int[] cells = Arrays.copyOfRange(list.cells, i, i + (int) length);
      rows.add(new Row(Break.BRACKET, list.start, cells));
    }
    return rows;
  }
}
