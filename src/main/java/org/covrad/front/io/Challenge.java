package org.covrad.front.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Claim;

/**
 * An instance from decodingchallenge.org: values under comments that name them. The k lines under
 * "H^transpose" are the columns of H that follow the identity.
 */
final class Challenge {
  private Challenge() {}

  static boolean startsAt(Lines lines) {
    return lines.peek(0).first() == Lexer.END
        && lines.head(0).matches("#\\s*n")
        && Lexer.isDigits(lines.head(1))
        && lines.head(2).startsWith("#");
  }

  static void read(Lines lines, Draft draft) {
    Map<String, List<Token>> sections = new HashMap<>();
    do {
      Token label = lines.next().token();
      List<Token> values = new ArrayList<>();
      while (lines.nextIs(line -> line.first() != Lexer.END)) {
        Line line = lines.next();
        line.start()
            .check(
                Lexer.isDigits(line.text().strip()), "a decoding challenge has only digits here");
        values.add(new Token(line.text().strip(), line.start()));
      }
      String key =
          label
              .text()
              .toLowerCase(Locale.ROOT)
              .replaceFirst("#\\s*(?:(h)\\^t.*|(s)(?:\\^t|yndrome).*|(.*))", "$1$2$3");
      boolean known = key.equals("h") || (key.matches("[nkqsw]|seed") && values.size() == 1);
      label.check(
          values.isEmpty() || (known && sections.put(key, values) == null),
          "is a section that covrad does not read");
    } while (lines.nextIs(line -> !startsAt(lines)));
    int n = sections.get("n").get(0).integer();
    InputLimits.checkShape(1, n, draft.start);
    List<Token> columns = sections.getOrDefault("h", List.of());
    boolean fit =
        !columns.isEmpty()
            && columns.stream().allMatch(column -> column.text().length() == n - columns.size());
    draft.start.check(fit, "n = %d calls for k lines of n - k digits under '# H^transpose'", n);
    for (Token column : columns) {
      draft.grid.add(column);
      draft.grid.endRow();
    }
    draft.width = (long) n - columns.size();
    draft.transposed = true;
    draft.identity = new Draft.Identity(true, -1);
    draft.role = Role.PARITY_CHECK;
    draft.integersStated = true;
    sections
        .getOrDefault("k", List.of())
        .forEach(k -> draft.parameters = new Draft.Parameters(n, k.integer(), 0, k.place()));
    sections
        .getOrDefault("q", List.of())
        .forEach(q -> draft.state(Claim.of(q.integer(), q.place())));
    sections
        .getOrDefault("s", List.of())
        .forEach(syndrome -> draft.finish = record -> posing(record, syndrome));
  }

  /** As H starts with the identity, the syndrome followed by zeros is a word with that syndrome. */
  private static CodeRecord posing(CodeRecord record, Token syndrome) {
    LinearCode code = record.code();
    int[] digits = syndrome.text().chars().map(c -> c - '0').toArray();
    boolean fits =
        digits.length == record.rows().length
            && IntStream.of(digits).allMatch(digit -> digit < code.field().order());
    syndrome.check(fits, "is no syndrome of a %s", code);
    Optional<int[]> word = Optional.of(Arrays.copyOf(digits, code.length()));
    return new CodeRecord(record.name(), record.line(), record.role(), record.rows(), code, word);
  }
}
