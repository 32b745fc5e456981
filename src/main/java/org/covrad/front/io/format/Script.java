package org.covrad.front.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Claims.Integers;
import org.covrad.front.io.draft.ElementNames;
import org.covrad.front.io.draft.ElementNames.Meaning;
import org.covrad.front.io.draft.FieldClaim;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;
import org.covrad.front.notation.Expression;

/**
 * Follows the source code around a matrix in Sage, GAP, Magma and NumPy. Nothing is run: we know
 * the calls that make a field, a matrix or a code, and refuse a matrix that any other call touches.
 */
final class Script {
  private static final int MAX_VARIABLES = 1000;

  /** "G =", "F<w> :=" or "F.<a> =". */
  static final Pattern ASSIGNMENT =
      Pattern.compile(
          "\\s*(?:self\\.)?(?<name>\\p{L}\\w*+)\\s*(?:\\.?<\\s*(?<root>\\p{L}\\w*)\\s*,?>\\s*)?(?<operator>:?=)(?!=)");

  private static final Pattern CODE_MAKER =
      Pattern.compile(
          "(?<generator>LinearCode|GeneratorMatCode|sub)"
              + "|CheckMatCode|from_parity_check_matrix|LinearCodeFromCheckMatrix");
  private static final Pattern CODE_CALL = Pattern.compile("\\b(?:" + CODE_MAKER + ")\\s*[(<]");
  private static final Set<String> DUALS = Set.of("Dual", "DualCode", "dual_code");
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "[Mm]atrix|[KR]?MatrixSpace|ImmutableMatrix|(?:as)?array|np|numpy|codes|return|ZZ"
              + "|(?:Vector|K)Space|galois|GF2|PowerSequence|over|[(),<>|!.]");
  private static final Pattern NAME = Pattern.compile("(?<![\\w.'\"])\\p{L}\\w*+(?!\\s*=|\\.1)");
  private static final Pattern TOKEN = Pattern.compile("\\p{L}\\w*|\\d{1,18}|\\S");
  private static final Pattern NOISE =
      Pattern.compile(
          "\"[^\"]*\"|\\b(?:dtype|sparse|immutable)\\s*=\\s*[\\w.']+"
              + "|\\.astype\\((?:np\\.)?u?int\\d{0,2}\\)|\\.(?:copy|tolist)\\(\\)");
  private static final Pattern WHERE = Pattern.compile("\\bwhere\\s+\\w+\\s*(?::=|is)(.*)");
  private static final Pattern ROOT =
      Pattern.compile("\\s*Roots?\\((.*)\\)\\s*(?:\\[1, ?1\\])?\\s*");
  private static final String SCALAR = "(Z\\([\\d^, ]+\\)(?:\\^\\d+)?)";
  private static final Pattern ONE = Pattern.compile("One\\(\\s*GF\\(([\\d^, ]+)\\)\\s*\\)");
  private static final Pattern FACTOR =
      Pattern.compile("\\*\\s*" + SCALAR + "|" + SCALAR + "\\s*\\*");

  /** The repr of an array of the package galois, whose integers are as ours. */
  private static final Pattern GALOIS = Pattern.compile("^\\s*GF\\(\\s*$|order=(\\d+(?:\\^\\d+)?)");

  private static final Pattern GENERATOR = Pattern.compile("(.*)\\.(?:gen\\(\\)|[01])");
  private static final Pattern PRIMITIVE = Pattern.compile("Primitive(?:Element|Root)\\((.*)\\)");
  private static final Pattern SPACE = Pattern.compile("(?:[KR]?Matrix|Vector|K)Space\\(.*\\)");

  /** The text of the variables that hold an integer, a field, a matrix space or a polynomial. */
  private final Map<String, String> variables = new HashMap<>();

  private ElementNames symbols = new ElementNames();

  /** The names as they are defined now. Later definitions do not change the returned object. */
  ElementNames symbols() {
    return symbols;
  }

  private String expand(String text) {

    StringBuilder expanded = new StringBuilder();
    Matcher name = NAME.matcher(text);
    while (name.find() && expanded.length() <= InputLimits.STATEMENT) {
      name.appendReplacement(
          expanded, Matcher.quoteReplacement(variables.getOrDefault(name.group(), name.group())));
    }
    return name.appendTail(expanded).length() > InputLimits.STATEMENT ? "?" : expanded.toString();
  }

  /** Follows an assignment whose value holds no matrix, and returns the field that it makes. */
  FieldClaim define(Matcher assignment, String value, Place place) {
    String name = assignment.group("name");
    String text = expand(value).strip();
    FieldClaim field = fieldIn(text, place);
    Expression sum = Expression.parse(text);
    variables.remove(name);
    boolean worthKeeping = field != null || sum != null || SPACE.matcher(text).matches();
    if (worthKeeping && variables.size() < MAX_VARIABLES && (sum == null || !isGap(sum))) {
      variables.put(name, text);
    }
    symbols = symbols.copy();
    symbols.define(name, meaning(value.strip(), sum, place));
    if (assignment.group("root") != null) {
      variables.remove(assignment.group("root"));
      symbols.define(assignment.group("root"), new Meaning(field, null));
    }
    return field;
  }

  /** Drops the value of a variable that is changed in place. */
  void forget(String name) {
    variables.remove(name);
  }

  private static boolean isGap(Expression sum) {
    return !sum.isInteger() && sum.terms().stream().allMatch(term -> term.name() == null);
  }

  private Meaning meaning(String value, Expression sum, Place place) {
    if (sum != null && isGap(sum)) {
      return new Meaning(null, sum);
    }
    Matcher generator = GENERATOR.matcher(value);
    if (generator.matches()) {
      return new Meaning(fieldIn(expand(generator.group(1)), place), null);
    }
    Matcher primitive = PRIMITIVE.matcher(value);
    FieldClaim field = primitive.matches() ? fieldIn(expand(primitive.group(1)), place) : null;
    boolean conway = field != null && field.q() > 0 && List.of().equals(field.modulus());
    return new Meaning(null, conway ? Expression.parse("Z(" + field.q() + ")") : null);
  }

  /** The field that the whole text makes, or null. A ring is refused only where it is used. */
  private static FieldClaim fieldIn(String text, Place place) {
    Matcher field = FieldClaim.IN_SOURCE.matcher(text.strip());
    try {
      return field.matches() ? FieldClaim.inSource(field, place) : null;
    } catch (InputException ring) {
      return FieldClaim.unknown(place);
    }
  }

  /** Whether the text makes a code from a matrix. */
  static boolean makesCode(String text) {
    return CODE_CALL.matcher(text).find();
  }

  /** Whether we can follow the text that stands before a matrix. */
  boolean understands(String before, Place place) {
    return apply(before, true, "=", place, new Claims(new FileHints())) == null;
  }

  /**
   * Adds what the text on one side of a matrix says to its claims.
   *
   * @param operator that of the assignment, which tells Magma from Sage; or empty
   */
  void follow(String source, boolean before, String operator, Place place, Claims claims) {
    String word = apply(source, before, operator, place, claims);
    if (word != null) {
      claims.failToFollow(word, place);
    }
  }

  /** Does that, and returns the first word that we cannot follow, or null. */
  private String apply(String source, boolean before, String operator, Place place, Claims claims) {
    String text;
    try {
      text = ONE.matcher(expand(readWhere(source, place, claims))).replaceAll("Z($1)^0");
      text = readFactor(readFields(text, place, claims), place, claims);
    } catch (InputException fault) {
      claims.fail(fault);
      return null;
    }
    List<Long> sizes = new ArrayList<>();
    boolean dual = false;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      Matcher maker = CODE_MAKER.matcher(word);
      if (maker.matches()) {
        claims.stateRole(maker.group(1) != null ? Role.GENERATOR : Role.PARITY_CHECK, place);
      } else if (DUALS.contains(word)) {
        dual = !dual;
      } else if (before && Tokens.isDigits(word) && sizes.size() < 2) {
        sizes.add(Long.valueOf(word));
      } else if (word.matches("[vV]ector|Codeword") && before) {
        claims.title = "vector";
      } else if (word.matches("[FK]") && before && claims.field == null) {
        claims.unseenField = word;
        claims.integers = Integers.PRIME_FIELD;
      } else if (!NEUTRAL.matcher(word).matches()) {
        return word;
      }
    }
    if (dual && claims.rolePlace == null) {
      return "Dual";
    }
    if (dual) {
      claims.stateRole(claims.role.other(), place);
    }
    return sizes.isEmpty() ? null : readSizes(sizes, text, operator, place, claims);
  }

  /** Magma's "where w := Root(x^2 + x + 1)[1,1]". */
  private String readWhere(String text, Place place, Claims claims) {
    Matcher where = WHERE.matcher(text);
    if (!where.find()) {
      return text;
    }
    Matcher root = ROOT.matcher(where.group(1));
    if (root.matches()) {
      int q = claims.field == null ? 0 : claims.field.q();
      claims.field = new FieldClaim(q, Expression.polynomial(root.group(1)), place, true);
    } else {
      FieldClaim field = meaning(where.group(1).strip(), null, place).field();
      if (field == null) {
        return text;
      }
      claims.stateField(field);
    }
    return text.substring(0, where.start());
  }

  private static String readFields(String source, Place place, Claims claims) {
    Matcher galois = GALOIS.matcher(source);
    if (galois.find()) {
      if (galois.group(1) != null) {
        claims.stateField(FieldClaim.inProse("GF(" + galois.group(1), place, true));
      }
      return NOISE.matcher(galois.replaceFirst(" ")).replaceAll(" ");
    }
    Matcher field = FieldClaim.IN_SOURCE.matcher(source);
    while (field.find()) {
      claims.stateField(FieldClaim.inSource(field, place));
      claims.integers = field.group("galois") != null ? Integers.DIGITS : Integers.PRIME_FIELD;
    }
    return NOISE.matcher(field.replaceAll(" ")).replaceAll(" ");
  }

  private static String readFactor(String text, Place place, Claims claims) {
    Matcher factor = FACTOR.matcher(text);
    if (!factor.find() || claims.factor != null) {
      return text;
    }
    claims.factor = new Token(factor.group(factor.group(1) != null ? 1 : 2), place);
    return factor.replaceFirst(" ");
  }

  /** One size alone is the number of rows in Sage, and of columns in Magma. */
  private static String readSizes(
      List<Long> sizes, String text, String operator, Place place, Claims claims) {
    boolean vectors = text.contains("VectorSpace") || text.contains("KSpace");
    sizes.subList(vectors ? 1 : sizes.size(), sizes.size()).clear();
    boolean magma = operator.equals(":=") || text.contains("<") || vectors;
    boolean sage = !magma && (operator.equals("=") || text.contains("matrix"));
    if (sizes.size() == 1 && !magma && !sage) {
      return sizes.get(0).toString();
    }
    long height = sizes.size() == 2 || sage ? sizes.get(0) : claims.rows;
    long width = sizes.size() == 2 || magma ? sizes.get(sizes.size() - 1) : claims.length;
    claims.stateShape(height, width, place);
    claims.mayBeFlat = true;
    return null;
  }
}
