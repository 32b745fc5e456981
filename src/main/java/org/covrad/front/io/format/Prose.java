package org.covrad.front.io.format;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Claims.Integers;
import org.covrad.front.io.draft.FieldClaim;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.Decorations;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.notation.Expression;

/**
 * Reads headers, titles and comments. Only set phrases count: a comment may well speak of another
 * code, or of the field that a binary code was built from.
 */
final class Prose {
  private static final String PARAMETERS =
      "\\[\\s*(?<n>\\d{1,18})\\s*,\\s*(?<k>\\d{1,18})\\s*(?:,\\s*(?<d>\\d{1,9})\\s*|,[^\\[\\],]{1,20})?\\]";

  private static final Pattern Q_EXTENSION =
      Pattern.compile("([?!])\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,9})(?:\\s+(.*))?");

  /** Unlike a damaged binary row, it has a number above 1. */
  private static final Pattern Q_EXTENSION_START =
      Pattern.compile("[?!](?=.*(?:[2-9]|\\d\\d))\\s*\\d+\\s+\\d");

  /** LinCodeWeightInv's moduli, where they are not Conway's. */
  private static final Map<Integer, List<Integer>> Q_EXTENSION_MODULI =
      Map.of(
          9, List.of(2, 1, 1),
          25, List.of(2, 1, 1),
          49, List.of(3, 1, 1),
          64, List.of(1, 1, 0, 0, 0, 0, 1));

