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
  final List<Token> tokens = new ArrayList<>();
  final List<int[]> rows = new ArrayList<>();
  final List<Place> starts = new ArrayList<>();
  long entries;

  /** Whether commas or the like part the entries. */
  boolean delimited;

  /** Whether a run of digits is one entry for certain, and not several. */
  boolean wholeNumbers;

  private final Map<String, Integer> known = new HashMap<>();

  /** One more than the index of each digit's token. */
  private final int[] digits = new int[10];

  private int[] open = new int[16];
  private int size;

  /** A matrix of zeros for a sparse format to fill in. A dot is zero even among exponents. */
  static Grid zeros(long height, long width, Place place) {
    InputLimits.checkShape(height, width, place);
    Grid grid = new Grid();
    grid.wholeNumbers = true;
    grid.entries = height * width;
    grid.index(new Token(".", place));
    grid.rows.addAll(Arrays.asList(new int[width == 0 ? 0 : (int) height][(int) width]));
    return grid;
  }

  void set(int i, int j, int value, Place place) {
    boolean seen = value >= 0 && value < 10 && digits[value] > 0;
    rows.get(i)[j] = seen ? digits[value] - 1 : index(new Token(String.valueOf(value), place));
  }

  /** Adds the entry at which the lexer stands to the open row. */
  void add(Lexer lexer) {
    int from = lexer.skipEntry();
    add(lexer.line, from, lexer.at);
  }

  void add(Line line, int from, int to) {
    int digit = to == from + 1 ? line.text().charAt(from) - '0' : -1;
    if (size > 0 && digit >= 0 && digit < 10 && digits[digit] > 0) {
      put(digits[digit] - 1);
    } else {
      add(new Token(line.text().substring(from, to), line.at(from)));
    }
  }

  void add(Token token) {
    if (size == 0) {
      starts.add(token.place());
    }
    put(index(token));
  }

  private void put(int cell) {
    if (size == open.length) {
      InputLimits.checkSize(size <= InputLimits.ENTRIES, starts.get(0));
      open = Arrays.copyOf(open, 2 * size);
    }
    open[size++] = cell;
  }

  /** Ends the open row, unless it is empty. */
  void endRow() {
    if (size > 0) {
      entries += size;
      rows.add(Arrays.copyOf(open, size));
      InputLimits.checkSize(
          entries <= InputLimits.ENTRIES && rows.size() <= InputLimits.SIDE, starts.get(0));
    }
    size = 0;
  }

  private int index(Token token) {
    int index = known.computeIfAbsent(token.text(), text -> tokens.size());
    if (index == tokens.size()) {
      tokens.add(token);
      if (token.text().length() == 1 && Lexer.isDigits(token.text())) {
        digits[token.text().charAt(0) - '0'] = index + 1;
      }
    }
    return index;
  }

  /**
   * Adds the rows of another grid; with {@code runs}, an entry for each character of its entries.
   */
  Grid addAll(Grid other, boolean runs) {
    for (int row = 0; row < other.rows.size(); row++) {
      for (int cell : other.rows.get(row)) {
        Line entry = Line.of(other.tokens.get(cell).text(), other.tokens.get(cell).place());
        for (int i = 0, step = runs ? 1 : entry.text().length();
            i < entry.text().length();
            i += step) {
          add(entry, i, i + step);
        }
      }
      endRow();
      starts.set(rows.size() - 1, other.starts.get(row));
    }
    return this;
  }

  /** Makes rows of that length, or one if it is 0, of the entries in the rows from an index on. */
  void reshape(int from, int width) {
    List<int[]> pieces = rows.subList(from, rows.size());
    if (pieces.size() > 1 || width > 0) {
      int[] cells = pieces.stream().flatMapToInt(Arrays::stream).toArray();
      Place start = starts.get(from);
      pieces.clear();
      starts.subList(from, starts.size()).clear();
      for (int i = 0, step = width > 0 ? width : cells.length; i < cells.length; i += step) {
        rows.add(Arrays.copyOfRange(cells, i, i + step));
        starts.add(start);
      }
    }
  }

  /**
   * Sets another grid to the right of this one, which must have that width; says whether it fits.
   */
  boolean extend(Grid right, int width) {
    int height = rows.size();
    boolean fits = right != this && right.rows.size() == height && width(0) == width;
    addAll(fits ? right : new Grid(), false);
    for (int i = rows.size() - 1; i >= height; i--) {
      rows.set(
          i - height,
          IntStream.concat(IntStream.of(rows.get(i - height)), IntStream.of(rows.remove(i)))
              .toArray());
    }
    return fits;
  }

  List<String> texts(int[] row) {
    return Arrays.stream(row).mapToObj(cell -> tokens.get(cell).text()).toList();
  }

  /**
   * The length of a row, if a lone run of digits is taken for several entries; 0 if there is none.
   */
  int width(int row) {
    int[] cells = row < rows.size() ? rows.get(row) : new int[0];
    String run = cells.length == 1 ? tokens.get(cells[0]).text() : "";
    return Lexer.isDigits(run) ? run.length() : cells.length;
  }
}
