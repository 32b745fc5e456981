package org.covrad.front.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import org.covrad.core.algebra.Primes;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Identity;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/**
 * The calls that are understood, as rules that rewrite a statement of a {@link Script}. Each tells
 * the literals in it what it does to them.
 */
final class Calls {
  /** A field, of order 0 if we cannot tell it. In some packages its integers are digits. */
  private record Domain(int q, List<Integer> modulus, boolean digits, boolean ring) {}

  private static final String FIELD =
      "(galois\\.)?\\b(?:GF|FiniteField|GaloisField|(Integer\\w+|Zmod))\\((?:(\\d{1,9})(?:,(\\d{1,2}))?(?=[,)]))?([^()§]*)\\)";
  private static final String WRAPPER =
      "(?:\\b(?:np|numpy|codes|galois|covrad)\\.|(?<![\\w.]))([Mm]atrix|Immutable(?:Mat|Matrix)|(?:as)?array|[Vv]ector|logical"
          + "|(LinearCode|GeneratorMatCode|sub)|(CheckMatCode|from_parity_check_matrix|LinearCodeFromCheckMatrix))"
          + "[(<]((?:[§ƒ]\\d+|(?:dtype|sparse|immutable|order(?!=\\d))=[\\w.]+|\\w[\\w.]*+(?![\\[ =])|[,|\\[\\]{}‹›\"])++)[)>]";
  private static final String SCALAR = "(Z\\([\\d,]+\\)(?:\\^\\d+)?)";
  private static final String EYE = "eye\\((\\w+(?:-\\w+)?|size\\([§\\w,]+\\))\\)";
  private static final String BLOCK = "(-?)§\\d+(\\.?')?";
  private static final String SYSTEMATIC =
      "\\[(?:" + EYE + "[, ]{0,2}" + BLOCK + "|" + BLOCK + "[, ]?" + EYE + ")\\]";

  /** The same literal, after a cast or a remainder. The survey takes note of the divisor. */
  private static final String CAST =
      "(§\\d+)(?:\\.(?:astype|copy|tolist)\\([\\w.]*\\)|%\\w+\\b(?![(.]))|\\bmod\\((-?§\\d+'?),\\w+\\)";

  private final Map<String, String> variables;
  private final Map<String, Draft> drafts = new HashMap<>();
  private final List<Domain> fields = new ArrayList<>();
  private long count;
  private String text;
  final List<Draft> fresh = new ArrayList<>(); // Those of the line in hand.
  Text statement;
  boolean magma; // One size alone is the number of columns. In Sage it is that of the rows.

  Calls(Map<String, String> variables) {
    this.variables = variables;
  }

  /** The text once no rule applies. Each round takes at least the innermost calls. */
  String reduce(String source) {
    text = source;
    String before = null;
    for (int round = 0; round < InputLimits.NESTING && !text.equals(before); round++) {
      before = text;
      text = text.replace("**", "^");
      rule("^", "(?<![\\w^.])(\\d{1,9})\\^(\\d{1,2})(?![\\d^])", m -> "" + order(m, 1, 2));
      rule("-", "(?<=[(,]|^)(\\d{1,9})-(\\d{1,9})(?=[,)]|$)", Calls::difference);
      rule("(", FIELD, this::field);
      rule("ext<", "\\bext<(ƒ\\d+)\\|([^<>]*)>", this::extension);
      rule(
          "Root", "\\bRoots?\\(([^()]*)\\)(?:\\[1,1\\])?", m -> "√" + mark(0, modulus(m.group(1))));
      rule("ƒ", "(ƒ\\d+)\\.(?:gen\\(\\)|[01]\\b)", m -> "√$1");
      rule("ƒ", "\\b(?:(One)|PrimitiveElement|PrimitiveRoot)\\((ƒ\\d+)\\)", this::element);
      rule("Space", "\\b[KR]?MatrixSpace\\(([^(),]+,\\w+,\\w+)\\)", m -> "‹$1›");
      rule("Space", "\\b(?:Vector|[KR])Space\\(([^(),]+),(\\w+)\\)", m -> "‹$1,0,$2›");
      rule(
          "§",
          "(ƒ\\d+|‹[^›]*›|\\b[A-Z]\\w*(?=!))(?:!(§\\d+)|\\((§\\d+)\\))",
          m -> "array($1,$2$3)");
      rule("over", "(§\\d+) ?over ?(ƒ\\d+)", m -> "array($2,$1)");
      rule("§", CAST, m -> "$1$2");
      rule("Z(", SCALAR + "\\*(§\\d+)", m -> scale(m.group(2), m.group(1)));
      rule("Z(", "(§\\d+)\\*" + SCALAR, m -> scale(m.group(1), m.group(2)));
      rule("§", "(?<=§\\d{1,9},)(?:order|q)=(\\d{1,9})\\b", m -> digits(m.group(1)));
      rule("§", "\\b(?:gf|GF2)\\((§\\d+)\\)", m -> "array($1," + digits("2") + ")");
      rule("§", "\\bGF\\((§\\d+)(,ƒ\\d+)?\\)", m -> "array(" + digits("0") + ",$1$2)");
      rule("§", WRAPPER, this::wrap);
      rule("©", "\\bDual(?:Code)?\\((©\\d+)\\)|(©\\d+)\\.dual_code\\(\\)", this::dual);
      rule("eye", SYSTEMATIC, this::withIdentity);
      rule(";", "\\[§\\d+(?:;§\\d+)++;?\\]", m -> join(m.group()).map(this::mark).orElse("$0"));
    }
    return text;
  }

