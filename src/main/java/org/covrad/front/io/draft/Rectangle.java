package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.front.io.draft.Draft.Break;
import org.covrad.front.io.draft.Draft.Row;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/** Makes a rectangle of a draft: drops what is no entry, and cuts runs of digits. */
final class Rectangle {

  private final Draft draft;
  private final Claims claims;
  private final ReadOptions options;
  private final List<String> notes;

  /** The order of the field, if it is known before the entries are; else 0. */
  private final int q;

  List<Row> rows;

  /** Whether each token is a run of one-digit entries. */
  private final boolean packed;

  int width;

  Rectangle(Draft draft, Claims claims, ReadOptions options, List<String> notes) {
    this.draft = draft;
    this.claims = claims;
    this.options = options;
    this.notes = notes;
    this.q = options.q() != null ? options.q() : claims.field != null ? claims.field.q() : 0;
    rows = new WrappedRows(draft, claims, notes).rows();
    if (!claims.wholeNumbers) {
      dropLabels();
      dropShapeLine();
      readFullStop();
    }
    packed = isPacked(rows);
    checkRectangle();
    checkHeader();
    noteBlocks();
    if (packed) {
      rows.forEach(row -> row.cells = draft.digitsOf(row, width));
    }
  }

  /** Tells the full stop of a sentence from GAP's dot for zero, and from a decimal point. */
  private void readFullStop() {
    if (rows.size() > 1) {
      // As GAP's zero, a dot on a line of its own would be a row that changes nothing.
      rows.removeIf(row -> row.cells.length == 1 && draft.text(row, 0).equals("."));
    }
    if (rows.isEmpty()) {
      return;
    }
    Row row = rows.get(rows.size() - 1);
    int j = row.cells.length - 1;
    Token last = draft.tokens.get(row.cells[j]);
    if (rows.size() == 1) {
      // GAP indents its rows, and prints a dot for every zero.
      boolean unlikeGap =
          row.delimited
              || row.start.column() == 1
              || !claims.variables.isEmpty()
              || draft.texts(row).contains("0");
      if (last.equals(new Token(".", row.end)) && unlikeGap) {
        throw last.error("may be a zero or a full stop: write 0, or remove it");
      }
    } else if (last.text().matches("\\d{2,}\\.")
        && rows.get(0).cells.length == j + 1
        && Tokens.isDigits(draft.text(rows.get(0), j))) {
      row.cells[j] = draft.share(new Token(last.text().replace(".", ""), last.place()));
    }
  }

  /** pandas and R number the rows, and put an empty cell above those numbers. */
  private void dropLabels() {
    int labels =
        claims.labels != null && claims.labels.corner() ? claims.labels.count() : Claims.UNSTATED;
    List<Row> body = rows;
    Row top = rows.size() > 1 && rows.get(0).before == Break.LINE ? rows.get(0) : null;
    if (top != null
        && top.cells.length > 1
        && countsUp(top.cells.length, j -> draft.text(top, j))) {
      if (top.margin > rows.get(1).margin || top.start.column() > rows.get(1).start.column()) {
        labels = top.cells.length;
        body = rows.subList(1, rows.size());
      } else if (top.delimited && top.cells.length > 3) {
        notes.add("line " + top.start.line() + " was read as a row, not as column numbers");
      }
    }
    List<Row> numbered = body;
    int width = labels + 1;
    if (body.stream().allMatch(row -> row.cells.length == width)
        && countsUp(body.size(), i -> draft.text(numbered.get(i), 0))) {
      body.forEach(row -> row.cells = Arrays.copyOfRange(row.cells, 1, width));
      rows = body;
    }
  }

  /** Whether the texts are 0, 1, 2, ... or 1, 2, 3, ... */
  private static boolean countsUp(int count, IntFunction<String> text) {
    int first = count > 0 && text.apply(0).equals("0") ? 0 : 1;
    return IntStream.range(0, count).allMatch(i -> text.apply(i).equals(String.valueOf(first + i)));
  }

  /** Drops a first line such as "4 7", "7 4 2" or "[7,4,3]", if it fits the rest and is no row. */
  private void dropShapeLine() {
    if (rows.size() < 2 || draft.nested || rows.get(0).cells.length > 3) {
      return;
    }
    Row top = rows.get(0);
    if (!String.join(" ", draft.texts(top)).matches("\\d{1,9}( \\d{1,9})+")) {
      return;
    }
    List<Long> numbers = new ArrayList<>(draft.texts(top).stream().map(Long::valueOf).toList());
    List<Row> body = rows.subList(1, rows.size());
    long length = width(body.get(0), isPacked(body));
    if (numbers.size() == length) {
      return;
    }
    if (numbers.size() == 3 && top.before == Break.BRACKET) {
      numbers.remove(2);
    } else if (numbers.size() == 3 && !numbers.remove(Long.valueOf(Math.max(2, q)))) {
      return;
    }
    if (numbers.remove(Long.valueOf(length))
        && (numbers.get(0) == body.size() || numbers.get(0) == length - body.size())) {
      rows = body;
      if (claims.header == null && (top.before == Break.BRACKET || numbers.get(0) != body.size())) {
        claims.header = top.start;
        claims.dimension = numbers.get(0);
      }
    }
  }

