package org.covrad.front.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.io.ReadOptions.Format;
import org.covrad.front.notation.Regex;

/**
 * Rows without brackets, whatever separates their entries.
 *
 * <pre>
 * table = [sizes | column labels] row {row} {caption row {row}}
 * row   = [row label] entry {separator entry}
 * </pre>
 */
final class Table {
  /** What MATLAB prints above a matrix, or above a block of its columns. */
  static final String CAPTION =
      "Columns? \\d+(?: (?:through|and|to) \\d+)?:?|\\d+x\\d+ \\w+ (?:array|matrix)";

  private static final String LATER_COLUMNS = "Columns? (?!1\\b)\\d+(?: \\w+ \\d+)?:?";
  private static final String ROW_LABEL = "[\\s\"|]*(?:[Rr]ow|[rgh])[ _]?\\d+\"?\\s*[:,;\t|]";
  private static final String ROW_BREAK =
      "\\\\\\\\|\\\\hline|;(?=[^;#%]{0,40}?[\\w.][ ,]+[-\\w.])|[#%].*";

  /** A line like "1,0;0,0;1,0": whole numbers from a European spreadsheet. */
  private static final String DECIMAL_COMMAS =
      "[; \\t]*+(?:(?!$)\"?-?(?:\\d++,(?:0+|\\d+[eE][+-]?\\d+)|\\d*+)\"?(?:[; \\t]++|$)){2,}+";

  /** A header whose first cell stands above row numbers, or that has none there. */
  private static final String CORNER =
      "(?i)(?:\"\"|\\| +|\"?(?<word>id|row|index|no\\.?)\"?)?[,;\t|].*|(?:\"\\w+\"[\\s,;]*+)++| +0 +1\\b.*";

  private static final String SIZES =
      "[\\[(] *(?:[2-9]|[1-9]\\d+) *, *\\d+ *(?:, *\\d+ *)?[\\])]|\\b[1-9]\\d* x (?:[2-9]|[1-9]\\d+)\\b";

  private final Draft draft;
  private final ReadOptions options;
  private final List<Text> rows = new ArrayList<>();

  Table(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
  }

  /** Whether a line has only entries. But for the first, what starts with a digit passes. */
  static boolean isRow(Text line, Script script) {
    if (Lexer.isDigitsOr(line.text(), ' ') || Lexer.isDigitsOr(line.text(), ',')) {
      return true;
    }
    Lexer lexer = afterLabel(line);
    boolean latex = line.text().endsWith("\\");
    int count = 0;
    boolean number = false;
    for (char c = lexer.peek(); c != Lexer.END && Lexer.nesting(c) == 0; c = lexer.peek()) {
      if (!Lexer.startsEntry(c)) {
        lexer.at++;
      } else if (count++ > 0 && Lexer.isDigit(c) && !latex) {
        lexer.skipEntry();
      } else {
        String entry = lexer.entry().text().replace("\\\\", "").replace("\\hline", "");
        number |= Lexer.isDigit(c) || c == '-';
        if (!entry.isEmpty() && !Entries.isEntry(entry, script::defines)) {
          return false;
        }
      }
    }
    return lexer.peek() == Lexer.END && (count > 1 || number);
  }

  private static Lexer afterLabel(Text line) {
    Lexer lexer = new Lexer(line);
    boolean labelled = "Rrgh\"|".indexOf(line.first()) >= 0 && lexer.take(ROW_LABEL) != null;
    return labelled ? lexer : lexer.moveTo(line, 0);
  }

  /** The number of entries, if a lone run of digits is taken for several. */
  static int size(Text row) {
    List<String> entries = Lexer.texts(row);
    return entries.size() == 1 ? entries.get(0).length() : entries.size();
  }

  /** Reads the table that starts with a row, which has been taken. The line above may be null. */
  void read(Text first, Lines lines, Script script, Text above) {
    Predicate<Text> isRow = line -> isRow(line, script);
    Gaps gaps = new Gaps(lines, draft, options);
    for (Text row = first; row != null; row = gaps.next(row, isRow)) {
      add(row);
    }
    String why = "these columns do not go on from the last";
    draft.check(above == null || !above.fits(LATER_COLUMNS), above, why);
    while (lines.nextIs(line -> line.first() == 'C' && line.fits(LATER_COLUMNS))) {
      Text caption = lines.skip();
      boolean fits = caption.head().matches("\\D+" + (size(rows.get(0)) + 1) + "\\b.*");
      int i = 0;
      for (; lines.nextIs(isRow); i++) {
        Text row = rows.get(i % rows.size());
        rows.set(i % rows.size(), row.with(row.text() + " " + lines.next().text()));
      }
      draft.check(fits && i == rows.size(), caption, why);
    }
    fill(above);
  }

  /** Adds a line, which may hold several rows as "1 0; 0 1" does. */
  void add(Text line) {
    String text = line.text();
    int from = afterLabel(line).at;
    if (text.indexOf(',') >= 0 && Regex.fits(text, DECIMAL_COMMAS)) {
      rows.add(line.with(text.replace(',', '.')));
      return;
    } else if (text.indexOf(';') >= 0 || text.indexOf('\\') >= 0) {
      for (Matcher cut = Regex.matcher(text, ROW_BREAK); cut.find(from); from = cut.end()) {
        rows.add(line.part(from, cut.start()));
      }
    }
    rows.add(line.from(from));
  }

