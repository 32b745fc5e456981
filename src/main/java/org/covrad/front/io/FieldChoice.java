package org.covrad.front.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covrad.Field;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * Settles a matrix's field and the meaning of its integers: by the file, the user, or a default.
 */
final class FieldChoice {
  private final Draft draft;
  private final ReadOptions options;
  private final ReadOptions.Caller caller;

  /** The order of the least field that holds every Z(q) of GAP's, or 0. */
  private int spanned;

  private boolean symbolic;
  final Field field;

  /** Whether nothing names a field, so that only a matrix of 0 and 1 can be read. */
  private final boolean unnamed;

  FieldChoice(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
    this.caller = options.caller();
    draft.grid.tokens.stream()
        .filter(token -> !Lexer.isDigits(token.text()))
        .forEach(this::inspect);
    Optional.ofNullable(draft.factor).ifPresent(this::inspect);
    Claim claim = draft.field != null ? draft.field : Claim.of(spanned, draft.start).loosened();
    int q = options.q() != null ? options.q() : claim.q();
    unnamed = q == 0 && !claim.firm();
    claim.place().check(q != 0 || unnamed, "cannot tell which field this is: give %s", caller.q);
    Place.NOWHERE.check(
        !unnamed || options.modulus().isEmpty(),
        "the file names no field, so %s needs %s",
        caller.modulus,
        caller.q);
    boolean agrees = claim.q() == q || claim.q() == 0;
    claim
        .place()
        .check(
            agrees || !claim.firm(),
            "the file says GF(%d), but GF(%d) was asked for",
            claim.q(),
            q);
    field =
        unnamed ? Field.of(2) : withModulus(q, agrees ? claim.modulus() : List.of(), claim.place());
  }

  /** Refuses what is no entry, and takes note of what the notation shows of the field. */
  private void inspect(Token token) {
    Expression sum = Entries.parse(token.text());
    token.check(
        sum != null || !token.text().matches(".*(?:\\.{3}|dots|[…⋮⋯]).*"),
        "shows that the matrix is abbreviated: print it in full");
    token.check(sum != null, "is not an element of a finite field");
    symbolic |= !sum.isInteger();
    for (Expression.Term term : sum.terms()) {
      String meaning = draft.meanings.getOrDefault(term.name(), "");
      int order = meaning.startsWith("Z(") ? Entries.terms(meaning).get(0).order() : term.order();
      if (order > 0 && order != spanned) {
        token.check(FieldNotation.isOrder(order), "lies in no field that covrad has");
        long both = order;
        while (spanned > 0
            && both <= 1 << 16
            && (both % spanned != 0 || (both - 1) % (spanned - 1) != 0)) {
          both *= order;
        }
        token.check(both <= 1 << 16, "lies in no field with GF(%d)", spanned);
        spanned = (int) both;
      }
    }
  }

  private Field withModulus(int q, List<Integer> stated, Place place) {
    List<Integer> given = options.modulus();
    boolean prime = FieldNotation.isOrder(q) && FieldNotation.characteristic(q) == q;
    place.check(
        stated != null || prime || !given.isEmpty(),
        "cannot tell this field's modulus: give %s",
        caller.modulus);
    // Over a prime field, a modulus of a higher degree is that of some other field.
    boolean own = stated != null && !stated.isEmpty() && !(prime && stated.size() > 2);
    Field field;
    try {
      field = FieldNotation.of(q, own ? stated : given.isEmpty() ? draft.usualModulus : given);
    } catch (IllegalArgumentException noField) {
      throw place.error(noField.getMessage());
    }
    if (own && !given.isEmpty() && !field.equals(withModulus(q, List.of(), place))) {
      throw place.error(
          "the file says " + FieldNotation.describe(field) + ", but another modulus was asked for");
    }
    return field;
  }

  /**
   * The values of the grid's entries, in the place of its cells. A default is refused if the file
   * speaks against it.
   *
   * @param advice what to say of an entry that is not 0 or 1, if nothing names a field
   */
  int[][] evaluate(Grid grid, FirstPass survey, String advice) {
    Entries entries = new Entries(field, integers(survey), draft.meanings);
    int scalar = draft.factor == null ? 1 : entries.value(draft.factor, "", null);
    int[] values = new int[grid.tokens.size()];
    Arrays.fill(values, -1);
    int[][] rows = grid.rows.toArray(int[][]::new);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        int cell = rows[i][j];
        if (values[cell] < 0) {
          int value =
              entries.value(
                  grid.tokens.get(cell),
                  "(row " + (i + 1) + ", entry " + (j + 1) + ") ",
                  unnamed ? advice : null);
          values[cell] = field.multiply(draft.negated ? field.negate(scalar) : scalar, value);
        }
        rows[i][j] = values[cell];
      }
    }
    int q = field.order();
    if (options.q() == null && (draft.field == null || !draft.field.firm())) {
      Token doubt =
          unnamed
              ? survey.field(0, other -> other != 2)
              : draft.field != null
                  ? draft.fieldDoubt
                  : survey.field(0, other -> other > q && other % q == 0);
      Token.checkNone(doubt, "the matrix is over GF(" + q + ")", caller.q);
      draft.start.check(
          !survey.partial || draft.field != null,
          "the pipe is too long to be searched for a field: give %s",
          caller.q);
    }
    // A program has made its own field, whatever other polynomials it holds.
    boolean known =
        draft.field != null
            && (!List.of().equals(draft.field.modulus())
                || (draft.variable != null && draft.integers == Integers.PRIME_FIELD));
    if (!known
        && options.modulus().isEmpty()
        && spanned == 0
        && Arrays.stream(values).anyMatch(value -> value >= field.characteristic())) {
      Token.checkNone(survey.otherModulus(field), "the modulus is the usual one", caller.modulus);
    }
    return rows;
  }

  private Integers integers(FirstPass survey) {
    boolean prime = field.degree() == 1;
    Integers own =
        symbolic
            ? Integers.PRIME_FIELD
            : draft.integers != Integers.MATRIX_MARKET
                ? draft.integers
                : prime ? Integers.RESIDUES : Integers.POWERS;
    boolean exponents = own == Integers.EXPONENTS || own == Integers.POWERS;
    boolean stated = own == Integers.PRIME_FIELD || draft.integersStated;
    if (options.entries() != null
        && exponents != (options.entries() == ReadOptions.Entries.EXPONENTS)) {
      draft.start.check(
          !stated, "the file's notation contradicts %s", caller.either(options.entries()));
      return exponents ? Integers.DIGITS : Integers.POWERS;
    }
    Token doubt =
        exponents ? draft.integersDoubt : survey.topics.get(prime ? Topic.EXPONENTS : Topic.POWERS);
    if (doubt != null && options.entries() == null && !stated && field.order() > 2) {
      Token.checkNone(
          doubt,
          "the entries are " + (exponents ? "exponents" : "digits"),
          caller.either(ReadOptions.Entries.values()));
    }
    return own;
  }
}
