package org.covrad.front.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rows whose entries are still text, as the field may be named only after them. A cell is the index
 * of a token. Equal entries share a token, which has the place of the first: so each is evaluated
 * once, and an error points at the first that is wrong.
 */
final class Grid {
  /** A stretch of the cells, and where it was written. */
  record Row(int from, int length, Text start) {}

  final List<Text> tokens = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  int[] cells = new int[64];
  int size;

  /** Whether commas or the like part the entries. */
  boolean delimited;

  /** Whether a run of digits is one entry for certain, and not several. */
  boolean wholeNumbers;

  private final Map<String, Integer> known = new HashMap<>();

  /** One more than the index of each digit's token. */
  private final int[] digits = new int[10];

  /** Where the open row starts, or null; and the number of cells before it. */
  private Text open;

  private int closed;

  /** A matrix of zeros for a sparse format to fill in. A dot is zero even among exponents. */
  static Grid zeros(long height, long width, Text place) {
    InputLimits.checkShape(height, width, place);
    Grid grid = new Grid();
    grid.wholeNumbers = true;
    grid.size = (int) (height * width);
    grid.cells = new int[grid.size];
    grid.index(place.with("."));
    grid.cut((int) width, place);
    return grid;
  }

  void set(int cell, int value, Text place) {
    boolean seen = value >= 0 && value < 10 && digits[value] > 0;
    cells[cell] = seen ? digits[value] - 1 : index(place.with(String.valueOf(value)));
  }

  /** Adds a stretch of a line to the open row, as one entry. */
  void add(Text line, int from, int to) {
    if (size == cells.length) {
      InputLimits.checkSize(size < InputLimits.ENTRIES, line);
      cells = Arrays.copyOf(cells, Math.min(4 * size, InputLimits.ENTRIES));
    }
    int digit = to == from + 1 ? line.text().charAt(from) - '0' : -1;
    boolean seen = digit >= 0 && digit < 10 && digits[digit] > 0;
    cells[size++] = seen ? digits[digit] - 1 : index(line.part(from, to));
    if (open == null) {
      open = line.part(from, from);
    }
  }

  void add(Text token) {
    add(token, 0, token.text().length());
  }

  /** Adds the entries of a line as a row. */
  void addRow(Text line) {
    for (Lexer lexer = new Lexer(line); lexer.findEntry(); ) {
      add(line, lexer.skipEntry(), lexer.at);
    }
    endRow();
  }

  /** Ends the open row, unless it is empty. */
  void endRow() {
    if (open != null) {
      InputLimits.checkSize(rows.size() < InputLimits.SIDE, open);
      rows.add(new Row(closed, size - closed, open));
    }
    closed = size;
    open = null;
  }

  private int index(Text token) {
    int index = known.computeIfAbsent(token.text(), text -> tokens.size());
    if (index == tokens.size()) {
      tokens.add(token);
      if (token.text().length() == 1 && Lexer.isDigits(token.text())) {
        digits[token.text().charAt(0) - '0'] = index + 1;
      }
    }
    return index;
  }

  /** Adds another grid's rows; with {@code runs}, an entry for each character of its entries. */
  Grid addAll(Grid other, boolean runs) {

    for (Row row : other.rows) {
      open = row.start;
      for (int cell = row.from; cell < row.from + row.length; cell++) {
        Text entry = other.tokens.get(other.cells[cell]);
        int length = entry.text().length();
        for (int i = 0, step = runs ? 1 : length; i < length; i += step) {
          add(entry, i, i + step);
        }
      }
      endRow();
    }
    return this;
  }

  /** Makes one row of those from an index on. */
  void join(int from) {
    if (from + 1 < rows.size()) {
      Row first = rows.get(from);
      rows.subList(from, rows.size()).clear();
      rows.add(new Row(first.from, closed - first.from, first.start));
    }
  }

  /** Cuts all the cells into rows of that length. */
  void cut(int width, Text place) {
    rows.clear();
    for (int from = 0; from < size; from += width) {
      rows.add(new Row(from, width, place));
    }
  }

  /** Where a token first stands, for a message. */
  String position(int token, int width) {
    int cell = IntStream.range(0, size).filter(i -> cells[i] == token).findFirst().orElse(0);
    return "(row " + (cell / width + 1) + ", entry " + (cell % width + 1) + ") ";
  }

  List<String> texts(Row row) {
    IntStream indices = Arrays.stream(cells, row.from, row.from + row.length);
    return indices.mapToObj(index -> tokens.get(index).text()).toList();
  }

  /** The length of a row, if a lone run of digits is taken for several entries; 0 for no row. */
  int width(int row) {
    int length = row < rows.size() ? rows.get(row).length : 0;
    String run = length == 1 ? tokens.get(cells[rows.get(row).from]).text() : "";
    return Lexer.isDigits(run) ? run.length() : length;
  }
}