  /** Puts the rows in the draft, without labels and sizes. The line above them may be null. */
  void fill(Text above) {
    rows.removeIf(row -> !new Lexer(row).findEntry());
    boolean headed = rows.size() > 1 && (options.format() == Format.HEADER || isColumnNumbers());
    Text header = headed ? rows.remove(0) : above;
    rows.subList(0, rows.size() > 1 && readSizes() ? 1 : 0).clear();
    boolean numbered = header != null && !rows.isEmpty() && hasRowNumbers(header, rows);
    int margin = rows.isEmpty() ? 0 : fill(rows.get(0), numbered);
    for (int i = 1; i < rows.size(); i++) {
      boolean aligned = fill(rows.get(i), numbered) == margin || !draft.grid.delimited;
      draft.check(aligned, rows.get(i), "this row or the first starts with an empty cell");
    }
    if (header != null && !numbered && draft.grid.delimited) {
      int labels = header.head().split("(?<=\\w)\"?[,;\t]\"?(?=\\w)", -1).length;
      boolean labelled = afterLabel(header).at > 0 || rows.get(0).offset() > 0;
      String why = "this line names %d columns, but one is empty";
      draft.check(labelled || labels != draft.grid.width(0) + 1, header, why, labels);
    }
    // GAP indents its rows, and prints a dot for every zero.
    String only = rows.size() == 1 ? rows.get(0).text().stripTrailing() : "";
    boolean stop = only.endsWith(" .") && (rows.get(0).offset() > 0 || !only.matches(" [^0]*"));
    draft.check(!stop, draft.start, "the last dot may be a zero or a full stop: write 0 for zero");
  }

  /** Adds a row to the grid, and returns the number of empty cells before its first entry. */
  private int fill(Text row, boolean numbered) {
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
    Text top = rows.get(0);
    var cells = top.fits("\\W*(?:0\\W+1|1\\W+2)\\b.*") ? Lexer.texts(top) : List.of("");
    int largest = countsUp(cells) ? Integer.parseInt(cells.get(cells.size() - 1)) : 0;
    if (largest > 0 && hasRowNumbers(top, rows.subList(1, rows.size()))) {
      return true;
    }
    boolean counts = largest >= (largest == cells.size() ? 4 : 2) && top.fits(".*[,;\t|].*");
    boolean header = counts && !options.takesRows();
    String why =
        "this line may be a row, or number the columns: give --format rows or --format header";
    draft.check(!header || (options.q() != null && largest >= options.q()), top, why);
    return header;
  }

  /** pandas and R number the rows, and leave the header's cell above those numbers out or empty. */
  private static boolean hasRowNumbers(Text header, List<Text> body) {
    Matcher corner = Regex.matcher(header.text(), CORNER);
    return corner.matches()
        && size(body.get(0)) == Lexer.texts(header).size() + (corner.start("word") < 0 ? 1 : 0)
        && countsUp(body.stream().map(row -> Lexer.texts(row).get(0)).toList());
  }

  /** Whether the texts are 0, 1, 2, ... or 1, 2, 3, ... */
  private static boolean countsUp(List<String> texts) {
    int first = texts.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals("" + (first + i)));
  }

  /** Whether the first line gives the sizes, as "4 7" or "7 4 2" does, and is no row. */
  private boolean readSizes() {
    Text top = rows.get(0);
    if (!top.fits("[1-9]\\d{0,8}(?:[ \t,;x]+\\d{1,9}){1,2}[\t,;]*")) {
      return false;
    }
    List<String> sizes = new ArrayList<>(List.of(top.head().split("\\D+", 0)));
    int n = size(rows.get(1));
    int height = rows.size() - 1;
    String q = options.q() == null ? "2" : options.q().toString();
    if (sizes.size() == n || (sizes.size() == 3 && !sizes.remove(q)) || !sizes.remove("" + n)) {
      return false;
    } else if (!sizes.contains("" + height) && sizes.contains("" + (n - height))) {
      draft.parameters = new Parameters(n, (long) n - height, 0, top);
    }
    draft.secondBlock = null;
    return sizes.contains("" + height) || sizes.contains("" + (n - height));
  }

  /** Whether a line of text beside the rows may be one of them, damaged. It must not be skipped. */
  static boolean resembles(Text line, Grid grid, Script script) {
    int width = grid.width(0);
    if (line.text().length() < width - 1) {
      return false;
    }
    List<String> cells = Lexer.texts(line.with(Regex.replace(line.head(), SIZES, " size ")));
    String joined = String.join("", cells);
    long bits = joined.chars().filter(c -> c == '0' || c == '1').count();
    if (bits >= Math.max(2, width - 1) && joined.length() <= Math.min(bits + 2, 2 * width + 2)) {
      return true;
    }
    // Each cell becomes 1 if it is an entry, x if it is a short stranger, and W if it is a word.
    StringBuilder shape = new StringBuilder();
    for (String cell : cells) {
      boolean entry = Entries.isEntry(cell, script::defines);
      shape.append(entry ? '1' : Regex.has(cell, "\\p{L}{3}|=") ? 'W' : 'x');
    }
    if (grid.size == grid.rows.size()) {
      boolean near = cells.size() == 1 && width > 2 && Math.abs(joined.length() - width) < 2;
      return (near && Regex.fits(joined, "\\d*+.?\\d*"))
          || cells.stream().anyMatch(cell -> cell.length() == width && cell.matches("[01]{3,}"))
          || (shape.indexOf("1") == 0 && cells.get(0).length() == width);
    }
    boolean repeats = cells.stream().anyMatch(Lexer::isDigits) || Set.copyOf(cells).size() < width;
    boolean oneOff = Regex.fits(shape, "1*[xW]1*") && !joined.contains("=");
    return shape.indexOf("1".repeat(Math.max(3, width - 1))) >= 0
        || (width > 2 && cells.size() == width && (oneOff || (repeats && shape.indexOf("W") < 0)));
  }
}