  /** The first line of a code as Magma, codetables.de, GUAVA and Sage print it. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?<step>\\[\\d+\\]:\\s*|an? (?:linear|cyclic) )?"
              + PARAMETERS
              + "[^\\[\\]]*?(?<magma>Linear Code)?\\s+over\\s+(?<field>.*)");

  private static final Pattern NOT_LINEAR =
      Pattern.compile(
          "(?i)(?:\\[\\d+\\]:\\s*)?[\\[(]+\\d.*(?:quantum code|additive code|code over IntegerRing).*"
              + "|stabili[sz]er matrix:?");
  private static final Pattern MATLAB_BLOCK =
      Pattern.compile("Columns? \\d+(?: (?:through|and|to) \\d+)?:?");
  private static final Pattern ROLE =
      Pattern.compile(
          "(?i)(?:an? |the |Construction from a stored )?"
              + "(?:(?<generator>generat(?:or|ing))|parity[- _]?check|check)[ _]matri(?:x|ces)"
              + "(?: [GH])?(?<rest>\\s*[:=.]?[\\s,;]*|,?\\s+(?:of|for|over)\\b.*)");
  private static final Pattern QUALIFIED =
      Pattern.compile("(?i)transpos|identity|omit|column|generator|check|" + RoleNames.DUAL);
  private static final Pattern OWN_HEADER =
      Pattern.compile("\\s*of an? " + PARAMETERS + " code over .*");
  private static final Pattern OVER =
      Pattern.compile(
          "(?i)(?:code|matrix|matrices|\\])(?:\\s+(?-i:[A-Z]))?\\s*,?\\s+(?:is\\s+)?(?:defined\\s+)?over\\s+(.*)");

  /** Words that may make it another code's field. */
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?i)binary|image|subfield|concatenat|trace|from|unlike|compar|instead|\\b(?:no|not|see|cf|than|other)\\b");

  private static final Pattern MODULUS_LINE =
      Pattern.compile(
          "(?i)(?:modulus|(?:primitive|irreducible|defining|field)[ _]polynomial)\\s*(?:is|[:=])?\\s*(?:\\w\\(\\w\\)\\s*=)?(.*\\p{L}.*?)[.;]?");
  private static final Pattern FIELD_LINE = Pattern.compile("(?i)field\\s*[:=]\\s*(.*)");
  private static final Pattern ORDER =
      Pattern.compile("(?:\\w\\s*[:=]\\s*\\d+[,; ]+){0,4}q(?:\\s*[:=]+\\s*|\\s+(?=\\d+$))(\\d.*)");
  private static final Pattern MENTION = Pattern.compile(PARAMETERS);
  private static final Pattern COMMENT_MARKS = Pattern.compile("^[#%/ \\t]+");
  private static final Pattern NAME = Pattern.compile("[#%/\\s]+name:\\s*");

  private Prose() {}

  /** Whether a line is the header of a code, which ends whatever came before it. */
  static boolean isHeader(String head) {
    if (head.startsWith("?") || head.startsWith("!")) {
      return Q_EXTENSION_START.matcher(head).lookingAt();
    }
    return head.contains(" over ")
        && (HEADER.matcher(head).matches() || NOT_LINEAR.matcher(head).matches());
  }

  /** The claims of a line for which {@link #isHeader} holds. */
  static Claims readHeader(String head, Place place, FileHints hints) {
    Claims claims = new Claims(hints);
    claims.header = place;
    claims.titled = true;
    if (head.startsWith("?") || head.startsWith("!")) {
      readQExtension(head, claims);
    } else {
      readCodeHeader(head, claims);
    }
    claims.promisesMatrix |= claims.fault != null;
    return claims;
  }

  private static void readQExtension(String head, Claims claims) {
    Matcher header = Q_EXTENSION.matcher(head);
    if (!header.matches()) {
      claims.fail(claims.header.error("expected a Q-Extension header, '? rows n q name'"));
      return;
    }
    int q = Integer.parseInt(header.group(4));
    claims.stateShape(
        Long.parseLong(header.group(2)), Long.parseLong(header.group(3)), claims.header);
    claims.stateOrder(q, claims.header);
    claims.usualModulus = Q_EXTENSION_MODULI.getOrDefault(q, List.of());
    claims.integers = header.group(1).equals("!") ? Integers.EXPONENTS : Integers.DIGITS;
    claims.integersPlace = claims.header;
    claims.wholeNumbers = q >= 10;
    claims.name = header.group(5);
    claims.promisesMatrix = true;
  }

  private static void readCodeHeader(String head, Claims claims) {
    Matcher header = HEADER.matcher(head);
    if (NOT_LINEAR.matcher(head).matches() || !header.matches()) {
      claims.fail(notLinear(claims.header));
      return;
    }
    stateParameters(header, claims, claims.header);
    claims.field = firmField(header.group("field"), claims.header);
    if (header.group("magma") != null) {
      claims.integers = Integers.PRIME_FIELD;
      claims.promisesMatrix = header.group("step") == null;
    }
  }

  private static InputException notLinear(Place place) {
    return place.error("this is a quantum, additive or ring code, not a linear code over a field");
  }

  private static void stateParameters(Matcher parameters, Claims claims, Place place) {
    claims.stateShape(claims.rows, Long.parseLong(parameters.group("n")), place);
    claims.dimension = Long.parseLong(parameters.group("k"));
    if (parameters.group("d") != null) {
      claims.distance = OptionalInt.of(Integer.parseInt(parameters.group("d")));
    }
  }

  /** Reads a comment line, and says whether it introduces a matrix. */
  static boolean readComment(Line line, Claims claims) {
    Matcher name = NAME.matcher(line.raw());
    if (name.lookingAt()) {
      claims.name = unquote(line.raw().substring(name.end()).strip());
      return true;
    }
    return readPhrases(COMMENT_MARKS.matcher(line.head(0)).replaceFirst(""), line.start(), claims);
  }

  private static String unquote(String name) {
    try {
      return name.startsWith("\"") ? JsonParser.parseString(name).getAsString() : name;
    } catch (JsonParseException notJson) {
      return name;
    }
  }

  /** Reads a line of text, and says whether it states the role of a matrix. */
  static boolean readTitle(Line line, String head, Claims claims) {
    claims.titled = true;
    if (NOT_LINEAR.matcher(head).matches()) {
      claims.fail(notLinear(line.start()));
    } else if (MATLAB_BLOCK.matcher(head).matches()) {
      claims.fail(
          line.start().error("this matrix is printed in blocks of columns: save it as whole rows"));
    }
    Matcher mention = MENTION.matcher(head);
    if (claims.mention == null && mention.find()) {
      long n = Long.parseLong(mention.group("n"));
      long k = Long.parseLong(mention.group("k"));
      claims.mention = n >= k ? new Claims.Mention(n, k, line.number()) : null;
    }
    return readPhrases(head, line.start(), claims);
  }

  private static boolean readPhrases(String marked, Place place, Claims claims) {
    String text = Decorations.withoutFonts(marked).strip();
    if (text.chars().anyMatch(Character::isLetter)) {
      claims.title = text;
      RoleNames.hint(text, place, claims);
    }
    Matcher modulus = MODULUS_LINE.matcher(text);
    if (modulus.matches() && Expression.polynomial(modulus.group(1)) != null) {
      claims.modulus = new FieldClaim(0, Expression.polynomial(modulus.group(1)), place, true);
    }
    Matcher role = ROLE.matcher(text);
    boolean statesRole = role.matches() && !QUALIFIED.matcher(role.group("rest")).find();
    if (statesRole) {
      claims.stateRole(role.group("generator") != null ? Role.GENERATOR : Role.PARITY_CHECK, place);
      Matcher own = OWN_HEADER.matcher(role.group("rest"));
      if (own.matches()) {
        stateParameters(own, claims, place);
      }
    }
    FieldClaim field = field(text, place, statesRole);
    if (field != null) {
      claims.stateField(field);
    }
    return statesRole;
  }

  private static FieldClaim firmField(String name, Place place) {
    return Objects.requireNonNullElse(
        FieldClaim.inProse(name, place, true), FieldClaim.unknown(place));
  }

  private static FieldClaim field(String text, Place place, boolean statesRole) {
    Matcher line = FIELD_LINE.matcher(text);
    if (line.matches()) {
      String name = line.group(1);
      return firmField(name.matches("\\d.*") ? "GF(" + name : name, place);
    }
    Matcher order = ORDER.matcher(text);
    if (order.matches()) {
      // "q = 3, 4" is not Magma's GF(3, 4).
      return FieldClaim.inProse("GF(" + order.group(1).replace(',', ' '), place, true);
    }
    Matcher over = OVER.matcher(text);
    return over.find() && !ELSEWHERE.matcher(text).find()
        ? FieldClaim.inProse(over.group(1), place, statesRole)
        : null;
  }
}
