package org.covrad.front.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Claims.Integers;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.FileHints.Topic;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.Resolver;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/** MatrixMarket's coordinate and array forms, with the field line of the GAP package QDistRnd. */
final class MatrixMarket {
  private static final Pattern START = Pattern.compile("(?i)%{1,2}\\s*MatrixMarket\\b");
  private static final Pattern BANNER =
      Pattern.compile(
          "%+\\s*matrixmarket\\s+matrix\\s+(coordinate|array)"
              + "\\s+(integer|unsigned-integer|real|double|pattern|complex)"
              + "\\s+(general|symmetric|skew-symmetric|hermitian)[\\s,;]*");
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
  private final boolean pattern;
  private final String symmetry;
  private final Map<Long, Token> entries = new LinkedHashMap<>();
  private Place header;
  private long height;
  private long width;

  private MatrixMarket(Lines lines, boolean pattern, String symmetry) {
    this.lines = lines;
    this.pattern = pattern;
    this.symmetry = symmetry;
  }

  static boolean startsAt(Line line) {
    return line.text().charAt(line.indent()) == '%' && START.matcher(line.head(0)).lookingAt();
  }

  static CodeRecord read(Lines lines, Claims claims, ReadOptions options) {
    Line first = lines.next();
    Place start = first.start();
    Matcher banner = BANNER.matcher(first.head(0).toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw start.error("expected '%%MatrixMarket matrix coordinate integer general' or the like");
    }
    if (banner.group(2).equals("complex") || banner.group(3).equals("hermitian")) {
      throw start.error(
          "a MatrixMarket file of type complex holds the two halves of a quantum code's"
              + " stabilizer, not a classical linear code");
    }
    boolean pattern = banner.group(2).equals("pattern");
    claims.integers = pattern ? Integers.DIGITS : Integers.MATRIX_MARKET;
    boolean array = banner.group(1).equals("array");
    Line second = lines.peek(0);
    while (lines.peek(0) != null && lines.peek(0).isComment()) {
      readComment(lines.next(), claims);
    }
    MatrixMarket file = new MatrixMarket(lines, pattern, banner.group(3));
    Draft draft = file.matrix(array, start);
    claims.header = file.header;
    claims.length = file.width;
    if (file.symmetry.equals("skew-symmetric")) {
      // The negative of an exponent would be another element.
      claims.integers = Integers.PRIME_FIELD;
    }
    if (claims.integers == Integers.MATRIX_MARKET && options.entries() == null) {
      String form = banner.group(1) + " " + banner.group(2);
      Token sign =
          !form.equals("coordinate integer")
              ? new Token(form, start)
              : claims.field == null && second.head(0).equals("%")
                  ? new Token("%", second.start())
                  : claims.hints.on(Topic.DIGITS);
      weighExponents(draft, claims, options, array, sign);
    }
    return Resolver.resolve(draft, claims, options);
  }

  /**
   * Exponents are QDistRnd's, which writes integer coordinates, and -1 if it writes a zero.
   *
   * @param sign what suggests another writer, such as SciPy's empty comment; or null
   */
  private static void weighExponents(
      Draft draft, Claims claims, ReadOptions options, boolean array, Token sign) {
    boolean shown =
        (claims.hints.on(Topic.EXPONENTS) != null && claims.hints.on(Topic.DIGITS) == null)
            || draft.tokens.stream().anyMatch(token -> token.text().equals("-1"));
    claims.digitsHint = shown ? null : sign;
    if (claims.field == null
        && options.q() != null
        && FieldNotation.of(options.q(), List.of()).degree() > 1) {
      boolean digits = array && !shown;
      claims.integers = digits ? Integers.DIGITS : claims.integers;
      claims.notes.add(
          digits
              ? "the values were read as digits, not as exponents"
              : "the values were read as exponents: 0 is one, and -1 is zero");
    }
  }

  private static void readComment(Line line, Claims claims) {
    Prose.readComment(line, claims);
    Matcher format = FORMAT.matcher(line.head(0));
    if (format.find()) {
      claims.integers = FORMATS.get(format.group(1).toLowerCase(Locale.ROOT));
      claims.integersPlace = line.start();
      if (claims.integers == null) {
        throw line.start().error("cannot read values in the format " + format.group(1));
      }
      if (claims.integers == Integers.POWERS
          && claims.field != null
          && claims.field.modulus() != null
          && claims.field.modulus().size() == 2) {
        throw line.start().error("over a prime field, exponents are read only without PrimitiveP");
      }
    }
  }

  private Draft matrix(boolean array, Place banner) {
    List<Token> shape = record(array ? 2 : 3, banner, "its line of sizes");
    header = shape.get(0).place();
    height = shape.get(0).natural("the number of rows");
    width = shape.get(1).natural("the number of columns");
    InputLimits.checkShape(height, width, header);
    if (!symmetry.equals("general") && height != width) {
      throw header.error("a " + symmetry + " matrix must be square");
    }
    if (array) {
      readArray();
    } else {
      readCoordinates(shape.get(2).natural("the number of entries"));
    }
    for (List<Token> surplus = nextLine(); surplus != null; surplus = nextLine()) {
      if (surplus.get(0).startsWithDigit()
          || (array && Expression.parse(surplus.get(0).text()) != null)) {
        throw surplus.get(0).place().error("there are more entries than " + header + " gives");
      }
    }
    Draft draft = Draft.zeros(height, width, header);
    entries.forEach((cell, value) -> draft.set((int) (cell / width), (int) (cell % width), value));
    return draft;
  }

  private void readArray() {
    for (long j = 0; j < width; j++) {
      long top = symmetry.equals("general") ? 0 : symmetry.equals("symmetric") ? j : j + 1;
      for (long i = top; i < height; i++) {
        put(i, j, record(1, header, "all its entries").get(0));
      }
    }
  }

  private void readCoordinates(long count) {
    if (count > height * width) {
      throw header.error(count + " entries do not fit in " + height + " x " + width);
    }
    for (long read = 0; read < count; read++) {
      List<Token> entry = record(pattern ? 2 : 3, header, "entry " + (read + 1) + " of " + count);
      Token value = pattern ? new Token("1", entry.get(0).place()) : entry.get(2);
      put(index(entry.get(0), height, "row"), index(entry.get(1), width, "column"), value);
    }
  }

  private static long index(Token token, long range, String kind) {
    long index = token.natural("a " + kind + " number");
    if (index < 1 || index > range) {
      throw token.place().error(kind + " " + index + " is not from 1 to " + range);
    }
    return index - 1;
  }

  private void put(long i, long j, Token value) {
    long number = value.integer();
    if (entries.put(i * width + j, value) != null) {
      throw value.place().error("row " + (i + 1) + ", column " + (j + 1) + " is given twice");
    }
    if (i != j && !symmetry.equals("general")) {
      Token negated = new Token(String.valueOf(-number), value.place());
      entries.put(j * width + i, symmetry.equals("symmetric") ? value : negated);
    }
  }

  private List<Token> record(int size, Place promise, String what) {
    List<Token> tokens = nextLine();
    if (tokens == null) {
      throw promise.error("the matrix of this header ends before " + what);
    }
    if (tokens.size() != size) {
      throw tokens.get(0).place().error("expected " + size + " numbers, not " + tokens.size());
    }
    return tokens;
  }

  /** The next line of this matrix, or null where the file ends or another matrix starts. */
  private List<Token> nextLine() {
    return lines.nextTokens(MatrixMarket::startsAt);
  }
}
