package org.covrad.front.io;

import java.util.function.Predicate;
import org.covrad.front.io.ReadOptions.Format;

/** Goes from one row of a matrix to the next, over blank lines, rules and comments. */
final class Gaps {
  private static final String RULE = "(?=.*(?:--|==|__|hline))(?:[-+=|:_\\[\\] \t,;]|\\\\hline)++";

  private final Lines lines;
  private final Draft draft;
  private final boolean blocks; // The user says that each block of rows is a matrix.
  private Text block;
  private int rows = 1;
  private boolean anyOfSeveral;

  Gaps(Lines lines, Draft draft, ReadOptions options) {
    this.lines = lines;
    this.draft = draft;
    this.blocks = options.format() == Format.BLOCKS;
  }

  static boolean isRule(Text line) {
    char c = line.first();
    return (c == '[' ? line.text().contains("--") : "-+=|:_\\".indexOf(c) >= 0) && line.fits(RULE);
  }

  /** Takes the row after the last, or returns null and takes nothing if the matrix has ended. */
  Text next(Text last, Predicate<Text> isRow) {
    Heading between = null;
    boolean gap = false;
    int skipped = 0;
    Text line = lines.peek(0);
    while (line != null && (line.first() == Lexer.END || isRule(line))) {
      // A rule with a joint is drawn inside a table.
      gap |= line.first() == Lexer.END || !line.fits(".*[+|h\\[].*");
      between = (between == null ? new Heading() : between).read(line);
      boolean ends = between.startsAnother() || line.prompted() || MatrixMarket.startsAt(line);
      line = ends ? null : lines.peek(++skipped);
    }
    if (line == null || line.prompted() != last.prompted() || !isRow.test(line)) {
      return null;
    }
    boolean talk = between != null && (between.announcesResult() || between.introduces());
    boolean apart = talk || (between != null && between.facts.field != null);
    gap |= line.afterBlank();
    if ((blocks && gap) || (apart && Table.size(line) != Table.size(last))) {
      return null;
    }
    anyOfSeveral |= gap && rows > 1;
    block = gap ? line : block;
    rows = gap ? 1 : rows + 1;
    if (draft.secondBlock == null && (apart || (rows > 1 && anyOfSeveral))) {
      draft.secondBlock = block;
    }
    for (; skipped > 0; skipped--) {
      lines.next();
    }
    return lines.next();
  }
}
