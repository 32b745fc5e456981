package org.covrad.front.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.Resolver;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/**
 * An instance from decodingchallenge.org: values under comments that name them. The k lines under
 * "H^transpose" are the columns of H that follow the identity.
 */
final class Challenge {
  private static final Pattern LENGTH = Pattern.compile("#\\s*n");

  private Challenge() {}

  static boolean startsAt(Lines lines) {
    Line line = lines.peek(0);
    return line.text().charAt(line.indent()) == '#'
        && LENGTH.matcher(line.head(0)).matches()
        && Tokens.isDigits(lines.head(1))
        && lines.head(2).startsWith("#");
  }

  static CodeRecord read(Lines lines, Claims claims, ReadOptions options) {
    lines.next();
    Token length = new Token(lines.head(0), lines.next().start());
    claims.header = length.place();
    claims.length = length.natural("n");
    claims.integersPlace = claims.header;
    InputLimits.checkShape(1, claims.length, claims.header);
    List<Token> columns = List.of();
    List<Token> syndrome = List.of();
    while (lines.peek(0) != null && !startsAt(lines)) {
      Line label = lines.next();
      String key = label.head(label.indent() + 1).toLowerCase(Locale.ROOT);
      List<Token> values = section(lines);
      if (key.startsWith("h^t") && columns.isEmpty()) {
        columns = values;
        claims.stateRole(Role.PARITY_CHECK, label.start());
      } else if (key.startsWith("s^t") || key.startsWith("syndrome")) {
        syndrome = values;
      } else if (key.equals("k") && values.size() == 1) {
        claims.dimension = values.get(0).natural("k");
      } else if (key.equals("q") && values.size() == 1) {
        claims.stateOrder(values.get(0).natural("q"), values.get(0).place());
      } else if (values.size() > (key.equals("seed") || key.equals("w") ? 1 : 0)) {
        throw label.start().error("cannot read this section of a decoding challenge");
      }
    }
    if (columns.isEmpty()) {
      throw claims.header.error("this decoding challenge has no section '# H^transpose'");
    }
    Draft matrix = matrix(columns, claims);
    if (!syndrome.isEmpty()) {
      claims.word = Optional.of(word(syndrome, matrix.rows.size(), claims.length));
    }
    CodeRecord code = Resolver.resolve(matrix, claims, options);
    int q = code.code().field().order();
    if (claims.word.stream().flatMapToInt(Arrays::stream).anyMatch(digit -> digit >= q)) {
      throw syndrome.get(0).place().error("the syndrome has a digit outside GF(" + q + ")");
    }
    return code;
  }

  /** The lines up to the next comment, each as one run of digits. */
  private static List<Token> section(Lines lines) {
    List<Token> values = new ArrayList<>();
    while (lines.peek(0) != null && !lines.head(0).startsWith("#")) {
      Line line = lines.next();
      String digits = line.text().strip();
      int count = (int) digits.chars().takeWhile(c -> Tokens.isDigit((char) c)).count();
      if (count < digits.length()) {
        throw line.at(line.indent() + count).error("a decoding challenge has only digits here");
      }
      values.add(new Token(digits, line.start()));
    }
    return values;
  }

  private static Draft matrix(List<Token> columns, Claims claims) {
    long redundancy = claims.length - columns.size();
    for (Token column : columns) {
      if (column.text().length() != redundancy) {
        String shape =
            "n = " + claims.length + " and " + columns.size() + " lines call for " + redundancy;
        throw column.error("has " + column.text().length() + " digits, but " + shape);
      }
    }
    InputLimits.checkShape(redundancy, claims.length, claims.header);
    Draft draft = Draft.zeros(redundancy, claims.length, columns.get(0).place());
    for (int i = 0; i < redundancy; i++) {
      draft.set(i, i, new Token("1", claims.header));
      for (int j = 0; j < columns.size(); j++) {
        Token column = columns.get(j);
        Place place = new Place(column.place().line(), column.place().column() + i);
        draft.set(i, (int) redundancy + j, new Token(column.text().substring(i, i + 1), place));
      }
    }
    return draft;
  }

  /** As H starts with the identity, the syndrome followed by zeros is a word with that syndrome. */
  private static int[] word(List<Token> syndrome, int redundancy, long length) {
    Token line = syndrome.get(syndrome.size() - 1);
    if (syndrome.size() > 1 || line.text().length() != redundancy) {
      throw line.place().error("expected a syndrome of " + redundancy + " digits");
    }
    return Arrays.copyOf(line.text().chars().map(c -> c - '0').toArray(), (int) length);
  }
}
