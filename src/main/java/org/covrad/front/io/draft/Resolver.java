package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.io.draft.Claims.Integers;
import org.covrad.front.io.draft.FileHints.Topic;
import org.covrad.front.io.draft.ReadOptions.Entries;
import org.covrad.front.io.draft.ReadOptions.Format;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;
import org.covrad.front.notation.Expression;

/** Turns a draft into a code, and refuses whatever would take a guess. */
public final class Resolver {

  private static final Pattern DOTS = Pattern.compile("\\.{3}|dots$|^[…⋮⋯]$");

  private final Draft draft;
  private final Claims claims;
  private final ElementNames symbols;
  private final ReadOptions options;
  private final List<String> notes;
  private final FieldResolver choice;

  private Rectangle rectangle;
  private boolean symbolic;

  private Resolver(Draft draft, Claims claims, ElementNames symbols, ReadOptions options) {
    this.draft = draft;
    this.claims = claims;
    this.symbols = symbols;
    this.options = options;
    this.notes = new ArrayList<>(claims.notes);
    claims.field = claims.field == null ? claims.inherited : claims.field;
    this.choice = new FieldResolver(claims, options);
  }

  /** For the formats with a grammar of their own, in which no name is defined. */
  public static CodeRecord resolve(Draft draft, Claims claims, ReadOptions options) {
    claims.wholeNumbers = draft.nested;
    claims.weighField();
    return prepare(draft, claims, new ElementNames(), options).get();
  }

  /** Settles the shape now, and the rest when the code is asked for: other matrices may hint. */
  static Supplier<CodeRecord> prepare(
      Draft draft, Claims claims, ElementNames symbols, ReadOptions options) {
    if (claims.fault != null || draft.fault != null) {
      throw draft.fault != null ? draft.fault : claims.fault;
    }
    draft.endRow();
    Resolver resolver = new Resolver(draft, claims, symbols, options);
    resolver.shape();
    return resolver::record;
  }

  private void shape() {
    // Runs of digits are parsed only once they have proved to be entries.
    draft.tokens.stream().filter(token -> !Tokens.isDigits(token.text())).forEach(this::parse);
    if (claims.factor != null) {
      parse(claims.factor);
    }

    try {
      rectangle = new Rectangle(draft, claims, options, notes);
    } catch (InputException fault) {
      throw withAdvice(fault);
    }
    if (claims.field == null && options.q() == null) {
      // An entry that is not binary casts doubt on the file's other matrices.
      BitSet used = new BitSet();
      rectangle.rows.forEach(row -> Arrays.stream(row.cells).forEach(used::set));
      used.stream()
          .mapToObj(draft.tokens::get)
          .filter(this::isNonBinary)
          .findFirst()
          .ifPresent(claims.hints.fields::addEntry);
    }
  }

  /** A matrix repeats its entries, and a list of columns, written as integers, hardly does. */
  private InputException withAdvice(InputException fault) {
    Stream<String> texts = draft.tokens.stream().map(Token::text);
    long numbers = texts.filter(text -> text.matches("[1-9]\\d*")).distinct().count();
    boolean columns = claims.header == null && numbers > 1 && 4 * numbers >= 3 * draft.entries();
    String advice =
        "; but if each integer is a column, give " + options.caller().either(Format.COLUMNS);
    return columns ? new InputException(fault.getMessage() + advice) : fault;
  }

  private boolean isNonBinary(Token token) {
    return Tokens.isDigits(token.text())
        ? token.text().chars().anyMatch(c -> c > '1')
        : !Expression.parse(token.text()).isBit() && symbols.isEntry(token.text());
  }

