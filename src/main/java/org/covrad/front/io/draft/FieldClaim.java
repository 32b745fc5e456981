package org.covrad.front.io.draft;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.Field;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Place;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * A field as a file names it. It may turn out to be none, as GF(6) is.
 *
 * @param q 0 if the file names a field in a way that we cannot follow
 * @param modulus empty if the file gives none, null if it gives one that we cannot follow
 * @param firm whether it is an error for the user to say otherwise
 */
public record FieldClaim(int q, List<Integer> modulus, Place place, boolean firm) {

  private static final String ORDER =
      "(?<p>\\d{1,30})(?:\\s*(?:\\^|\\*\\*|,)\\s*\\{?(?<m>\\d{1,9})\\}?)?";

  /** A field or a residue ring in the source code of Sage, GAP or Magma. */
  public static final Pattern IN_SOURCE =
      Pattern.compile(
          "\\bext\\s*<\\s*(?:GF|FiniteField)\\((?<base>\\d{1,9})\\)\\s*\\|(?<polynomial>[^<>]*)>"
              + "|\\b(?<galois>galois\\.)?(?<maker>GF|FiniteField|GaloisField|Integers|IntegerRing|IntegerModRing|Zmod)"
              + "\\s*\\((?<arguments>(?:[^()]|\\([^()]*+\\))*+)\\)");

  private static final Pattern ARGUMENTS = Pattern.compile("\\s*" + ORDER + "\\s*(?<rest>,.*)?");
  private static final Pattern HARMLESS_ARGUMENT =
      Pattern.compile(",\\s*(?:(?:names?|impl|repr)\\s*=\\s*)?(['\"])\\w*\\1\\s*");
  private static final Pattern MODULUS_ARGUMENT =
      Pattern.compile(",\\s*(?:modulus\\s*=(.*)|irreducible_poly\\s*=\\s*['\"](.*)['\"]\\s*)");
  private static final Pattern IN_PROSE =
      Pattern.compile(
          "(?i)(?:the )?(?:(?:finite )?field )?(?:[{\\s]*(?:GF|F)[\\s}]*_?(?<open>\\s*[({]+)?\\s*|(?<=field )(?:in \\w+ )?of (?:size|order) )"
              + ORDER);
  private static final Pattern MODULUS_IN_PROSE =
      Pattern.compile("(?i)(?:modulus|PrimitiveP\\(\\w\\)):?\\s*(.*?)\\s*(?:Format:.*|[.:;])?$");

  /** A field that the file names in a way that we cannot follow. */
  public static FieldClaim unknown(Place place) {
    return new FieldClaim(0, List.of(), place, true);
  }

  /** The field that {@link #IN_SOURCE} has matched. */
  public static FieldClaim inSource(Matcher found, Place place) {
    if (found.group("base") != null) {
      List<Integer> modulus = Expression.polynomial(found.group("polynomial"));
      int q =
          modulus == null ? 0 : FieldNotation.order(found.group("base"), "" + (modulus.size() - 1));
      return new FieldClaim(q, modulus, place, true);
    }
    Matcher arguments = ARGUMENTS.matcher(found.group("arguments"));
    if (!arguments.matches()) {
      return unknown(place);
    }
    int q = FieldNotation.order(arguments.group("p"), arguments.group("m"));
    String rest = arguments.group("rest") == null ? "" : arguments.group("rest");
    rest = HARMLESS_ARGUMENT.matcher(rest).replaceAll("");
    Matcher modulus = MODULUS_ARGUMENT.matcher(rest);
    List<Integer> given =
        modulus.matches()
            ? Expression.polynomial(modulus.group(modulus.group(1) != null ? 1 : 2))
            : null;
    FieldClaim field = new FieldClaim(q, rest.isEmpty() ? List.of() : given, place, true);
    if (found.group("maker").matches("Integer.*|Zmod") && field.with(List.of()).degree() > 1) {
      throw place.error("the integers modulo " + q + " are a ring, not a field");
    }
    return field;
  }

  /** The field that a title names at its very start, or null. */
  public static FieldClaim inProse(String text, Place place, boolean firm) {
    Matcher found = IN_PROSE.matcher(text);
    if (!found.lookingAt() || text.startsWith("^", found.end())) {
      return null;
    }
    String power = text.substring(found.end("p"), found.end());
    if (found.group("open") == null && power.contains(",")) {
      return inProse(text.replaceFirst(",", ";"), place, firm);
    }
    if (found.group("open") == null
        && !power.isEmpty()
        && text.substring(0, found.start("p")).contains("_")) {
      return new FieldClaim(0, List.of(), place, firm); // F_3^4 may be a space
    }
    Matcher modulus = MODULUS_IN_PROSE.matcher(text);
    List<Integer> coefficients =
        modulus.find() ? Expression.polynomial(modulus.group(1)) : List.of();
    int q = FieldNotation.order(found.group("p"), found.group("m"));
    return new FieldClaim(q, coefficients, place, firm);
  }

  /** The field of this order with that modulus. */
  Field with(List<Integer> coefficients) {
    try {
      return FieldNotation.of(q, coefficients);
    } catch (IllegalArgumentException noField) {
      throw place.error(noField.getMessage());
    }
  }

  InputException error(String message) {
    return place.error(message);
  }

  /** The same field, as a default that the user may override. */
  FieldClaim loosened() {
    return new FieldClaim(q, modulus, place, false);
  }
}
