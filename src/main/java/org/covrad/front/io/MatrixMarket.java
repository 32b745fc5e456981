package org.covrad.front.io;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.notation.Regex;

/** MatrixMarket's coordinate and array forms, with the field line of the GAP package QDistRnd. */
final class MatrixMarket {
  private static final String BANNER =
      "%+\\s*matrixmarket\\s+matrix\\s+(coordinate|array)\\s+((?:unsigned-)?integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)[\\s,;]*";
  private static final String FORMAT =
      "%+\\s*(?:(?:Field:.*)?Format:\\s*\\w.*|(?i:(?:format\\W+)?(?:power|additive|vector)int))";
  private static final String COMPLEX =
      "a MatrixMarket file of type complex holds a quantum code's stabilizer, not a classical linear code";

  private MatrixMarket() {}

  static boolean startsAt(Text line) {
    return line.first() == Lexer.END && line.fits("(?i)%{1,2}\\s*MatrixMarket\\b.*");
  }

  static void read(Lines lines, Draft draft, FirstPass survey) {
    Text first = lines.next();
    Matcher banner = Regex.matcher(first.head().toLowerCase(Locale.ROOT), BANNER);
    first.check(!first.text().contains("complex"), COMPLEX);
    first.check(
        banner.matches(), "expected, say, 'MatrixMarket matrix coordinate integer general'");
    boolean pattern = banner.group(2).equals("pattern");
    int mirror = banner.group(3).equals("general") ? 0 : banner.group(3).contains("skew") ? -1 : 1;
    // The negative of an exponent would be another element.
    Integers values = mirror < 0 ? Integers.PRIME_FIELD : Integers.MATRIX_MARKET;
    draft.integers = pattern ? Integers.DIGITS : values;
    Heading comments = new Heading();
    for (; lines.nextIs(line -> line.first() == Lexer.END); comments.read(lines.next())) {
      if (lines.peek(0).fits(FORMAT)) {
        draft.integers = format(lines.peek(0));
        draft.integersStated = true;
      }
    }
    comments.describe(draft);
    readValues(lines, draft, banner.group(1).equals("array") ? 1 : pattern ? 2 : 3, mirror);
    // Exponents are QDistRnd's, which writes a field line and integer coordinates, all below q - 1.
    Claim field = comments.facts.field;
    boolean usual = field != null && field.firm() && first.fits("(?i).*coordinate\\s+integer.*");
    var high =
        draft.grid.tokens.stream().filter(token -> token.text().equals("" + (field.q() - 1)));
    draft.integersDoubt = usual ? high.findFirst().orElse(survey.topics.get(Topic.DIGITS)) : first;
  }

  private static Integers format(Text line) {
    boolean powers = line.fits("(?i)(?!.*PrimitiveP[^^]*$).*\\bpowerint\\b.*");
    boolean residues = line.fits("(?i).*\\badditiveint\\b.*");
    line.quoting(powers || residues || line.fits("(?i).*\\bvectorint\\b.*"), "is no known format");
    return powers ? Integers.POWERS : residues ? Integers.RESIDUES : Integers.DIGITS;
  }

  /** Each line has that many numbers. The mirror image of an entry is that multiple of it. */
  private static void readValues(Lines lines, Draft draft, int size, int mirror) {
    List<Text> shape = next(lines);

    draft.start.check(shape.size() == (size == 1 ? 2 : 3), "expected the sizes under this header");
    int height = shape.get(0).integer();
    int width = shape.get(1).integer();
    Grid grid = Grid.zeros(height, width, shape.get(0));
    draft.grid = grid;
    draft.width = width;
    draft.start.check(mirror == 0 || height == width, "a symmetric matrix must be square");
    long triangle = mirror == 0 ? grid.size : (grid.size + (long) mirror * height) / 2;
    BitSet filled = new BitSet();
    int i = mirror < 0 ? 1 : 0;
    int j = 0;
    for (long left = size == 1 ? triangle : shape.get(2).integer(); left > 0; left--) {
      List<Text> entry = next(lines);
      draft.start.check(!entry.isEmpty(), "the matrix of this header ends before all its entries");
      Text at = entry.get(0);
      at.check(entry.size() == size, "expected %d numbers", size);
      // An array goes down each column, from the top or from the diagonal.
      boolean below = size == 1 && i >= height;
      j = size > 1 ? entry.get(1).integer() - 1 : below ? j + 1 : j;
      i = size > 1 ? at.integer() - 1 : !below ? i : mirror == 0 ? 0 : mirror > 0 ? j : j + 1;
      at.check(i >= 0 && i < height && j >= 0 && j < width, "this entry is outside the matrix");
      at.check(!filled.get(i * width + j), "this entry is given twice");
      Text value = size == 2 ? at.with("1") : entry.get(size - 1);
      if (mirror != 0) {
        filled.set(j * width + i);
        grid.set(j * width + i, mirror * value.integer(), value);
      }
      filled.set(i * width + j);
      grid.set(i++ * width + j, value.integer(), value);
    }
    for (List<Text> rest = next(lines); !rest.isEmpty(); rest = next(lines)) {
      rest.get(0)
          .check(!rest.get(0).fits("-?\\d.*"), "there are more entries than the header gives");
    }
  }

  /** The next line of this matrix; none where the file ends or another matrix starts. */
  private static List<Text> next(Lines lines) {
    List<Text> tokens = List.of();
    while (tokens.isEmpty() && lines.nextIs(line -> !startsAt(line))) {
      tokens = Lexer.entries(lines.next());
    }
    return tokens;
  }
}
