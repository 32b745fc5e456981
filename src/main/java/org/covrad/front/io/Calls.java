package org.covrad.front.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * The calls that are understood, as rules that rewrite a statement of a {@link Script}. Each tells
 * the literals in it what it does to them.
 */
final class Calls {
  /** The order, negative for a ring; the modulus, or "?"; and 1 if its integers are digits. */
  static final String FIELD = "ƒ-?\\d+:[-\\d_?]*:[01]";

  private static final String SCALAR = "(Z\\([\\d,]+\\)(?:\\^\\d+)?)";
  private static final String EYE = "eye\\(([^()]*+(?:\\([^()]*\\))?)\\)";
  private static final String BLOCK = "(-?)§(\\d+)(\\.?')?";
  private static final Pattern MARK = Pattern.compile("[§©®¶¿](\\d+)");
  private static final Pattern ARGUMENT =
      Pattern.compile(FIELD + "|[§©®]\\d+|\\w+=[\\w.]+|[\\w.]+");

  /** A rule is tried only on a text that holds one of its signs. */
  private record Rule(
      List<String> signs, Pattern pattern, BiFunction<Calls, MatchResult, String> result) {}

  private static final List<Rule> RULES =
      List.of(
          rule(
              "^ **",
              "(?<![\\w^.])(\\d{1,9})(?:\\^|\\*\\*)(\\d{1,2})(?![\\d^])",
              (calls, m) -> "" + FieldNotation.order(m.group(1), m.group(2))),
          rule(
              "-",
              "(?<=[(,]|^)(\\d{1,9})-(\\d{1,9})(?=[,)]|$)",
              (calls, m) -> "" + (Integer.parseInt(m.group(1)) - Integer.parseInt(m.group(2)))),
          rule(
              "GF Field Integer Zmod",
              "(galois\\.)?\\b(?:GF|FiniteField|GaloisField|(Integer\\w+|Zmod))\\((?:(\\d{1,9})(?:,(\\d{1,2}))?(?=[,)]))?([^()§]*)\\)",
              Calls::field),
          rule("ext<", "\\bext<ƒ(\\d+)::0\\|([^<>]*)>", Calls::extension),
          rule(
              "Root",
              "\\bRoots?\\(([^()]*)\\)(?:\\[1,1\\])?",
              (calls, m) -> "√ƒ0:" + calls.modulus(m.group(1)) + ":0"),
          rewrite("ƒ", "(" + FIELD + ")\\.(?:gen\\(\\)|[01]\\b)", "√$1"),
          rewrite("One(", "\\bOne\\(ƒ(\\d+):[^:]*:0\\)", "Z($1)^0"),
          rewrite("Primitive", "\\bPrimitive(?:Element|Root)\\(ƒ(\\d+)::0\\)", "Z($1)"),
          rewrite("Space", "\\b[KR]?MatrixSpace\\(([^(),]+,\\w+,\\w+)\\)", "‹$1›"),
          rewrite("Space", "\\b(?:Vector|[KR])Space\\(([^(),]+),(\\w+)\\)", "‹$1,0,$2›"),
          rewrite(
              "! ƒ ‹",
              "(" + FIELD + "|‹[^›]*›|\\b[A-Z]\\w*(?=!))(?:!(§\\d+)|\\((§\\d+)\\))",
              "array($1,$2$3)"),
          rewrite("over", "(§\\d+) ?over ?(" + FIELD + ")", "array($2,$1)"),
          // The survey takes note of a remainder, as of any other mention of a field.
          rewrite(
              ". % mod(",
              "(§\\d+)(?:\\.(?:astype|copy|tolist)\\([\\w.]*\\)|%\\w+\\b(?![(.]))|\\bmod\\((-?§\\d+'?),\\w+\\)",
              "$1$2"),
          rule("Z(", SCALAR + "\\*§(\\d+)|§(\\d+)\\*" + SCALAR, Calls::scale),
          rule(
              "§ © ®",
              "(?:\\b(?:np|numpy|codes|galois|covrad)\\.|(?<![\\w.]))([Mm]atrix|Immutable(?:Mat|Matrix)|(?:as)?array|[Vv]ector|gf|GF2?|logical|LinearCode|GeneratorMatCode|sub|CheckMatCode|from_parity_check_matrix|LinearCodeFromCheckMatrix)"
                  + "[(<]((?:"
                  + FIELD
                  + "|[§©®]\\d+|(?:dtype|sparse|immutable|order|q)=[\\w.]+|\\w[\\w.]*+(?![\\[ =])|[,|\\[\\]{}‹›\"])++)[)>]",
              Calls::wrap),
          rule("ual", "\\bDual(?:Code)?\\(©(\\d+)\\)|©(\\d+)\\.dual_code\\(\\)", Calls::dual),
          rule(
              "eye",
              "\\[(?:" + EYE + "(?:, ?| |(?=§))" + BLOCK + "|" + BLOCK + "[, ]?" + EYE + ")\\]",
              Calls::withIdentity),
          rule(
              ";",
              "\\[§\\d+(?:;§\\d+)++;?\\]",
              (calls, m) -> calls.join(calls.touched(m.group()), m.group())));

