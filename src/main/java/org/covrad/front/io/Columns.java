package org.covrad.front.io;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.covrad.front.notation.Regex;

/** One integer for each column, in decimal or after "0x": its lowest base-q digit is in row 1. */
final class Columns {
  /** A title starts with a word, and is not a list of integers with one of them damaged. */
  private static final String TITLE =
      "(?i)(?!(?:.*?\\b\\d+[\\s,]+){3}\\d)\\W*[a-z]*[g-wyz][^\\[{]*(?:\\[\\d+,.*code.*)?";

  private Columns() {}

  static void read(Lines lines, Draft draft, ReadOptions options) {
    Heading heading = new Heading();
    while (lines.nextIs(line -> line.first() == Lexer.END || line.fits(TITLE))) {
      heading.read(lines.next());
    }
    heading.describe(draft);
    List<Text> columns = new ArrayList<>();
    for (Text line = lines.next(); line != null; line = lines.next()) {
      Lexer label = new Lexer(line);
      label.take(columns.isEmpty() ? "\\s*\\p{L}\\w{0,30}\\s*:?=\\s*(?=[\\[{(])" : "");
      columns.addAll(Lexer.entries(line.from(label.at)));
      InputLimits.checkShape(1, columns.size(), line);
    }
    fill(draft, columns, options);
  }

  private static BigInteger value(Text token) {
    String text = token.text();
    boolean decimal = Regex.fits(text, "0|[1-9]\\d{0,999}");
    String why = "is not a column: expected a decimal integer without leading zeros, or 0x...";
    token.quoting(decimal || Regex.fits(text, "0[xX]\\p{XDigit}{1,1000}"), why);
    return decimal ? new BigInteger(text) : new BigInteger(text.substring(2), 16);
  }

  /** Gives the draft these columns, in the base of its field. */
  static void fill(Draft draft, List<Text> tokens, ReadOptions options) {
    List<BigInteger> columns = tokens.stream().map(Columns::value).toList();
    BigInteger q = BigInteger.valueOf(new FieldChoice(draft, options).field.order());
    draft.start.check(!columns.isEmpty(), "found no column in the file");
    Stream<BigInteger> shifts = Stream.iterate(Collections.max(columns), x -> x.divide(q));
    long height = Math.max(1, shifts.takeWhile(x -> x.signum() > 0).count());
    draft.grid = Grid.zeros(height, columns.size(), draft.start);
    for (int j = 0; j < columns.size(); j++) {
      BigInteger[] split = {columns.get(j)};
      for (int cell = j; split[0].signum() > 0; cell += columns.size()) {
        split = split[0].divideAndRemainder(q);
        draft.grid.set(cell, split[1].intValue(), draft.start);
      }
    }
    draft.integersStated = true;
  }
}
