package org.covrad.front.io;

import static org.covrad.front.io.ReadOptions.Entries.DIGITS;
import static org.covrad.front.io.ReadOptions.Entries.EXPONENTS;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covrad.Field;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/** Settles a matrix's field and the meaning of its integers: by the file, the user or a default. */
final class FieldChoice {
  private final Draft draft;
  private final ReadOptions options;
  private int spanned; // The order of the least field that holds every Z(q) of GAP's, or 0.
  private boolean symbolic;
  private final boolean unnamed; // Nothing names a field, so only 0 and 1 can be read.
  final Field field;

  FieldChoice(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
    draft.grid.tokens.forEach(this::inspect);
    Optional.ofNullable(draft.factor).ifPresent(this::inspect);
    Claim claim = draft.field != null ? draft.field : new Claim(spanned, draft.start, false);
    Text place = claim.place();
    int q = options.q() != null ? options.q() : claim.q();
    List<Integer> given = options.modulus();
    unnamed = q == 0;
    place.check(!unnamed || !claim.firm(), "cannot tell which field this is: give -q");
    place.check(!unnamed || given.isEmpty(), "the file names no field, so --modulus needs -q");
    boolean agrees = claim.q() == q || claim.q() == 0;
    String says = "the file says %s, but %s was asked for";
    place.check(agrees || !claim.firm(), says, "GF(" + claim.q() + ")", "GF(" + q + ")");
    List<Integer> stated = agrees && !unnamed ? claim.modulus() : List.of();
    boolean prime = FieldNotation.isPrime(q);
    place.check(stated != null || prime || !given.isEmpty(), "unknown modulus: give --modulus");
    // Over a prime field, a modulus of a higher degree is that of some other field.
    boolean own = stated != null && !stated.isEmpty() && !(prime && stated.size() > 2);
    List<Integer> modulus = own ? stated : given.isEmpty() ? draft.usualModulus : given;
    field = FieldNotation.of(unnamed ? 2 : q, modulus);
    if (own && !given.isEmpty() && !field.equals(FieldNotation.of(q, given))) {
      throw place.error(says, FieldNotation.describe(field), "another modulus");
    }
  }

  /** Refuses what is no entry, and takes note of what the notation shows of the field. */
  private void inspect(Text token) {
    if (!Entries.isEntry(token.text(), name -> true)) {
      boolean dots = Regex.has(token.text(), "\\.{3}|dots|[…⋮⋯]");
      token.quoting(!dots, "shows that the matrix is abbreviated: print it in full");
      token.quoting(false, "is not an element of a finite field");
    }
    for (Term term : Entries.terms(token.text())) {
      symbolic |= !term.isConstant();
      String meaning = draft.meanings.getOrDefault(term.name(), "");
      int order = meaning.startsWith("Z(") ? Entries.terms(meaning).get(0).order() : term.order();
      token.quoting(order == 0 || FieldNotation.isOrder(order), "lies in no field that covrad has");
      long both = order == 0 ? spanned : order;
      while (spanned > 0 && (both % spanned != 0 || (both - 1) % (spanned - 1) != 0)) {
        both *= order;
        token.quoting(both <= 1 << 16, "lies in no field with GF(%d)", spanned);
      }
      spanned = (int) both;
    }
  }

  /**
   * The values of the grid's entries. A default is refused if the file speaks against it.
   *
   * @param advice what to say of an entry that is not 0 or 1, if nothing names a field
   */
  int[][] evaluate(Grid grid, FirstPass survey, Supplier<String> advice) {
    Entries entries = new Entries(field, integers(survey), draft.meanings);
    int factor = draft.factor == null ? 1 : value(entries, draft.factor, () -> "");
    int[] values = new int[grid.tokens.size()];
    int width = grid.rows.isEmpty() ? 1 : grid.rows.get(0).length();
    for (int index = 0; index < values.length; index++) {
      Text token = grid.tokens.get(index);
      int sought = index;
      Supplier<String> position = () -> grid.position(sought, width);
      if (unnamed && !Entries.isBit(token.text())) {
        String why = "%sis not 0 or 1, and the file names no field%s";
        token.quoting(false, why, position.get(), advice.get());
      }
      int value = field.multiply(factor, value(entries, token, position));
      values[index] = draft.negated ? field.negate(value) : value;
    }
    checkDefaults(survey, IntStream.of(values).anyMatch(x -> x >= field.characteristic()));
    int[][] rows = new int[grid.rows.size()][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][j] = values[grid.cells[i * width + j]];
      }
    }
    return rows;
  }

  private int value(Entries entries, Text token, Supplier<String> position) {
    try {
      return entries.value(token.text());
    } catch (InputException why) {
      String message = "%s %sis not an element of GF(%d)%s";
      throw token.error(message, token, position.get(), field.order(), why.getMessage());
    }
  }

  private void checkDefaults(FirstPass survey, boolean modulusMatters) {
    int q = field.order();
    Claim claim = draft.field;
    if (options.q() == null && (claim == null || !claim.firm())) {
      Text other = survey.field(0, r -> unnamed ? r != 2 : r > q && r % q == 0);
      String assumption = "the matrix is over GF(" + q + ")";
      Text.checkNone(unnamed || claim == null ? other : draft.fieldDoubt, assumption, "-q");
      String why = "the pipe is too long to be searched for a field: give -q";
      draft.start.check(!survey.partial || claim != null, why);
    }
    // A program has made its own field, whatever other polynomials it holds.
    boolean made = draft.variable != null && draft.integers == Integers.PRIME_FIELD;
    boolean known = claim != null && (made || !List.of().equals(claim.modulus()));
    if (modulusMatters && !known && options.modulus().isEmpty() && spanned == 0) {
      Text.checkNone(survey.otherModulus(field), "the modulus is the usual one", "--modulus");
    }
  }

  private Integers integers(FirstPass survey) {
    boolean prime = field.degree() == 1;
    Integers own = symbolic ? Integers.PRIME_FIELD : draft.integers;
    own = own != Integers.MATRIX_MARKET ? own : prime ? Integers.RESIDUES : Integers.POWERS;
    boolean exponents = own == Integers.EXPONENTS || own == Integers.POWERS;
    boolean stated = own == Integers.PRIME_FIELD || draft.integersStated;
    if (options.entries() == null && !stated && field.order() > 2) {
      Text talk = survey.topics.get(prime ? Topic.EXPONENTS : Topic.POWERS);
      String assumption = exponents ? "the entries are exponents" : "the entries are digits";
      String option = "--entries digits or --entries exponents";
      Text.checkNone(exponents ? draft.integersDoubt : talk, assumption, option);
    } else if (options.entries() == (exponents ? DIGITS : EXPONENTS)) {
      String option = exponents ? "digits" : "exponents";
      draft.start.check(!stated, "the file's notation contradicts --entries %s", option);
      return exponents ? Integers.DIGITS : Integers.POWERS;
    }
    return own;
  }
}
