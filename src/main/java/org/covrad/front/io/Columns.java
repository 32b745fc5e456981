package org.covrad.front.io;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One integer for each column, in decimal or after "0x": its lowest base-q digit is in row 1. */
final class Columns {
  private static final Pattern INTEGER =
      Pattern.compile("(0|[1-9]\\d{0,999})|0[xX](\\p{XDigit}{1,1000})");
  private static final Pattern LABEL = Pattern.compile("\\s*\\p{L}\\w{0,30}\\s*:?=\\s*(?=[\\[{(])");

  /** A title starts with a word, and is not a list of integers with one of them damaged. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(?!(?:.*?\\b\\d+[\\s,]+){3}\\d)\\W*[a-z]*[g-wyz][^\\[{]*(?:\\[\\d+,.*code.*)?");

  private Columns() {}

  static void read(Lines lines, Draft draft, ReadOptions options) {
    Heading heading = new Heading();
    while (lines.nextIs(
        line -> line.first() == Lexer.END || TITLE.matcher(line.head()).matches())) {
      heading.read(lines.next());
    }
    heading.describe(draft);
    List<BigInteger> columns = new ArrayList<>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Matcher label = columns.isEmpty() ? new Lexer(line).take(LABEL) : null;
      Lexer.entries(label == null ? line : line.from(label.end()))
          .forEach(token -> columns.add(value(token)));
      InputLimits.checkShape(1, columns.size(), line.start());
    }
    fill(draft, columns, options);
  }

  static BigInteger value(Token token) {
    Matcher integer = INTEGER.matcher(token.text());
    token.check(
        integer.matches(),
        "is not a column: expected a decimal integer without leading zeros, or 0x...");
    return integer.group(1) != null
        ? new BigInteger(integer.group(1))
        : new BigInteger(integer.group(2), 16);
  }

  /** Gives the draft these columns, in the base of its field. */
  static void fill(Draft draft, List<BigInteger> columns, ReadOptions options) {
    BigInteger q = BigInteger.valueOf(new FieldChoice(draft, options).field.order());
    draft.start.check(!columns.isEmpty(), "found no column in the file");
    BigInteger largest = Collections.max(columns);
    int height = 1;
    for (BigInteger bound = q; bound.compareTo(largest) <= 0; bound = bound.multiply(q)) {
      height++;
    }
    draft.grid = Grid.zeros(height, columns.size(), draft.start);
    for (int j = 0; j < columns.size(); j++) {
      BigInteger[] split = {columns.get(j)};
      for (int i = 0; split[0].signum() > 0; i++) {
        split = split[0].divideAndRemainder(q);
        draft.grid.set(i, j, split[1].intValue(), draft.start);
      }
    }
    draft.integersStated = true;
  }
}
