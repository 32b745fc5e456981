package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.front.io.ReadOptions.Format;

/**
 * Rows without brackets, whatever separates their entries.
 *
 * <pre>
 * table = [sizes | column labels] row {row}
 * row   = [row label] entry {separator entry}
 * </pre>
 */
final class Table {
  private static final Pattern ROW_LABEL =
      Pattern.compile("[\\s\"|]*(?:[Rr]ow|[rgh])[ _]?\\d+\"?\\s*[:,;\t|]");

  /** A line like "1,0;0,0;1,0": whole numbers from a European spreadsheet. */
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "[; \\t]*+(?:(?!$)\"?-?(?:\\d++,(?:0+|\\d+[eE][+-]?\\d+)|\\d*+)\"?(?:[; \\t]++|$)){2,}+");

  private static final Pattern ROW_BREAK =
      Pattern.compile("\\\\\\\\|\\\\hline|;(?=[^;#%]{0,40}?[\\w.][ ,]+[-\\w.])|[#%].*");

  /** A header whose first cell stands above row numbers, or that has none there. */
  private static final Pattern CORNER =
      Pattern.compile(
          "(?i)(?:\"\"|\\| +|\"?(?<word>id|row|index|no\\.?)\"?)?[,;\t|].*|(?:\"\\w+\"[\\s,;]*+)++| +0 +1\\b.*");

  private static final Pattern SIZES =
      Pattern.compile(
          "[\\[(] *(?:[2-9]|[1-9]\\d+) *, *\\d+ *(?:, *\\d+ *)?[\\])]|\\b[1-9]\\d* x (?:[2-9]|[1-9]\\d+)\\b");

  private final Draft draft;
  private final ReadOptions options;
  private final List<Line> rows = new ArrayList<>();

  Table(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
  }

  /**
   * Whether a line has only entries. After the first, what starts with a digit is checked later.
   */
  static boolean isRow(Line line, Predicate<String> defined) {
    Lexer lexer = afterLabel(line);
    int count = 0;
    boolean number = false;
    for (char c = lexer.peek(); c != Lexer.END && Lexer.nesting(c) == 0; c = lexer.peek()) {
      if (!Lexer.startsEntry(c)) {
        lexer.at++;
      } else if (count++ > 0
          && Lexer.isDigit(c)
          && line.text().indexOf('\\', line.text().length() - 1) < 0) {
        lexer.skipEntry();
      } else {
        String entry = lexer.entry().text().replace("\\\\", "").replace("\\hline", "");
        number |= Lexer.isDigit(c) || c == '-';
        if (!entry.isEmpty() && !Entries.isEntry(entry, defined)) {
          return false;
        }
      }
    }
    return lexer.peek() == Lexer.END && (count > 1 || number);
  }

  private static Lexer afterLabel(Line line) {
    Lexer lexer = new Lexer(line);
    if (!Lexer.isDigit(line.first())) {
      lexer.take(ROW_LABEL);
    }
    return lexer;
  }

  /** The number of entries, if a lone run of digits is taken for several. */
  static int size(Line row) {
    List<String> entries = Lexer.texts(row);
    return entries.size() == 1 ? entries.get(0).length() : entries.size();
  }

  /** Adds a line, which may hold several rows as "1 0; 0 1" does. */
  void add(Line line) {
    String text = line.text();
    int from = afterLabel(line).at;
    if (text.indexOf(',') >= 0 && DECIMAL_COMMAS.matcher(text).matches()) {
      rows.add(Line.of(text.replace(',', '.'), line.at(0)));
      return;
    } else if (text.indexOf(';') >= 0 || text.indexOf('\\') >= 0) {
      for (Matcher cut = ROW_BREAK.matcher(text); cut.find(from); from = cut.end()) {
        rows.add(line.part(from, cut.start()));
      }
    }
    rows.add(from == 0 ? line : line.from(from));
  }

  /** Puts the rows in the draft, without labels and sizes. The line above them may be null. */
  void fill(Line above) {
    rows.removeIf(row -> !new Lexer(row).findEntry());
    Line header =
        rows.size() > 1 && (options.format() == Format.HEADER || isColumnNumbers())
            ? rows.remove(0)
            : above;
    if (rows.size() > 1 && readSizes()) {
      rows.remove(0);
    }
    boolean numbered = header != null && !rows.isEmpty() && hasRowNumbers(header, rows);
    int margin = rows.isEmpty() ? 0 : fill(rows.get(0), numbered);
    for (int i = 1; i < rows.size(); i++) {
      boolean aligned = fill(rows.get(i), numbered) == margin || !draft.grid.delimited;
      draft.check(aligned, rows.get(i).at(0), "this row or the first starts with an empty cell");
    }
    if (header != null && !numbered && draft.grid.delimited) {
      int labels = header.head().split("(?<=\\w)\"?[,;\t]\"?(?=\\w)", -1).length;
      draft.check(
          labels != draft.grid.width(0) + 1
              || afterLabel(header).at > 0
              || rows.get(0).offset() > 0,
          header.start(),
          "this line names " + labels + " columns, but one is empty");
    }
    // GAP indents its rows, and prints a dot for every zero.
    String only = rows.size() == 1 ? rows.get(0).text().stripTrailing() : "";
    boolean stop = only.endsWith(" .") && (rows.get(0).offset() > 0 || !Lexer.fits(only, " [^0]*"));
    draft.check(
        !stop, draft.start, "the last dot may be a zero or a full stop: write 0, or remove it");
  }

  /** Adds a row to the grid, and returns the number of empty cells before its first entry. */
  private int fill(Line row, boolean numbered) {
    Lexer lexer = new Lexer(row);
    int margin = 0;
    for (int end = 0; lexer.findEntry(); end = lexer.at) {
      int marks = 0;
      int tabs = 0;
      for (int i = end; i < lexer.at; i++) {
        char c = row.text().charAt(i);
        marks += c == ',' || c == ';' || c == '&' ? 1 : 0;
        tabs += c == '\t' ? 1 : 0;
      }
      marks = marks > 0 ? marks : tabs;
      margin = end == 0 ? marks : margin;
      draft.grid.delimited |= end > 0 && marks > 0;
      if (end > 0 && marks > 1) {
        draft.check(false, lexer.place(), "an empty cell precedes this");
      }
      int start = lexer.skipEntry();
      if (end > 0 || !numbered) {
        draft.grid.add(row, start, lexer.at);
      }
    }
    draft.grid.endRow();
    return margin;
  }

  /** Whether the first row is 0, 1, 2, ... as a header. If that is in doubt, it is a fault. */
  private boolean isColumnNumbers() {
    Line top = rows.get(0);
    List<String> cells =
        Lexer.fits(top.head(), "\\W*(?:0\\W+1|1\\W+2)\\b.*") ? Lexer.texts(top) : List.of("");
    int largest = countsUp(cells) ? Integer.parseInt(cells.get(cells.size() - 1)) : 0;
    if (largest > 0 && hasRowNumbers(top, rows.subList(1, rows.size()))) {
      return true;
    } else if (largest < (largest == cells.size() ? 4 : 2)
        || !Lexer.fits(top.head(), ".*[,;\t|].*")
        || options.format() == Format.ROWS
        || options.format() == Format.WORDS) {
      return false;
    }
    draft.check(
        options.q() != null && largest >= options.q(),
        top.start(),
        "this line may be a row, or may number the columns: give "
            + options.caller().either(Format.ROWS, Format.HEADER));
    return true;
  }

  /** pandas and R number the rows, and leave the header's cell above those numbers out or empty. */
  private static boolean hasRowNumbers(Line header, List<Line> body) {
    Matcher corner = CORNER.matcher(header.text());
    return corner.matches()
        && size(body.get(0))
            == Lexer.entries(header).size() + (corner.group("word") == null ? 1 : 0)
        && countsUp(body.stream().map(row -> Lexer.texts(row).get(0)).toList());
  }

  /** Whether the texts are 0, 1, 2, ... or 1, 2, 3, ... */
  private static boolean countsUp(List<String> texts) {
    int first = texts.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals("" + (first + i)));
  }

  /** Whether the first line gives the sizes, as "4 7" or "7 4 2" does, and is no row. */
  private boolean readSizes() {
    String top = rows.get(0).head();
    if (!Lexer.fits(top, "[1-9]\\d{0,8}(?:[ \t,;x]+\\d{1,9}){1,2}[\t,;]*")) {
      return false;
    }
    List<Integer> sizes =
        new ArrayList<>(Stream.of(top.split("\\D+", 0)).map(Integer::valueOf).toList());
    Integer length = size(rows.get(1));
    Integer q = Objects.requireNonNullElse(options.q(), 2);
    int height = rows.size() - 1;
    if (sizes.size() == length
        || (sizes.size() == 3 && !sizes.remove(q))
        || !sizes.remove(length)) {
      return false;
    } else if (sizes.get(0) != height && sizes.get(0) == length - height) {
      draft.parameters = new Draft.Parameters(length, sizes.get(0), 0, rows.get(0).start());
    }
    draft.secondBlock = null;
    return sizes.get(0) == height || sizes.get(0) == length - height;
  }

  /** Whether a line of text beside the rows may be one of them, damaged. It must not be skipped. */
  static boolean resembles(Line line, Grid grid, Predicate<String> defined) {
    if (line.text().length() < grid.width(0) - 1) {
      return false;
    }
    List<String> cells =
        Lexer.texts(Line.of(SIZES.matcher(line.head()).replaceAll(" size "), line.start()));
    // Each cell becomes 1 if it is an entry, x if it is a short stranger, and W if it is a word.
    String shape =
        cells.stream()
            .map(
                cell ->
                    Entries.isEntry(cell, defined)
                        ? "1"
                        : Lexer.fits(cell, ".*(?:\\p{L}{3}|=).*") ? "W" : "x")
            .collect(Collectors.joining());
    int width = grid.width(0);
    String joined = String.join("", cells);
    int bits = joined.replaceAll("[^01]", "").length();
    if (bits >= Math.max(2, width - 1) && joined.length() <= Math.min(bits + 2, 2 * width + 2)) {
      return true;
    } else if (grid.entries == grid.rows.size()) {
      return (cells.size() == 1
              && width > 2
              && Math.abs(joined.length() - width) < 2
              && joined.replaceAll("\\d", "").length() < 2)
          || cells.stream().anyMatch(cell -> Lexer.fits(cell, "[01]{3,}") && cell.length() == width)
          || (shape.startsWith("1") && cells.get(0).length() == width);
    }
    int entries = shape.replaceAll("\\D", "").length();
    boolean repeats =
        cells.stream().anyMatch(Lexer::isDigits) || Set.copyOf(cells).size() < cells.size();
    return shape.contains("1".repeat(Math.max(3, width - 1)))
        || (width > 2
            && shape.length() == width
            && ((entries == width - 1 && !joined.contains("="))
                || (repeats && !shape.contains("W"))));
  }
}
