package org.covrad.front.io;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Goes from one row of a matrix to the next, over blank lines, rules and comments. */
final class Gaps {
  private static final Pattern RULE =
      Pattern.compile("(?=.*(?:--|==|__|hline))(?:[-+=|:_\\[\\] \t,;]|\\\\hline)++");

  private final Lines lines;
  private final Draft draft;

  /** Whether the user says that each block of rows is a matrix. */
  private final boolean blocks;

  private Place block;
  private int rows = 1;
  private boolean anyOfSeveral;

  Gaps(Lines lines, Draft draft, ReadOptions options) {
    this.lines = lines;
    this.draft = draft;
    this.blocks = options.format() == ReadOptions.Format.BLOCKS;
  }

  static boolean isRule(Line line) {
    char c = line.first();
    return (c == '[' ? line.text().contains("--") : "-+=|:_\\".indexOf(c) >= 0)
        && RULE.matcher(line.head()).matches();
  }

  /** Takes the row after the last, or returns null and takes nothing if the matrix has ended. */
  Line next(Line last, Predicate<Line> isRow) {
    Heading between = null;
    boolean gap = false;
    int skipped = 0;
    Line line = lines.peek(0);
    for (;
        line != null && (line.first() == Lexer.END || isRule(line));
        line = lines.peek(++skipped)) {
      // A rule with a joint is drawn inside a table.
      gap |= line.first() == Lexer.END || !line.head().matches(".*[+|h\\[].*");
      between = between == null ? new Heading() : between;
      between.read(line);
      if (between.startsAnother() || line.prompted() || MatrixMarket.startsAt(line)) {
        return null;
      }
    }
    boolean apart =
        between != null
            && (between.announcesResult() || between.introduces() || between.facts.field != null);
    if (line == null
        || line.prompted() != last.prompted()
        || !isRow.test(line)
        || (blocks && (gap || line.afterBlank()))
        || (apart && Table.size(line) != Table.size(last))) {
      return null;
    } else if (gap || line.afterBlank()) {
      anyOfSeveral |= rows > 1;
      block = line.start();
      rows = 0;
    }
    if (((++rows > 1 && anyOfSeveral) || apart) && draft.secondBlock == null) {
      draft.secondBlock = block;
    }
    for (; skipped > 0; skipped--) {
      lines.next();
    }
    return lines.next();
  }
}
