package org.covrad.front.io.draft;

import java.math.BigInteger;
import java.util.List;
import org.covrad.Field;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.FieldNotation;

/** Settles a matrix's field from the file, the user and, as a last resort, GAP's notation. */
public final class FieldResolver {
  private final Claims claims;
  private final ReadOptions options;
  private final ReadOptions.Caller caller;

  /** The least field that holds every Z(q) seen, and the entry that last raised it. */
  private FieldClaim spanned;

  private boolean modulusIsKnown;

  public FieldResolver(Claims claims, ReadOptions options) {
    this.claims = claims;
    this.options = options;
    this.caller = options.caller();
  }

  /** Takes note of GAP's Z(order) in an entry. */
  void include(int order, Token token) {
    FieldClaim seen = new FieldClaim(order, List.of(), token.place(), false);
    if (spanned != null && spanned.q() == order) {
      return;
    }
    Field next = seen.with(List.of());
    Field known = spanned == null ? next : spanned.with(List.of());
    if (known.characteristic() != next.characteristic()) {
      throw token.error("lies in no field with GF(" + spanned.q() + ")");
    }
    int shared =
        BigInteger.valueOf(known.degree()).gcd(BigInteger.valueOf(next.degree())).intValue();
    int q = (int) Math.pow(known.order(), next.degree() / (double) shared);
    spanned = new FieldClaim(q, List.of(), token.place(), false);
  }

  /** Whether no later text can put the field or its modulus in doubt. */
  boolean isSettled() {
    FieldClaim firm = claims.field != null && claims.field.firm() ? claims.field : null;
    int q = options.q() != null ? options.q() : firm != null ? firm.q() : 0;
    return claims.promisesMatrix
        || (q > 1
            && (FieldNotation.characteristic(q) == q
                || !options.modulus().isEmpty()
                || (firm != null && !List.of().equals(firm.modulus()))));
  }

  /** Refuses a field or a modulus that is only a default, if the file hints at another. */
  void checkDefaults(Field field, int largestEntry) {
    Token hint = null;
    if (options.q() == null && claims.field == null) {

      hint = claims.hints.fields.againstLeastField(spanned == null ? 0 : field.order());
      if (hint != null && field.order() == 2 && FieldMentions.saysBinary(claims.title)) {
        return;
      }
    } else if (options.q() == null
        && !claims.field.firm()
        && claims.otherField != null
        && (largestEntry < claims.otherField.q() || claims.otherField.q() > field.order())) {
      hint = claims.otherField.hint();
    }
    if (hint != null) {
      throw hint.against("the matrix is over GF(" + field.order() + ")", caller.q);
    }
    if (!modulusIsKnown && spanned == null && largestEntry >= field.characteristic()) {
      hint =
          claims.hints.moduli.againstModulus(field, claims.integers == Claims.Integers.PRIME_FIELD);
      if (hint != null) {
        throw hint.against("the field is " + FieldNotation.describe(field), caller.modulus);
      }
    }
  }

  /** The field, or null if nothing names one, so that only a 0/1 matrix can be read. */
  public Field choose() {
    FieldClaim stated = claims.field != null ? claims.field : spanned;
    Integer given = options.q();
    if (stated == null) {
      if (given == null && !options.modulus().isEmpty()) {
        throw new InputException(
            "the file names no field, so " + caller.modulus + " needs " + caller.q);
      }
      return given == null
          ? null
          : withModulus(new FieldClaim(given, List.of(), Place.NOWHERE, false));
    }
    if (given != null && given != stated.q()) {
      if (stated.firm() && stated.q() != 0) {
        throw stated.error(
            "the file says GF(" + stated.q() + "), but GF(" + given + ") was asked for");
      }
      stated =
          new FieldClaim(
              given, stated.q() == 0 ? stated.modulus() : List.of(), stated.place(), false);
    }
    if (stated.q() == 0) {
      throw stated.error("cannot tell which field this is: give " + caller.q);
    }
    return withModulus(stated);
  }

  private Field withModulus(FieldClaim named) {
    List<Integer> given = options.modulus();
    FieldClaim line = claims.modulus;
    boolean fits =
        line != null
            && List.of().equals(named.modulus())
            && line.modulus().size() > 2
            && line.modulus().size() == named.with(List.of()).degree() + 1;
    FieldClaim stated =
        fits ? new FieldClaim(named.q(), line.modulus(), line.place(), true) : named;
    modulusIsKnown = !given.isEmpty() || !List.of().equals(stated.modulus());
    if (stated.modulus() == null && given.isEmpty() && stated.with(List.of()).degree() > 1) {
      throw stated.error("cannot tell this field's modulus: give " + caller.modulus);
    }
    if (stated.modulus() == null || stated.modulus().isEmpty()) {
      return stated.with(given.isEmpty() ? claims.usualModulus : given);
    }
    Field field = stated.with(stated.modulus());
    if (!given.isEmpty() && !field.equals(stated.with(given))) {
      String own = FieldNotation.describe(field);
      throw stated.error("the file says " + own + ", but another modulus was asked for");
    }
    return field;
  }
}