  /** Replaces each match, in a text that has the sign. As usual, "$0" leaves it as it is. */
  private void rule(String sign, String regex, Function<MatchResult, String> replacement) {
    text = text.contains(sign) ? Regex.matcher(text, regex).replaceAll(replacement) : text;
  }

  String mark(Draft draft) {
    if (draft.mark == null) {
      draft.mark = String.valueOf(count++);
      fresh.add(draft);
      drafts.put(draft.mark, draft);
    }
    return "§" + draft.mark;
  }

  private String mark(int q, List<Integer> modulus) {
    return mark(new Domain(q, modulus, false, false));
  }

  /** A field of MATLAB's or of the package galois. */
  private String digits(String q) {
    return mark(new Domain(Integer.parseInt(q), List.of(), true, false));
  }

  private String mark(Domain field) {
    fields.addAll(fields.contains(field) ? List.of() : List.of(field));
    return "ƒ" + fields.indexOf(field);
  }

  private Domain domain(String mark) {
    return fields.get(Integer.parseInt(mark.substring(mark.indexOf('ƒ') + 1)));
  }

  /** The field that a mark stands for, or whose root it is. */
  Claim claim(String mark, Text place) {
    return new Claim(domain(mark).q, domain(mark).modulus, place, true);
  }

  void forget(Draft draft) {
    drafts.remove(draft.mark);
  }

  /** The drafts whose marks are in the text. */
  List<Draft> touched(String marks) {
    var numbers = Regex.matcher(marks, "[§©®¶¿](\\d+)").results().map(mark -> mark.group(1));
    return numbers.map(drafts::get).filter(Objects::nonNull).toList();
  }

  /** Refuses the literals for this statement, unless the user picks one as it stands. */
  void refuseIf(boolean unknown, String marks) {
    for (Draft draft : unknown ? touched(marks) : List.<Draft>of()) {
      draft.untraced = draft.untraced == null ? statement : draft.untraced;
    }
  }

  private static int order(MatchResult found, int base, int exponent) {
    return FieldNotation.order(found.group(base), found.group(exponent));
  }

  private static String difference(MatchResult terms) {
    return String.valueOf(Integer.parseInt(terms.group(1)) - Integer.parseInt(terms.group(2)));
  }

  private List<Integer> modulus(String polynomial) {
    return Expression.polynomial(variables.getOrDefault(polynomial, polynomial));
  }

  private String field(MatchResult call) {
    int q = call.group(3) == null ? 0 : order(call, 3, 4);
    String rest = Regex.replace(q == 0 ? "" : call.group(5), ",(?:(?:names?|impl|repr)=)?\"\"", "");
    // The package galois lists coefficients from the highest, so only its strings are read.
    String given = Regex.replace(rest, "^,modulus=(.*)|^,irreducible_poly=['\"](.*)['\"]$", "$1$2");
    boolean ring = call.group(2) != null && q > 1 && !Primes.isPrime(q);
    List<Integer> modulus = rest.isEmpty() ? List.of() : modulus(given);
    return mark(new Domain(q, modulus, call.group(1) != null, ring));
  }

  private String extension(MatchResult call) {
    List<Integer> modulus = modulus(call.group(2));
    int p = domain(call.group(1)).q;
    boolean known = modulus != null && Primes.isPrime(p);
    return mark(known ? FieldNotation.order("" + p, "" + (modulus.size() - 1)) : 0, modulus);
  }

  private String element(MatchResult call) {
    Domain field = domain(call.group(2));
    boolean one = call.group(1) != null;
    boolean known = one || List.of().equals(field.modulus);
    return known && !field.ring ? "Z(" + field.q + (one ? ")^0" : ")") : "$0";
  }

  private String scale(String mark, String factor) {
    for (Draft draft : touched(mark)) {
      refuseIf(draft.factor != null || (!fresh.contains(draft) && !factor.endsWith("^0")), mark);
      draft.factor = draft.start.with(factor);
    }
    return mark;
  }

  private String dual(MatchResult call) {
    touched(call.group()).forEach(draft -> draft.role = draft.role.other());
    return "$1$2";
  }