  private final Map<String, String> variables;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final List<Draft> fresh = new ArrayList<>();
  private long count;

  /** The statement in hand. */
  Token statement;

  /** Whether one size alone is the number of columns, as in Magma, or of rows, as in Sage. */
  boolean magma;

  Calls(Map<String, String> variables) {
    this.variables = variables;
  }

  private static Rule rule(
      String signs, String pattern, BiFunction<Calls, MatchResult, String> result) {
    return new Rule(
        List.of(signs.split(" ", 0)),
        Pattern.compile(pattern),
        (calls, found) -> Matcher.quoteReplacement(result.apply(calls, found)));
  }

  private static Rule rewrite(String signs, String pattern, String replacement) {
    return new Rule(
        List.of(signs.split(" ", 0)), Pattern.compile(pattern), (calls, found) -> replacement);
  }

  /** The text once no rule applies. Each round takes at least the innermost calls. */
  String reduce(String text) {
    String reduced = text;
    String before = null;
    for (int round = 0; round < InputLimits.NESTING && !reduced.equals(before); round++) {
      before = reduced;
      for (Rule rule : RULES) {
        if (rule.signs.stream().anyMatch(reduced::contains)) {
          reduced =
              rule.pattern.matcher(reduced).replaceAll(found -> rule.result.apply(this, found));
        }
      }
    }
    return reduced;
  }

  String mark(Draft draft) {
    fresh.add(draft);
    drafts.put(String.valueOf(count), draft);
    return "§" + count++;
  }

  /** The drafts that have been marked since the last call, in the order of the file. */
  List<Draft> takeFresh() {
    List<Draft> taken =
        fresh.stream().sorted(Comparator.comparingInt(draft -> draft.start.line())).toList();
    fresh.clear();
    return taken;
  }

  void forget(Draft draft) {
    drafts.values().remove(draft);
  }

