package org.covrad.front.io.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.Field;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.FieldResolver;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.Resolver;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/** One integer for each column, in decimal or after "0x": its lowest base-q digit is in row 1. */
final class Columns {
  private static final Pattern INTEGER =
      Pattern.compile("(0|[1-9]\\d{0,999})|0[xX](\\p{XDigit}{1,1000})");
  private static final Pattern WORD = Pattern.compile("[\\p{L}&&[^a-fA-FxX]]");
  private static final Pattern LABEL = Pattern.compile("\\s*\\p{L}\\w{0,30}\\s*:?=");

  private Columns() {}

  static CodeRecord read(Lines lines, Claims claims, ReadOptions options) {
    List<Token> tokens = tokens(lines, claims);
    if (tokens.isEmpty()) {
      throw new InputException("found no column in the file");
    }
    Field field = new FieldResolver(claims, options).choose();
    BigInteger q = BigInteger.valueOf(field == null ? 2 : field.order());
    List<BigInteger> columns = tokens.stream().map(Columns::value).toList();
    int height = 1;
    BigInteger largest = columns.stream().reduce(BigInteger.ZERO, BigInteger::max);
    for (BigInteger bound = q; bound.compareTo(largest) <= 0; bound = bound.multiply(q)) {
      height++;
    }
    Place start = tokens.get(0).place();
    InputLimits.checkShape(height, columns.size(), start);
    Draft draft = Draft.zeros(height, columns.size(), start);
    for (int j = 0; j < columns.size(); j++) {
      BigInteger rest = columns.get(j);
      for (int i = 0; rest.signum() > 0; i++) {
        BigInteger[] split = rest.divideAndRemainder(q);
        draft.set(i, j, new Token(String.valueOf(split[1].intValue()), start));
        rest = split[0];
      }
    }
    claims.integers = Claims.Integers.DIGITS;
    claims.integersPlace = start;
    return Resolver.resolve(draft, claims, options);
  }

  private static List<Token> tokens(Lines lines, Claims claims) {
    List<Token> tokens = new ArrayList<>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String head = line.head(0);
      Matcher label = LABEL.matcher(line.text());
      if (tokens.isEmpty() && line.isComment()) {
        Prose.readComment(line, claims);
      } else if (tokens.isEmpty() && label.lookingAt() && head.contains("[")) {
        tokens.addAll(Tokens.split(line.from(label.end())));
      } else if (tokens.isEmpty() && isTitle(line, head)) {
        Prose.readTitle(line, head, claims);
      } else {
        tokens.addAll(Tokens.split(line));
      }
      if (tokens.size() > InputLimits.SIDE) {
        throw InputLimits.tooLarge("the matrix", line.start());
      }
    }
    return tokens;
  }

  /** A title has a word in it, and is not a list of integers with one of them damaged. */
  private static boolean isTitle(Line line, String head) {
    List<Token> tokens = Tokens.split(line.withText(head));
    long numbers = tokens.stream().filter(Token::startsWithDigit).count();
    return WORD.matcher(head).find()
        && (numbers <= 3
            ? numbers < tokens.size() && !Tokens.isDigit(head.charAt(0))
            : 2 * numbers < tokens.size());
  }

  private static BigInteger value(Token token) {
    Matcher integer = INTEGER.matcher(token.text());
    if (!integer.matches()) {
      throw token.error(
          "is not a column: expected a decimal integer without leading zeros, or 0x...");
    }
    return integer.group(1) != null
        ? new BigInteger(integer.group(1))
        : new BigInteger(integer.group(2), 16);
  }
}
