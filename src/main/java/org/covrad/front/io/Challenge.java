package org.covrad.front.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Identity;
import org.covrad.front.io.Draft.Parameters;

/**
 * An instance from decodingchallenge.org: values under comments that name them. The k lines under
 * "H^transpose" are the columns of H that follow the identity.
 */
final class Challenge {
  private Challenge() {}

  static boolean startsAt(Lines lines) {
    boolean label = lines.peek(0).first() == Lexer.END && lines.peek(0).fits("#\\s*n");
    return label && Lexer.isDigits(lines.head(1)) && lines.head(2).startsWith("#");
  }

  static void read(Lines lines, Draft draft) {
    Text label = lines.next();
    int n = Lexer.entries(lines.next()).get(0).integer();
    while (lines.nextIs(line -> !startsAt(lines))) {
      Text line = lines.next();
      Text value = line.with(line.text().strip());
      boolean last = !lines.nextIs(next -> next.first() != Lexer.END);
      if (line.first() == Lexer.END) {
        label = line;
      } else if (label.fits("(?i)#\\s*h\\^t.*")) {
        draft.grid.addRow(line);
      } else if (last && label.fits("(?i)#\\s*s(?:\\^t.*|yndrome.*)?")) {
        draft.finish = record -> posing(record, value);
      } else if (last && label.fits("(?i)#\\s*q")) {
        draft.state(new Claim(value.integer(), value, true));
      } else if (last && label.fits("(?i)#\\s*k")) {
        draft.parameters = new Parameters(n, value.integer(), 0, value);
      } else {
        label.quoting(last && label.fits("(?i)#\\s*(?:seed|w)"), "is a section that is not read");
      }
    }
    InputLimits.checkShape(1, n, draft.start);
    draft.width = (long) n - draft.grid.rows.size();
    String why = "n = %d calls for k lines of n - k digits under '# H^transpose'";
    draft.start.check(draft.grid.size > 0 && draft.grid.width(0) == draft.width, why, n);
    draft.transposed = true;
    draft.identity = new Identity(true, "");
    draft.role = Role.PARITY_CHECK;
    draft.integersStated = true;
  }

  /** As H starts with the identity, the syndrome followed by zeros is a word with that syndrome. */
  private static CodeRecord posing(CodeRecord record, Text syndrome) {
    LinearCode code = record.code();
    int[] digits = syndrome.text().chars().map(c -> Character.digit(c, 10)).toArray();
    boolean fit = IntStream.of(digits).allMatch(x -> x >= 0 && x < code.field().order());
    syndrome.quoting(fit && digits.length == record.rows().length, "is no syndrome of a %s", code);
    Optional<int[]> word = Optional.of(Arrays.copyOf(digits, code.length()));
    return new CodeRecord(record.name(), record.line(), record.role(), record.rows(), code, word);
  }
}