  /** Rows of unspaced digits are one run each, or runs of the same lengths, as in "100 011". */
  private boolean isPacked(List<Row> body) {
    if (claims.wholeNumbers || draft.nested) {
      return false;
    }
    boolean runs = false;
    boolean groups = false;
    boolean leadingZero = false;
    boolean elements = true;
    for (Row row : body) {
      for (int j = 0; j < row.cells.length; j++) {
        String text = draft.text(row, j);
        if (!Tokens.isDigits(text) || (text.length() > 1 && row.delimited && q > 10)) {
          return false;
        }
        if (text.length() > 1) {
          runs = true;
          groups |= row.cells.length > 1;
          leadingZero |= text.charAt(0) == '0';
          elements &= text.length() <= 5 && Integer.parseInt(text) < q;
        }
      }
    }
    if (groups) {
      boolean spaced = body.size() > 1 && body.stream().noneMatch(row -> row.delimited);
      return leadingZero
          && q <= 10
          && spaced
          && body.stream().map(this::runLengths).distinct().count() == 1;
    }
    if (runs && elements && !leadingZero && claims.length == Claims.UNSTATED) {
      String doubt = "these digits may be one entry or several: separate entries";
      throw body.get(0).start.error("over GF(" + q + "), " + doubt);
    }
    return runs && (leadingZero || !elements || claims.length > 1);
  }

  private List<Integer> runLengths(Row row) {
    return draft.texts(row).stream().map(String::length).toList();
  }

  private int width(Row row, boolean runs) {
    return runs ? String.join("", draft.texts(row)).length() : row.cells.length;
  }

  private void checkRectangle() {
    if (rows.isEmpty()) {
      width = (int) Math.max(0, claims.length);
      return;
    }
    Row model = rows.get(0);
    width = width(model, packed);
    for (Row row : rows) {
      if (width(row, packed) != width) {
        throw ragged();
      }
      if (row.margin != model.margin) {
        throw (row.margin > model.margin ? row : model).start.error("an empty cell precedes this");
      }
      if (EnumSet.of(row.before, model.before).equals(WrappedRows.STARTS)) {
        throw row.start.error("some rows of this matrix are in brackets and some are not");
      }
    }
    InputLimits.checkShape(rows.size(), width, model.start);
  }

  /** Blank lines are ignored, but the writer may have meant them to part several matrices. */
  private void noteBlocks() {
    int blocks = 0;
    for (int start = 0, end; start < rows.size(); start = end, blocks++) {
      end = start + 1;
      while (end < rows.size() && !rows.get(end).afterGap) {
        end++;
      }
      if (end - start < 2) {
        return;
      }
    }
    if (blocks > 1 && claims.header == null && !draft.nested) {
      notes.add(
          ("the " + blocks + " blocks of rows from line " + rows.get(0).start.line())
              + " were read as one matrix; to part them, put a title above each");
    }
  }

  /** Blames the first row that differs from the header, or else from most rows. */
  private InputException ragged() {
    List<Integer> widths = rows.stream().map(row -> width(row, packed)).toList();
    List<String> top = draft.texts(draft.rows.get(0));
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    widths.forEach(width -> counts.merge(width, 1, Integer::sum));
    int commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    int usual = counts.containsKey((int) claims.length) ? (int) claims.length : commonest;
    int odd = (int) widths.stream().takeWhile(width -> width == usual).count();
    int model = widths.indexOf(usual);

    String hint = "";
    if (!claims.promisesMatrix
        && String.join(" ", top).matches("(?:(?:[2-9]|[1-9]\\d+)(?: |$)){3}")) {
      hint =
          "; as a header, row 1 contradicts the matrix. If it gives the field, give "
              + options.caller().q
              + ". A non-binary alist and the base matrix of a quasi-cyclic code are not read: give the whole matrix as rows";
    } else if (odd == 0 && top.size() > 1 && top.size() <= 3 && usual > 4) {
      hint = "; as a header, it contradicts the matrix";
    } else if (rows.get(odd).afterGap || rows.get(model).afterGap) {
      hint = "; a blank line does not start a new matrix, but a title does";
    }
    String own = "row " + (odd + 1) + " has " + widths.get(odd) + " entries";
    String other = "row " + (model + 1) + " (line " + rows.get(model).start.line() + ")";
    return rows.get(odd).end.error(own + ", but " + other + " has " + usual + hint);
  }

  private void checkHeader() {
    Claims.Labels labels = claims.labels;
    if (labels != null && !labels.corner() && labels.count() == width + 1 && !packed) {
      String fault = "this line names " + labels.count() + " columns, but the rows fill " + width;
      throw labels.place().error(fault);
    }
    if (claims.length != Claims.UNSTATED && claims.length != width) {
      String found = "the rows from line " + rows.get(0).start.line() + " have " + width;
      throw claims.header.error("the header gives n = " + claims.length + ", but " + found);
    }
    if (claims.rows != Claims.UNSTATED && claims.rows != rows.size()) {
      throw claims.header.error(
          "the header gives " + claims.rows + " rows, but the matrix has " + rows.size());
    }
  }
}
