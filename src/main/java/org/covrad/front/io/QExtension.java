package org.covrad.front.io;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;

/** Q-Extension's "? rows n q name", then the rows, then any results that a program has added. */
final class QExtension {
  private static final Pattern HEADER =
      Pattern.compile("([?!])\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+([1-9]\\d{0,8})(?:\\s+(.*?))?[,;]*");

  /** Unlike a damaged binary row, it has a number above 1. */
  private static final Pattern START = Pattern.compile("[?!](?=.*(?:[2-9]|\\d\\d))\\s*\\d+\\s+\\d");

  /** LinCodeWeightInv's moduli, where they are not Conway's. */
  private static final Map<Integer, List<Integer>> MODULI =
      Map.of(
          9,
          List.of(2, 1, 1),
          25,
          List.of(2, 1, 1),
          49,
          List.of(3, 1, 1),
          64,
          List.of(1, 1, 0, 0, 0, 0, 1));

  private QExtension() {}

  static boolean startsAt(Line line) {
    return (line.first() == '?' || line.first() == '!') && START.matcher(line.head()).lookingAt();
  }

  static void read(Lines lines, Draft draft, FirstPass survey) {
    Matcher header = HEADER.matcher(lines.skip().head());
    draft.survey = survey;
    draft.start.check(header.matches(), "expected a Q-Extension header, '? rows n q name'");
    int q = Integer.parseInt(header.group(4));
    draft.height = Long.parseLong(header.group(2));
    draft.width = Long.parseLong(header.group(3));
    InputLimits.checkShape(Math.max(1, draft.height), draft.width, draft.start);
    draft.state(Claim.of(q, draft.start));
    draft.usualModulus = MODULI.getOrDefault(q, List.of());
    draft.integers = header.group(1).equals("!") ? Integers.EXPONENTS : Integers.DIGITS;
    draft.integersStated = true;
    draft.name = header.group(5) != null ? header.group(5) : draft.name;
    draft.grid.wholeNumbers = q >= 10;
    Predicate<Line> isRow =
        line ->
            Lexer.isDigit(line.first())
                && line.text().matches("[\\s,}0-" + Math.min(q, 9) + "]+")
                && Table.size(line) == draft.width;
    // Rows past the count are read too, so that they are an error.
    while (lines.nextIs(
        line ->
            !startsAt(line)
                && (draft.grid.rows.size() < draft.height
                    ? !Character.isLetter(line.first())
                    : isRow.test(line)))) {
      for (Lexer lexer = new Lexer(lines.next()); lexer.findEntry(); ) {
        draft.grid.add(lexer);
      }
      draft.grid.endRow();
    }
    // The results end where something may start another code.
    while (lines.nextIs(
        line ->
            !startsAt(line)
                && line.first() != Lexer.END
                && !line.text().contains("atrix")
                && !(isRow.test(line) && lines.peek(1) != null && isRow.test(lines.peek(1))))) {
      lines.skip();
    }
  }
}
