package org.covrad.front.io;

import static org.covrad.front.io.ReadOptions.Entries.DIGITS;
import static org.covrad.front.io.ReadOptions.Entries.EXPONENTS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covrad.Field;
import org.covrad.core.algebra.Primes;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/** Settles a matrix's field, by the file, the user or a default, and evaluates its entries. */
final class FieldChoice {
  private final Draft draft;
  private final ReadOptions options;
  private int spanned; // The order of the least field that holds every Z(q) of GAP's, or 0.
  private boolean symbolic;
  private final boolean unnamed; // Nothing names a field, so only 0 and 1 can be read.
  final Field field;
  private final int q;
  private final int p;
  private Integers integers;
  private String rootName;
  private Text token; // The entry in hand.
  private Supplier<String> position = () -> "";

  FieldChoice(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
    draft.grid.tokens.forEach(this::inspect);
    Optional.ofNullable(draft.factor).ifPresent(this::inspect);
    Claim claim = draft.field != null ? draft.field : new Claim(spanned, draft.start, false);
    Text place = claim.place();
    int named = options.q() != null ? options.q() : claim.q();
    List<Integer> given = options.modulus();
    unnamed = named == 0;
    q = unnamed ? 2 : named;
    place.check(!unnamed || !claim.firm(), "cannot tell which field this is: give -q");
    place.check(!unnamed || given.isEmpty(), "the file names no field, so --modulus needs -q");
    boolean agrees = claim.q() == q || claim.q() == 0;
    String says = "the file says %s, but %s was asked for";
    place.check(agrees || !claim.firm(), says, "GF(" + claim.q() + ")", "GF(" + q + ")");
    List<Integer> stated = agrees && !unnamed ? claim.modulus() : List.of();
    boolean prime = Primes.isPrime(q);
    place.check(stated != null || prime || !given.isEmpty(), "unknown modulus: give --modulus");
    // Over a prime field, a modulus of a higher degree is that of some other field.
    boolean own = stated != null && !stated.isEmpty() && !(prime && stated.size() > 2);
    List<Integer> modulus = own ? stated : given.isEmpty() ? draft.usualModulus : given;
    field = FieldNotation.of(q, modulus);
    p = field.characteristic();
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
    integers = integers(survey);
    token = draft.factor;
    int factor = token == null ? 1 : value(token.text());
    int[] values = new int[grid.tokens.size()];
    int width = grid.rows.isEmpty() ? 1 : grid.rows.get(0).length();
    position = () -> grid.position(grid.tokens.indexOf(token), width);
    for (int index = 0; index < values.length; index++) {
      token = grid.tokens.get(index);
      if (unnamed && !Entries.isBit(token.text())) {
        String why = "%sis not 0 or 1, and the file names no field%s";
        token.quoting(false, why, position.get(), advice.get());
      }
      values[index] =
          field.multiply(draft.negated ? field.negate(factor) : factor, value(token.text()));
    }
    checkDefaults(survey, IntStream.of(values).anyMatch(x -> x >= p));
    int[][] rows = new int[grid.rows.size()][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][j] = values[grid.cells[i * width + j]];
      }
    }
    return rows;
  }

  private int value(String text) {
    Expression sum = Entries.parse(text);
    check(sum != null, "");
    if (sum.isInteger()) {
      return text.equals(".") ? 0 : integer(sum.integer(), integers); // A dot is never an exponent.
    }
    int value = 0;
    for (Term term : sum.terms()) {
      int base = term.name() != null ? named(term, sum) : term.order() > 0 ? gap(term.order()) : 1;
      check(base != 0 || term.exponent() >= 0, "");
      int coefficient = integer(term.coefficient(), Integers.PRIME_FIELD);
      value = field.add(value, field.multiply(coefficient, field.power(base, term.exponent())));
    }
    return value;
  }

  private void check(boolean sound, String why, Object... arguments) {
    if (!sound) {
      String reason = String.format(Locale.ROOT, why, arguments);
      token.quoting(false, "%sis not an element of GF(%d)%s", position.get(), q, reason);
    }
  }

  private int integer(long value, Integers meaning) {
    if (meaning == Integers.EXPONENTS || meaning == Integers.POWERS) {
      int zero = meaning == Integers.POWERS ? -1 : q;
      check(value == zero || (value >= 0 && value < q), ": give an exponent, or %d for zero", zero);
      check(p == q || field.primitiveElement() == p, ": exponents need a primitive modulus");
      return value == zero ? 0 : field.power(field.primitiveElement(), value);
    }
    int bound = meaning == Integers.DIGITS ? q : p;
    boolean within =
        meaning == Integers.RESIDUES || (value < bound && value > (bound == p ? -p : -1));
    check(within, ", where in this notation an integer is from 0 to %d", bound - 1);
    return Math.floorMod(value, bound);
  }

  private int gap(int order) {
    check(order % p == 0 && (q - 1) % (order - 1) == 0, ", which has no subfield GF(%d)", order);
    return field.power(FieldNotation.conwayRoot(field), (q - 1) / (order - 1));
  }

  private int named(Term term, Expression sum) {
    String name = term.name();
    String meaning = draft.meanings.get(name);
    if (meaning != null && meaning.startsWith("Z(")) {
      return value(meaning);
    }
    check(meaning == null || meaning.startsWith("√"), ": its definition cannot be followed");
    check(p != q && (meaning != null || Entries.isCustomary(name)), "");
    if (rootName == null) {
      rootName = meaning == null && name.matches("z\\d+") ? "z" + field.degree() : name;
    }
    check(rootName.equals(name), ", whose generator is called %s", rootName);
    // No program prints a higher power: it is the sign of a larger field than we were told of.
    boolean reduced = Math.abs(term.exponent()) < (sum.terms().size() > 1 ? field.degree() : q);
    check(meaning != null || reduced, ", where this power would have been reduced");
    return p; // The root of the modulus has the digits 0 and 1.
  }

  private void checkDefaults(FirstPass survey, boolean modulusMatters) {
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