  /** A call that gives a literal its field, its shape or its code, and leaves its entries. */
  private String wrap(MatchResult call) {
    String name = call.group(1);
    // A list that is one argument may be a list of rows, but a matrix in it is a block.
    boolean listed = Regex.has(call.group(4), "[\\[{]|§.*§");
    Draft draft =
        (listed ? join(call.group()) : touched(call.group()).stream().findAny()).orElse(null);
    if (draft == null) {
      return "$0";
    }

    List<Long> sizes = new ArrayList<>();
    Domain field = null;
    for (String argument : call.group(4).split("[,|\\[\\]{}‹›\"]+", 0)) {
      if (Regex.fits(argument, "ƒ\\d+")) {
        field = domain(argument);
      } else if (Regex.fits(argument, "\\d{1,9}")) {
        sizes.add(Long.valueOf(argument));
      } else if (!Regex.fits(argument, "|§.*|.*=.*|ZZ|.*(?:int|bool|float).*")) {
        // A name that has no value is the field if none has come, and else a size.
        sizes.addAll(field == null ? List.of() : List.of(0L));
        field = field == null ? new Domain(0, List.of(), false, false) : field;
      }
    }
    if (field != null) {
      draft.state(claim(mark(field), statement));
      draft.check(!field.ring, statement, "these integers are a ring, not a field");
      draft.integers = field.digits ? Integers.DIGITS : Integers.PRIME_FIELD;
    }
    shape(draft, sizes, call.group().contains("<") || (magma && !name.equals("matrix")));
    draft.promote(Standing.ASIDE, name.endsWith("atrix") ? Standing.SPARE : Standing.ASIDE);
    if (call.group(2) == null && call.group(3) == null) {
      return mark(draft);
    }
    Role role = call.group(2) != null ? Role.GENERATOR : Role.PARITY_CHECK;
    refuseIf(draft.isMade && draft.role != role, mark(draft));
    draft.standing = Standing.CODE;
    draft.isMade = true;
    draft.role = role;
    return (name.equals("sub") ? "§" : "©") + draft.mark;
  }

  /** Takes the sizes that a call gives, with 0 for one that we cannot tell. */
  private static void shape(Draft draft, List<Long> given, boolean columns) {
    List<Long> sizes = new ArrayList<>(given);
    sizes.addAll(
        columns ? 0 : sizes.size(), Collections.nCopies(Math.max(0, 2 - given.size()), 0L));
    int entries = draft.grid.size;
    boolean flat = draft.oneList && draft.grid.rows.size() == 1 && !given.isEmpty();
    long height = sizes.get(0);
    long width = flat && sizes.get(1) == 0 && height > 0 ? entries / height : sizes.get(1);
    draft.check(height * width <= InputLimits.ENTRIES, draft.start, "the sizes are past the limit");
    boolean fits = sizes.size() == 2 && (!flat || (width > 0 && entries % width == 0));
    draft.check(fits, draft.start, "the list's %d entries fit no shape that is given", entries);
    draft.height = height > 0 ? height : draft.height;
    draft.width = width > 0 ? width : draft.width;
    draft.promote(Standing.ASIDE, flat && width < entries ? Standing.SPARE : Standing.ASIDE);
  }

  /** MATLAB's [eye(k) P] and [-P' eye(r)]. */
  private String withIdentity(MatchResult found) {
    boolean left = found.group(1) != null;
    List<Draft> block = touched(found.group()).stream().distinct().toList();
    if (block.size() != 1 || !isPlain(block.get(0)) || block.get(0).namedRole != null) {
      return "$0";
    }
    Draft whole = merge(block);
    whole.identity = new Identity(left, found.group(left ? 1 : 6));
    whole.negated = !found.group(left ? 2 : 4).isEmpty();
    whole.transposed = found.group(left ? 3 : 5) != null;
    whole.wrapped = block.get(0).wrapped;
    return mark(whole);
  }

  /** The matrix whose rows are the literals of the text, if they are single rows. */
  private Optional<Draft> join(String marks) {
    List<Draft> rows = touched(marks);
    boolean single = rows.stream().allMatch(row -> row.grid.rows.size() == 1 && isPlain(row));
    return single && !rows.isEmpty() ? Optional.of(merge(rows)) : Optional.empty();
  }

  private static boolean isPlain(Draft draft) {
    boolean asWritten = draft.parts.isEmpty() && draft.factor == null && !draft.transposed;
    return asWritten && !draft.isMade && (draft.width < 0 || draft.width == draft.grid.width(0));
  }

  private static Draft merge(List<Draft> parts) {
    Draft whole = new Draft(parts.get(0).start);
    whole.standing = Standing.SPARE;
    whole.parts.addAll(parts);
    for (Draft part : parts) {
      whole.grid.addAll(part.grid, false).wholeNumbers = parts.size() > 1 || part.grid.wholeNumbers;
      whole.meanings.putAll(part.meanings);
      whole.integers = part.integers;
      whole.parameters = part.parameters;
      Optional.ofNullable(part.field).ifPresent(whole::state);
      part.standing = Standing.PART;
    }
    return whole;
  }
}
