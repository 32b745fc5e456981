package org.covrad.front.io;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.FirstPass.Topic;

/** MatrixMarket's coordinate and array forms, with the field line of the GAP package QDistRnd. */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile(
          "%+\\s*matrixmarket\\s+matrix\\s+(coordinate|array)\\s+((?:unsigned-)?integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)[\\s,;]*");
  private static final Pattern FORMAT =
      Pattern.compile(
          "^%+\\s*(?:(?:Field:.*)?Format:\\s*|(?i:(?:format\\W+)?(?=(?:power|additive|vector)int$)))(\\w+)");
  private static final Map<String, Integers> FORMATS =
      Map.of(
          "powerint",
          Integers.POWERS,
          "additiveint",
          Integers.RESIDUES,
          "vectorint",
          Integers.DIGITS);

  private final Lines lines;
  private final Draft draft;
  private final String symmetry;
  private final BitSet filled = new BitSet();

  private MatrixMarket(Lines lines, Draft draft, String symmetry) {
    this.lines = lines;
    this.draft = draft;
    this.symmetry = symmetry;
  }

  static boolean startsAt(Line line) {
    return line.first() == Lexer.END && line.head().matches("(?i)%{1,2}\\s*MatrixMarket\\b.*");
  }

  static void read(Lines lines, Draft draft, FirstPass survey) {
    Token first = lines.next().token();
    Matcher banner = BANNER.matcher(first.text().toLowerCase(Locale.ROOT));
    draft.start.check(
        !first.text().contains("complex"),
        "a MatrixMarket file of type complex holds a quantum code's stabilizer, not a classical linear code");
    draft.start.check(
        banner.matches(),
        "expected '%%%%MatrixMarket matrix coordinate integer general' or the like");
    boolean pattern = banner.group(2).equals("pattern");
    // The negative of an exponent would be another element.
    draft.integers =
        pattern
            ? Integers.DIGITS
            : banner.group(3).startsWith("skew") ? Integers.PRIME_FIELD : Integers.MATRIX_MARKET;
    Heading comments = new Heading();
    for (; lines.nextIs(line -> line.first() == Lexer.END); comments.read(lines.next())) {
      Matcher format = FORMAT.matcher(lines.head(0));
      if (format.find()) {
        draft.integers = FORMATS.get(format.group(1).toLowerCase(Locale.ROOT));
        draft.integersStated = true;
        lines
            .peek(0)
            .token()
            .check(
                draft.integers != null && !lines.head(0).matches(".*PrimitiveP[^^]*PowerInt"),
                "is a format that covrad does not read");
      }
    }
    comments.describe(draft);
    new MatrixMarket(lines, draft, banner.group(3))
        .readValues(banner.group(1).equals("array"), pattern);
    // Exponents are QDistRnd's, which writes a field line and integer coordinates, all below q - 1.
    Claim field = comments.facts.field;
    boolean usual =
        field != null && field.firm() && banner.group().matches(".*coordinate\\s+integer.*");
    draft.integersDoubt =
        !usual
            ? first
            : draft.grid.tokens.stream()
                .filter(token -> token.text().equals("" + (field.q() - 1)))
                .findFirst()
                .orElse(survey.topics.get(Topic.DIGITS));
  }

  private void readValues(boolean array, boolean pattern) {
    List<Token> shape = record(array ? 2 : 3);
    Place header = shape.get(0).place();
    int height = shape.get(0).integer();
    draft.width = shape.get(1).integer();
    draft.grid = Grid.zeros(height, draft.width, header);
    header.check(
        symmetry.equals("general") || height == draft.width,
        "a %s matrix must be square",
        symmetry);
    for (int j = 0; array && j < draft.width; j++) {
      for (int i = symmetry.equals("general") ? 0 : symmetry.equals("symmetric") ? j : j + 1;
          i < height;
          i++) {
        put(i, j, record(1).get(0));
      }
    }
    for (int left = array ? 0 : shape.get(2).integer(); left > 0; left--) {
      List<Token> entry = record(pattern ? 2 : 3);
      int i = entry.get(0).integer();
      int j = entry.get(1).integer();
      entry
          .get(0)
          .place()
          .check(
              i > 0 && i <= height && j > 0 && j <= draft.width,
              "row %d, column %d is outside the matrix",
              i,
              j);
      put(i - 1, j - 1, pattern ? new Token("1", entry.get(0).place()) : entry.get(2));
    }
    for (List<Token> surplus = nextLine(); !surplus.isEmpty(); surplus = nextLine()) {
      surplus
          .get(0)
          .place()
          .check(
              !surplus.get(0).text().matches("-?\\d.*"),
              "there are more entries than %s gives",
              header);
    }
  }

  private void put(int i, int j, Token token) {
    int width = (int) draft.width;
    token
        .place()
        .check(!filled.get(i * width + j), "row %d, column %d is given twice", i + 1, j + 1);
    filled.set(i * width + j);
    draft.grid.set(i, j, token.integer(), token.place());
    if (i != j && !symmetry.equals("general")) {
      filled.set(j * width + i);
      draft.grid.set(
          j, i, (symmetry.equals("symmetric") ? 1 : -1) * token.integer(), token.place());
    }
  }

  private List<Token> record(int size) {
    List<Token> tokens = nextLine();
    draft.start.check(!tokens.isEmpty(), "the matrix of this header ends before all its entries");
    tokens.get(0).place().check(tokens.size() == size, "expected %d numbers", size);
    return tokens;
  }

  /** The next line of this matrix; none where the file ends or another matrix starts. */
  private List<Token> nextLine() {
    List<Token> tokens = List.of();
    while (tokens.isEmpty() && lines.nextIs(line -> !startsAt(line))) {
      tokens = Lexer.entries(lines.next());
    }
    return tokens;
  }
}