  private CodeRecord record() {
    Place start = rectangle.rows.isEmpty() ? claims.header : rectangle.rows.get(0).start;
    if (rectangle.width == 0) {
      throw Objects.requireNonNullElse(start, Place.NOWHERE)
          .error("the matrix is empty, and no length n above 0 is given");
    }
    Field field = choice.choose();
    boolean assumedBinary = field == null;
    if (assumedBinary && claims.unseenField != null) {
      notes.add("the file does not define " + claims.unseenField + ", which was taken as GF(2)");
    }
    field = assumedBinary ? Field.of(2) : field;
    Evaluator evaluator =
        new Evaluator(
            field, integers(field, start), symbols, assumedBinary ? options.caller().q : null);
    int[][] rows = rectangle.rows.stream().map(row -> row.cells).toArray(int[][]::new);
    try {
      evaluator.evaluate(rows, draft.tokens, claims.factor);
    } catch (InputException fault) {
      throw withAdvice(fault);
    }
    choice.checkDefaults(field, evaluator.largest);
    rows = Arrangement.of(rows, claims, options);
    Role role = RoleResolver.choose(claims, options, start, notes);
    LinearCode code = role.code(field, rows.length == 0 ? rectangle.width : rows[0].length, rows);
    checkParameters(code, role);
    int rank = role == Role.GENERATOR ? code.dimension() : code.length() - code.dimension();
    boolean stated = claims.transposed || claims.promisesMatrix || claims.dimension >= 0;
    boolean tall = rows.length > rank && rank == code.length() && rank > 1;
    if (tall && !stated && options.format() == Format.AUTO) {
      String option = options.caller().either(Format.TRANSPOSED);
      String advice = "if they are points, and so its columns, give " + option;
      notes.add("the " + rows.length + " rows of the " + role + " span the whole space; " + advice);
    }
    Optional<String> name = Optional.ofNullable(claims.name);
    return new CodeRecord(
        name, start.line(), role, rows, code, notes, claims.distance, claims.word);
  }

  /** What an integer means: by the file, else by the user, else by an undoubted default. */
  private Integers integers(Field field, Place start) {
    Integers own = symbolic ? Integers.PRIME_FIELD : claims.integers;
    boolean exponents = own == Integers.EXPONENTS || own == Integers.POWERS;
    boolean stated = own == Integers.PRIME_FIELD || claims.integersPlace != null;
    if (stated
        && options.entries() != null
        && exponents != (options.entries() == Entries.EXPONENTS)) {
      Place place = Objects.requireNonNullElse(claims.integersPlace, start);
      throw place.error(
          "the file's notation contradicts " + options.caller().either(options.entries()));
    }
    if (!stated && options.entries() == Entries.EXPONENTS) {
      return Integers.POWERS;
    }
    boolean prime = field.degree() == 1;
    if (stated || field.order() == 2 || options.entries() != null) {
      return stated || prime ? own : Integers.DIGITS;
    }
    exponents = own == Integers.MATRIX_MARKET && !prime;
    Token hint = exponents ? claims.digitsHint : claims.hints.on(Topic.EXPONENTS);
    if (prime && hint != null && !hint.text().matches("(?i).*(?:exponents|logs|logarithms).*")) {
      hint = null; // the residues themselves are powers of a primitive root
    }
    for (Token token : exponents ? draft.tokens : List.<Token>of()) {
      if (token.text().equals(String.valueOf(field.order() - 1))) {
        hint = token; // as an exponent, it would be written 0
      }
    }
    if (hint != null && options.format() != Format.WORDS) {
      throw hint.against(
          "the entries are " + (exponents ? "exponents" : "digits"),
          options.caller().either(Entries.values()));
    }
    return exponents ? Integers.POWERS : own;
  }

  /** Refuses what is no entry, and takes note of what the notation shows of the field. */
  private void parse(Token token) {
    if (DOTS.matcher(token.text()).find()) {
      throw token.place().error("the matrix is abbreviated with dots: print it in full");
    }
    Expression sum = Expression.parse(token.text());
    if (sum == null) {
      throw token.error("is not an element of a finite field");
    }
    symbolic |= !sum.isInteger();
    for (Expression.Term term : sum.terms()) {
      ElementNames.Meaning meaning = term.name() == null ? null : symbols.meaning(term.name());
      boolean defined = meaning != null && meaning.value() != null;
      for (Expression.Term part : defined ? meaning.value().terms() : List.of(term)) {
        if (part.order() > 0) {
          choice.include(part.order(), token);
        }
      }
    }
  }

  private void checkParameters(LinearCode code, Role role) {
    if (claims.dimension != Claims.UNSTATED && claims.dimension != code.dimension()) {
      throw claims.header.error(
          "the header gives k = " + claims.dimension + ", but the " + role + " gives a " + code);
    }
    Claims.Mention title = claims.mention;
    if (title != null
        && (title.length() != code.length() || title.dimension() != code.dimension())) {
      notes.add(
          ("line " + title.line() + " speaks of a [" + title.length() + ", " + title.dimension())
              + ("] code, but the matrix, and so every result, is that of a " + code));
    }
  }
}
