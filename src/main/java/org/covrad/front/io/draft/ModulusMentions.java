package org.covrad.front.io.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.Field;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/** The polynomials in a file that may be the modulus of a field. */
final class ModulusMentions {
  private static final String TERM =
      "(?:(?:\\d{1,5} ?\\*? ?)?\\\\?(?:alpha|beta|gamma|omega|theta|zeta|xi|\\p{L})\\d?(?!\\p{L})"
          + "(?: ?(?:\\^|\\*\\*) ?\\{?\\d{1,2}\\}?)?|\\d{1,5})";
  private static final Pattern POLYNOMIAL =
      Pattern.compile("(?<![\\w^\\\\])" + TERM + "(?: {0,9}[-+=] {0,9}-?" + TERM + "){1,20}");
  private static final Pattern MODULUS =
      Pattern.compile(
          "(?i)(?:modulus|irreducible|(?:prim|irr|min|defining|field|reduc)\\w{0,9}[ _]?poly|(?<!generator |check )\\bpoly(?=\\w{0,6}\\W{0,2}[:=\\d])"
              + "|\\b(?-i:gf)\\([^()]{1,80},\\s?\\d+(?=,\\s?\\d+\\))"
              + "|(?<!primitive |square )root of(?! unity))\\w*+(?:\\W{0,9}?(?<value>0[xb]\\w{1,17}|\\[[-\\d, ]{1,99}\\]|\\d[\\d, ]{0,99}))?");
  private static final Pattern OTHER_POLYNOMIAL =
      Pattern.compile("(?i)(?:generat\\w+|check)[ _]poly|\\b[gh]\\(x\\)|weight");
  private static final Pattern SOURCE = Pattern.compile("^\\s*[\\w.<>]+\\s*:?=|Root\\(");
  private static final int MAX_KEPT = 1000;

  /** Each is a polynomial's coefficients, one integer that encodes them, or empty if unknown. */
  private record Modulus(List<Integer> coefficients, boolean inSource) {}

  private final Map<Modulus, Token> moduli = new LinkedHashMap<>();

  void addAll(ModulusMentions other) {
    moduli.putAll(other.moduli);
  }

  /** Searches a line's plain text, and says whether it may hold such a thing. */
  boolean search(String text, Line line) {
    boolean powers = text.contains("^") || text.contains("**");
    boolean sums = false;
    boolean any = false;
    if (powers) {
      boolean inSource = SOURCE.matcher(text).find();
      for (Matcher found = POLYNOMIAL.matcher(text); found.find(); ) {
        sums = true;
        List<Integer> polynomial = relation(found.group());
        if (polynomial != null
            && polynomial.size() > 2
            && !OTHER_POLYNOMIAL.matcher(FileHints.before(found, text)).find()) {
          any = true;
          addModulus(polynomial, inSource, FileHints.hint(line, found));
        }
      }
    }
    Matcher named = MODULUS.matcher(text);
    boolean isNamed = named.find();
    if (!any && isNamed && !text.toLowerCase(Locale.ROOT).contains("conway")) {
      String value = named.group("value") == null ? "" : named.group("value").strip();
      List<Integer> list =
          value.matches("0x\\p{XDigit}{1,6}|[1-9]\\d{0,6}")
              ? List.of(Integer.decode(value))
              : Expression.polynomial(value);
      addModulus(
          list == null ? List.of() : list,
          SOURCE.matcher(text).find(),
          FileHints.hint(line, named));
    }
    return sums || isNamed;
  }

  private void addModulus(List<Integer> coefficients, boolean inSource, Token hint) {
    moduli.putIfAbsent(
        new Modulus(moduli.size() < MAX_KEPT ? coefficients : List.of(), inSource), hint);
  }

  /** The polynomial of "f = x^2 + 1" or of "a^2 = a + 1", or null. */
  private static List<Integer> relation(String text) {
    String[] sides = text.replace(" ", "").split("=", -1);
    for (int i = 0; i < sides.length; i++) {
      if (sides[i].contains("^") || sides[i].contains("**")) {
        String right = i + 1 < sides.length ? "+" + sides[i + 1] : "";
        String negated =
            right.replace("+-", "-").replace('+', '#').replace('-', '+').replace('#', '-');
        return Expression.polynomial(sides[i] + negated);
      }
    }
    return null;
  }

  /**
   * A hint of another modulus than this extension field's, or null.
   *
   * @param inSource whether a program made the field, so that its other fields do not count
   */
  Token againstModulus(Field field, boolean inSource) {
    for (Map.Entry<Modulus, Token> entry : moduli.entrySet()) {
      if (!(inSource && entry.getKey().inSource())
          && isOther(entry.getKey().coefficients(), field)) {
        return entry.getValue();
      }
    }
    return null;
  }

  private static boolean isOther(List<Integer> coefficients, Field field) {
    if (coefficients.size() < 2) {
      int own = 0;
      for (int i = field.degree(); i >= 0; i--) {
        own = own * field.characteristic() + field.modulus()[i];
      }
      return field.order() > 4 && !coefficients.equals(List.of(own));
    }
    try {
      List<Integer> reduced =
          coefficients.stream().map(c -> Math.floorMod(c, field.characteristic())).toList();
      return !FieldNotation.of(field.order(), reduced).equals(field);
    } catch (IllegalArgumentException noModulus) {
      return false;
    }
  }
}
