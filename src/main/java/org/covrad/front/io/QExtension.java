package org.covrad.front.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.notation.Regex;

/** Q-Extension's "? rows n q name", then the rows, then any results that a program has added. */
final class QExtension {
  private static final String HEADER =
      "([?!])\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+([1-9]\\d{0,8})(?:\\s+(.*?))?[,;]*";

  private QExtension() {}

  /** Unlike a damaged binary row, a header has a number above 1. */
  static boolean startsAt(Text line) {
    char c = line.first();
    return (c == '?' || c == '!') && line.fits(".(?=.*(?:[2-9]|\\d\\d))\\s*\\d+\\s+\\d.*");
  }

  static void read(Lines lines, Draft draft, FirstPass survey) {
    Matcher header = Regex.matcher(lines.skip().head(), HEADER);
    draft.survey = survey;
    draft.start.check(header.matches(), "expected a Q-Extension header, '? rows n q name'");
    int q = Integer.parseInt(header.group(4));
    draft.height = Long.parseLong(header.group(2));
    draft.width = Long.parseLong(header.group(3));
    InputLimits.checkShape(Math.max(1, draft.height), draft.width, draft.start);
    draft.state(new Claim(q, draft.start, true));
    draft.usualModulus =
        switch (q) { // LinCodeWeightInv's moduli, where they are not Conway's.
          case 9, 25 -> List.of(2, 1, 1);
          case 49 -> List.of(3, 1, 1);
          case 64 -> List.of(1, 1, 0, 0, 0, 0, 1);
          default -> List.of();
        };
    draft.integers = header.group(1).equals("!") ? Integers.EXPONENTS : Integers.DIGITS;
    draft.integersStated = true;
    draft.name = header.group(5) != null ? header.group(5) : draft.name;
    draft.grid.wholeNumbers = q >= 10;
    String digits = "\\s*\\d[\\s,}0-" + Math.min(q, 9) + "]*";
    Predicate<Text> isRow = x -> Regex.fits(x.text(), digits) && Table.size(x) == draft.width;
    Predicate<Text> due =
        x -> draft.grid.rows.size() < draft.height && !Character.isLetter(x.first());
    // Rows past the count are read too, so that they are an error.
    while (lines.nextIs(line -> !startsAt(line) && due.or(isRow).test(line))) {
      draft.grid.addRow(lines.next());
    }
    // The results end where something may start another code.
    Predicate<Text> title = x -> startsAt(x) || x.first() == Lexer.END || x.fits(".*atrix.*");
    Predicate<Text> rows = isRow.and(x -> lines.peek(1) != null && isRow.test(lines.peek(1)));
    while (lines.nextIs(title.or(rows).negate())) {
      lines.skip();
    }
  }
}
