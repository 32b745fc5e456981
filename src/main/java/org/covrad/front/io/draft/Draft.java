package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/**
 * A matrix whose entries are still text, as the field may be named only after them. Cells are
 * indices of tokens. Equal entries share a token, which has the place of the first: so each is
 * evaluated once, and an error points at the first that is wrong.
 */
public final class Draft {
  /** What parts a row from the one before. Some turn out to be pieces of one row. */
  public enum Break {
    /** A new line, outside brackets. */
    LINE,
    BRACKET,
    SEMICOLON,
    /** A new line inside a bracket. */
    WRAP,
    /** A comma and a new line inside a bracket. */
    COMMA_WRAP
  }

  /** A row, or a piece of one. */
  public static final class Row {
    final Break before;
    final Place start;
    public int[] cells;

    /** Where its last entry starts. */
    Place end;

    public boolean delimited;

    /** Whether a blank line or a comment stands above it. */
    public boolean afterGap;

    /** The empty cells before its first entry. */
    public int margin;

    public Row(Break before, Place start, int[] cells) {
      this.before = before;
      this.start = start;
      this.end = start;
      this.cells = cells;
    }

    /** Whether it starts a row for certain, and is not a piece of one that was wrapped. */
    boolean isNew() {
      return before != Break.WRAP && before != Break.COMMA_WRAP;
    }
  }

  public final List<Token> tokens = new ArrayList<>();
  public final List<Row> rows = new ArrayList<>();

  /** Whether the rows are lists within a list, so that each token is one entry. */
  public boolean nested;

  /** Whether a row stands in round brackets. */
  public boolean inParentheses;

  /** The first reason why the matrix cannot be read. */
  InputException fault;

  private final Map<String, Integer> known = new HashMap<>();

  /** One more than the index of each digit's token. */
  private final int[] digits = new int[10];

  private int[] open = new int[32];
  private int size;
  private Row row;
  private int lastLine;
  private int lastColumn;
  private long entries;

  public void fail(InputException reason) {
    fault = fault == null ? reason : fault;
  }

  /** Ends the open row, if any, and opens another. */
  public Row startRow(Break before, Place start) {
    endRow();
    if (rows.size() >= InputLimits.SIDE) {
      throw InputLimits.tooLarge("the matrix", start);
    }
    row = new Row(before, start, null);
    return row;
  }

  /** The entries that have been added, in all rows. */
  long entries() {
    return entries;
  }

  /** The entries of the open row. */
  public int rowSize() {
    return size;
  }

  public void add(Line line, int start, int end) {
    String text = line.text();
    boolean numeral = Tokens.isDigit(text.charAt(start));
    // An entry that may prove to be a header or a label must not lend its place to later ones.
    boolean alone = numeral && (size == 0 || (rows.isEmpty() && size < 3));
    int id;
    if (alone) {
      id = append(new Token(text.substring(start, end), line.at(start)));
    } else if (numeral && end == start + 1 && digits[text.charAt(start) - '0'] > 0) {
      id = digits[text.charAt(start) - '0'] - 1;
    } else {
      id = share(new Token(text.substring(start, end), line.at(start)));
    }
    put(id, line.number(), line.offset() + start + 1);
  }

  public void add(Token token) {
    put(share(token), token.place().line(), token.place().column());
  }

  private void put(int id, int line, int column) {
    lastLine = line;
    lastColumn = column;
    if (++entries > InputLimits.ENTRIES) {
      throw InputLimits.tooLarge("the matrix", new Place(line, column));
    }
    if (size == open.length) {
      open = Arrays.copyOf(open, 2 * size);
    }
    open[size++] = id;
  }

  public void endRow() {
    if (size > 0) {
      row.cells = Arrays.copyOf(open, size);
      row.end = new Place(lastLine, lastColumn);
      rows.add(row);
    }
    size = 0;
  }

  /** The index of the token with this text. */
  public int share(Token token) {
    Integer id = known.get(token.text());
    if (id == null) {
      id = append(token);
      known.put(token.text(), id);
      if (token.text().length() == 1 && Tokens.isDigits(token.text())) {
        digits[token.text().charAt(0) - '0'] = id + 1;
      }
    }
    return id;
  }

  /** The cells of a row whose tokens are runs of one-digit entries, {@code width} in all. */
  int[] digitsOf(Row runs, int width) {
    int[] cells = new int[width];
    int j = 0;
    for (int id : runs.cells) {
      Token run = tokens.get(id);
      for (int i = 0; i < run.text().length(); i++) {
        int digit = run.text().charAt(i) - '0';
        if (digits[digit] == 0) {
          share(new Token("" + digit, new Place(run.place().line(), run.place().column() + i)));
        }
        cells[j++] = digits[digit] - 1;
      }
    }
    return cells;
  }

  private int append(Token token) {
    tokens.add(token);
    return tokens.size() - 1;
  }

  /** A matrix of zeros for a sparse format to fill in; the caller has checked its shape. */
  public static Draft zeros(long height, long width, Place place) {
    Draft draft = new Draft();
    draft.nested = true;
    draft.share(new Token(".", place));
    for (int i = 0; i < height; i++) {
      draft.rows.add(new Row(Break.LINE, place, new int[(int) width]));
    }
    return draft;
  }

  public void set(int i, int j, Token token) {
    rows.get(i).cells[j] = share(token);
  }

  /** The texts of a row's tokens. */
  List<String> texts(Row of) {
    return Arrays.stream(of.cells).mapToObj(id -> tokens.get(id).text()).toList();
  }

  String text(Row of, int j) {
    return tokens.get(of.cells[j]).text();
  }
}