  /** The drafts whose marks are in the text. */
  List<Draft> touched(String text) {
    return MARK.matcher(text)
        .results()
        .map(mark -> drafts.get(mark.group(1)))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Refuses the literals for this statement, unless the user picks one as it stands. */
  void refuse(List<Draft> refused) {
    refused.forEach(draft -> draft.untraced = draft.untraced == null ? statement : draft.untraced);
  }

  static Claim claim(String field, Place place) {
    String[] parts = field.substring(1).split(":", -1);
    List<Integer> modulus =
        parts[1].equals("?")
            ? null
            : parts[1].isEmpty()
                ? List.of()
                : Stream.of(parts[1].split("_", 0)).map(Integer::valueOf).toList();
    return new Claim(Integer.parseInt(parts[0]), modulus, place, true);
  }

  private String modulus(String text) {
    List<Integer> modulus = Expression.polynomial(variables.getOrDefault(text, text));
    return modulus == null
        ? "?"
        : modulus.stream().map(String::valueOf).collect(Collectors.joining("_"));
  }

  private String field(MatchResult call) {
    int q = call.group(3) == null ? 0 : FieldNotation.order(call.group(3), call.group(4));
    boolean ring = call.group(2) != null && q > 1 && FieldNotation.characteristic(q) != q;
    String rest = q == 0 ? "" : call.group(5).replaceAll(",(?:(?:names?|impl|repr)=)?\"\"", "");
    // The package galois lists coefficients from the highest, so only its strings are read.
    String modulus =
        rest.isEmpty()
            ? ""
            : modulus(
                rest.replaceFirst("^,modulus=(.*)|^,irreducible_poly=['\"](.*)['\"]$", "$1$2"));
    return "ƒ" + (ring ? -q : q) + ":" + modulus + (call.group(1) == null ? ":0" : ":1");
  }

  private String extension(MatchResult call) {
    String modulus = modulus(call.group(2));
    int degree = modulus.split("_", 0).length - 1;
    return "ƒ"
        + (degree == 0 ? 0 : FieldNotation.order(call.group(1), "" + degree))
        + ":"
        + modulus
        + ":0";
  }

  private String scale(MatchResult product) {
    String mark = product.group().replaceAll("\\*?" + SCALAR + "\\*?", "");
    for (Draft draft : touched(mark)) {
      refuse(draft.factor == null ? List.of() : List.of(draft));
      draft.factor = new Token(product.group().replace(mark, "").replace("*", ""), draft.start);
    }
    return mark;
  }

  private String dual(MatchResult call) {
    touched(call.group()).forEach(draft -> draft.role = draft.role.other());
    return "©" + call.group(call.group(1) != null ? 1 : 2);
  }

  /** A call that gives a literal its field, its shape or its code, and leaves its entries. */
  private String wrap(MatchResult call) {
    String name = call.group(1);
    Role role =
        Lexer.fits(name, "LinearCode|Gen.*|sub")
            ? Role.GENERATOR
            : name.contains("heck") ? Role.PARITY_CHECK : null;
    List<Draft> given = touched(call.group());
    // A list that is one argument may be a list of rows, but a matrix in it is a block.
    boolean listed = given.size() > 1 || Lexer.fits(call.group(2), ".*[\\[{].*");
    String mark =
        listed
            ? join(given, "")
            : call.group(2).replaceFirst(".*(?:§|[©®](?=.*(?<=^.\\d{1,18})$))(\\d+).*|.*", "§$1");
    if (touched(mark).isEmpty() || (name.equals("gf") && call.group(2).contains(","))) {
      return call.group();
    }
    Draft draft = touched(mark).get(0);
    refuse(
        Lexer.fits(call.group(2), "[©®].*") && (role != Role.GENERATOR || draft.role != role)
            ? given
            : List.of());
    List<Integer> sizes = new ArrayList<>();
    String field = Lexer.fits(name, "gf|GF2") ? "ƒ2::1" : name.equals("GF") ? "ƒ0::1" : null;
    for (String argument :
        ARGUMENT.matcher(call.group(2)).results().map(MatchResult::group).toList()) {
      if (Lexer.fits(argument, FIELD + "|(?:order|q)=\\d{1,9}")) {
        field = argument.replaceFirst("\\w+=(\\d+)", "ƒ$1::1");
      } else if (!Lexer.fits(argument, "[§©®].*|.*=.*|ZZ|.*(?:int|bool|float).*")) {
        // A name that has no value is the field if none has come, and else a size.
        boolean size = field != null || Lexer.isDigits(argument);
        sizes.addAll(
            size
                ? List.of(Lexer.fits(argument, "\\d{1,9}") ? Integer.parseInt(argument) : 0)
                : List.of());
        field = size ? field : "ƒ0::0";
      }
    }
    if (field != null) {
      draft.state(claim(field, statement.place()));
      draft.check(
          !field.startsWith("ƒ-"), statement.place(), "these integers are a ring, not a field");
      draft.integers = field.endsWith("1") ? Integers.DIGITS : Integers.PRIME_FIELD;
    }
    shape(draft, sizes, call.group().contains("<") || (magma && !name.equals("matrix")));
    draft.standing =
        role != null
            ? Standing.CODE
            : name.endsWith("atrix") && draft.standing == Standing.ASIDE
                ? Standing.SPARE
                : draft.standing;
    refuse(role != null && draft.isMade && draft.role != role ? List.of(draft) : List.of());
    draft.isMade |= role != null;
    draft.role = role != null ? role : draft.role;
    return role == null ? mark : mark.replace('§', '©');
  }

  /** Takes the sizes that a call gives, with 0 for one that we cannot tell. */
  private void shape(Draft draft, List<Integer> sizes, boolean columns) {
    long height = sizes.size() == 2 || (sizes.size() == 1 && !columns) ? sizes.get(0) : 0;
    long width =
        sizes.size() == 2 || (sizes.size() == 1 && columns) ? sizes.get(sizes.size() - 1) : 0;
    boolean flat = draft.oneList && draft.grid.rows.size() == 1 && !sizes.isEmpty();
    width = flat && width == 0 && height > 0 ? draft.grid.entries / height : width;
    draft.check(
        height * width <= InputLimits.ENTRIES,
        draft.start,
        "these sizes are past the limit of 100,000,000 entries");
    draft.check(
        sizes.size() < 3 && (!flat || (width > 0 && draft.grid.entries % width == 0)),
        draft.start,
        "the list's " + draft.grid.entries + " entries fit no shape that the call gives");
    draft.height = height > 0 ? height : draft.height;
    draft.width = width > 0 ? width : draft.width;
    draft.standing =
        flat && width < draft.grid.entries && draft.standing == Standing.ASIDE
            ? Standing.SPARE
            : draft.standing;
  }

  /** MATLAB's [eye(k) P] and [-P' eye(r)]. */
  private String withIdentity(MatchResult found) {
    boolean left = found.group(1) != null;
    List<Draft> block = touched(found.group());
    if (block.size() != 1
        || block.get(0).namedRole != null
        || block.get(0).isMade
        || !block.get(0).parts.isEmpty()) {
      return found.group();
    }
    Draft whole = merge(block);
    String size = found.group(left ? 1 : 8);
    refuse(Lexer.fits(size, "(\\w+),(?!\\1$).*") ? block : List.of());
    whole.identity =
        new Draft.Identity(left, Lexer.fits(size, "\\d{1,9}") ? Integer.parseInt(size) : -1);
    whole.negated = !found.group(left ? 2 : 5).isEmpty();
    whole.transposed = found.group(left ? 4 : 7) != null;
    whole.wrapped = block.get(0).wrapped;
    return mark(whole);
  }

  /** The mark of a matrix with these rows; or the other text, if they are not single rows. */
  private String join(List<Draft> rows, String otherwise) {
    boolean single =
        rows.stream()
            .allMatch(
                row ->
                    row.grid.rows.size() == 1
                        && row.parts.isEmpty()
                        && !row.isMade
                        && row.factor == null);
    return single && !rows.isEmpty() ? mark(merge(rows)) : otherwise;
  }

  private static Draft merge(List<Draft> parts) {
    Draft whole = new Draft(parts.get(0).start);
    whole.standing = Standing.SPARE;
    for (Draft part : parts) {
      whole.grid.addAll(part.grid, false);
      whole.grid.wholeNumbers = parts.size() > 1 || part.grid.wholeNumbers;
      whole.meanings.putAll(part.meanings);
      whole.integers = part.integers;
      whole.parameters = part.parameters;
      whole.parts.add(part);
      Optional.ofNullable(part.field).ifPresent(whole::state);
      part.standing = Standing.PART;
    }
    return whole;
  }
}
