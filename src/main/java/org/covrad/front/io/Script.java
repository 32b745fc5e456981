package org.covrad.front.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.covrad.core.algebra.Primes;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.Regex;

/**
 * Follows literal matrices through the statements of any language. Nothing is run. A statement is
 * rewritten, its variables by their values and the {@link Calls} by their results. If more than the
 * results is left, it is not understood, and refuses its matrices unless it only {@link Uses} them.
 *
 * <p>A mark and a number stand for a literal: § for itself, © for the code that this statement
 * makes of it, ® for an earlier code or another matrix of that, ¶ for a row through which it can be
 * changed, and ¿ for a word that is computed from it. ƒ is a field, √ its root, and ‹› a space.
 */
final class Script {
  static final String MARKS = "§©®¶¿ƒ√‹›";

  private static final String NAME =
      "(?:self\\.|(?<![\\p{L}\\w.]|\\b(?:int|char) ))(?!ƒ)(\\p{L}\\w*+)(?!=[^=])";
  private static final String SIGN = "(?<![=!~<])(?<!(?<!<\\w{1,9})>)=(?!=)|[\\[\\](){}]";
  private static final String TARGET =
      "(?<type>[ >\\]])?(?<![\\w,])(?<name>\\p{L}\\w*+)(?<transposed>\\^T)?(?:\\.?<(?<root>\\w+),?>)?(?<index>(?:[\\[(].*[\\])])?[-+*^%|&]?):?$";

  /** A variable that is changed in place: one with an index, or before a sign such as "+=". */
  private static final String CHANGED = "(?<![\\w\\[])(\\w+)(?:[\\[(]|[-+*^%|&]$)";

  /** What puts a value in a list, which is as good as an assignment to an element. */
  private static final String COLLECTS =
      "^(?:(\\w+)\\.(?:append|extend)\\(|(?:Add|Append)\\(~?(\\w+),)(.*)\\)$";

  private static final String CONTROL =
      "^(?:for|if|while)\\((?:[^()]|\\([^()]*+\\))*+\\)(?=\\w)|^(?:def|function) .*";
  private static final String LOOP =
      "\\bfor[ (]([\\w,]+)\\)? ?in ?(?:(?:enumerate|zip|list)\\()?[§¶](\\d+)";
  private static final String PROSE =
      "(?!(?:for|if|elif|while|assert|print|time|return) )(?:\\p{L}+ ){2}.*";

  /** A result or a list of them, perhaps at the end of a sentence. */
  private static final String UNDERSTOOD =
      "(?:(?:[\\w,.() -]* )?(?i:is|are|by|matrix|rows|return) |new \\w+(?:\\[\\])+)?"
          + "(?:[§©®]\\d+|[\\[{(][*@]?(?:PowerStructure\\(\\w+\\)\\|)?(?:[§©®]\\d+,?)++[*@]?[\\]})])";

  /** The values that are put in the place of their variables. */
  private static final String KNOWN =
      "\\d{1,9}|Z\\([\\d,]+\\)|eye\\([\\w,]+\\)|[\\[{(]?[§©®¶¿ƒ‹][^$\\\\]*";

  private static final String MATRIX_NAME =
      "\\p{Lu}.*|[gh][\\d_].*|(?i:.*(?:mat(?:rix)?|code|^generator)(?:_\\w*|\\d*))";

  private final Map<String, String> variables = new HashMap<>();
  private final Calls calls = new Calls(variables);
  Claim field; // The prime field that the last line assigned to a variable, or null.
  boolean assigned; // Whether that line assigned anything.
  boolean touched; // Whether it used a literal.

  private String valueOf(String name) {
    return variables.getOrDefault(name, "");
  }

  /** Whether a name may stand in an entry. */
  boolean defines(String name) {
    return valueOf(name).startsWith("√") || valueOf(name).startsWith("Z(");
  }

  /** The text that stands for a literal. */
  String marks(Brackets literal) {
    String universe = literal.universe == null ? "" : literal.universe.replace(" ", "") + "!";
    StringJoiner marks = new StringJoiner(",");
    for (Draft list : literal.drafts) {
      list.standing = list.oneList && list.grid.rows.size() < 2 ? Standing.ASIDE : Standing.SPARE;
      marks.add(universe + calls.mark(list));
    }
    return literal.drafts.size() == 1 ? marks.toString() : "[" + marks + "]";
  }

  /** Whether a later statement could change the draft, by the name that it was given. */
  boolean holds(Draft draft) {
    return calls.touched(valueOf(draft.variable)).contains(draft);
  }

  /** Drops a draft that has been handed out. */
  void forget(Draft draft) {
    calls.forget(draft);
  }

  /** Tells a matrix what the names in its entries stand for now. */
  void explain(Draft draft) {
    List<Text> tokens = variables.isEmpty() ? List.of() : draft.grid.tokens;
    var terms = tokens.stream().flatMap(token -> Entries.terms(token.text()).stream());
    for (String name : terms.map(Term::name).filter(variables::containsKey).toList()) {
      String value = valueOf(name);
      boolean known = Regex.fits(value, "√ƒ\\d+|Z\\([\\d,]+\\)(?:\\^\\d{1,9})?");
      known &= value.startsWith("√") || !Entries.terms(value).isEmpty();
      if (draft.meanings.putIfAbsent(name, known ? value : "?") == null
          && known
          && value.contains("ƒ")) {
        draft.state(calls.claim(value, draft.start));
      }
      // A list such as [1 0 0; g] is no literal, but a matrix that is made of another.
      calls.refuseIf(!draft.is(Standing.ASIDE), value);
    }
  }

  /** Follows the statements of a line, and returns the drafts that they hold or put together. */
  List<Draft> run(List<String> statements, Text line) {
    field = null;
    assigned = false;
    touched = false;
    calls.statement = line;
    for (String text : statements) {
      if (Regex.fits(text, "§\\d+")) {
        calls.touched(text).forEach(draft -> draft.promote(Standing.SPARE, Standing.CODE));
      } else if (!variables.isEmpty() || Regex.has(text, "[=§]")) {
        String[] clauses = text.split(" ?\\bwhere (?=\\w+(?::=| is ))", -1);
        for (int i = clauses.length - 1; i >= 0; i--) {
          follow(i > 0 ? clauses[i].replaceFirst(" is ", ":=") : clauses[i]);
        }
      }
    }
    List<Draft> fresh = new ArrayList<>(calls.fresh);
    fresh.sort(Comparator.comparingInt(draft -> draft.start.line()));
    calls.fresh.clear();
    return fresh;
  }

  private void follow(String source) {
    String text = Regex.replace(Regex.replace(source, CONTROL, ""), COLLECTS, "$1$2[]=$3");
    int sign = Regex.has(text, "^(?:if|elif|while|assert|return) ") ? -1 : sign(text);
    String left = text.substring(Math.max(0, sign - 200), Math.max(0, sign));
    assigned |= sign >= 0;
    calls.magma = sign < 0 || left.endsWith(":");
    List<Draft> fresh = calls.touched(text);
    fresh.forEach(this::explain);
    String value = expand(text.substring(sign + 1), left.replace(":", ""));
    for (Matcher loop = Regex.matcher(value, LOOP); loop.find(); ) {
      Stream.of(loop.group(1).split(",", 0))
          .forEach(row -> variables.put(row, "¶" + loop.group(2)));
    }
    value = calls.reduce(value.contains("for") ? expand(value, "") : value);
    List<Draft> used = calls.touched(value);
    touched |= !used.isEmpty();
    // In MATLAB, a list of matrices that have names is one matrix.
    Predicate<Draft> listed = x -> x.isMade || x.grid.rows.size() == 1 || fresh.contains(x);
    boolean blocks = value.endsWith("]") && !used.stream().allMatch(listed);
    boolean understood = used.isEmpty() || (!blocks && Regex.fits(value, UNDERSTOOD));
    for (Draft draft : used.stream().filter(fresh::contains).toList()) {
      calls.refuseIf(!understood && !draft.isMade, calls.mark(draft));
      if (!understood && !draft.isMade && draft.grid.rows.size() < 2 && draft.height < 2) {
        draft.standing = Standing.ASIDE;
      } else if (understood && sign < 0) {
        draft.promote(Standing.SPARE, Standing.CODE); // It is there to be read.
      }
    }
    calls.refuseIf(text.startsWith("del "), value);
    boolean skipped = understood || (sign < 0 && Regex.fits(text, PROSE));
    String rest =
        skipped ? null : Uses.rest(sign < 0 ? value : "=" + value, calls).replaceFirst("^= *", "");
    if (sign >= 0) {
      assign(left, value, rest, fresh);
    }
  }

  /** The index of the sign of an assignment, or -1. */
  private static int sign(String text) {
    int depth = 0;
    for (Matcher found = Regex.matcher(text, SIGN); found.find(); ) {
      depth += Lexer.nesting(text.charAt(found.start()));
      if (depth <= 0 && found.group().equals("=")) {
        return found.start();
      }
    }
    return -1;
  }

  /** The text with the values of its variables. A code stays new for the variable that holds it. */
  private String expand(String text, String target) {
    UnaryOperator<String> value = x -> x.equals(target) ? valueOf(x) : valueOf(x).replace('©', '®');
    Matcher names = Regex.matcher(text, NAME);
    return names.replaceAll(
        x -> Regex.fits(valueOf(x.group(1)), KNOWN) ? value.apply(x.group(1)) : "$0");
  }

  /** Follows an assignment. The rest is the value without its uses, or null if it is understood. */
  private void assign(String left, String value, String rest, List<Draft> fresh) {
    Matcher target = Regex.matcher(left, TARGET);
    boolean single = target.find();
    boolean literal = !fresh.isEmpty() && Regex.fits(value, "§\\d+");
    boolean declares = single && literal && target.group("type") != null;
    if (single && (declares || target.group("index").isEmpty())) {
      // The sizes of a declaration such as "int G[2][5]" are those of its matrix.
      Matcher sizes = Regex.matcher(left, "\\[(\\d+)\\]\\[(\\d+)\\]$");
      calls.reduce(
          sizes.find() ? "array(" + sizes.group(1) + "," + sizes.group(2) + "," + value + ")" : "");
      fresh.forEach(draft -> draft.transposed = target.group("transposed") != null);
      bind(target.group("name"), value, rest, fresh);
      if (target.group("root") != null) {
        variables.put(target.group("root"), Regex.fits(value, "ƒ\\d+") ? "√" + value : "?");
      }
      return;
    }
    for (Matcher changed = Regex.matcher(left, CHANGED); changed.find(); ) {
      calls.refuseIf(Regex.has(valueOf(changed.group(1)), "^[§¶]"), valueOf(changed.group(1)));
    }
    if (single && Regex.has(valueOf(target.group("name")), "^[§¶]")) {
      fresh.forEach(draft -> draft.standing = Standing.PART);
    } else if (!single || (fresh.isEmpty() && !Regex.fits(value, "[©®]\\d+"))) {
      // An element of a list may be a whole matrix, but a block of another matrix may not.
      boolean element = single && rest == null && Regex.fits(target.group("index"), "\\[\\w*\\]");
      String unknown = "?" + (element ? Uses.weak(value) : rest == null ? value : rest);
      for (String name : (single ? target.group("name") : left).split("\\W+", 0)) {
        bind(name, unknown, unknown, fresh);
      }
    }
  }

  private void bind(String name, String value, String rest, List<Draft> fresh) {
    Role role = Heading.roleOf(name);
    boolean view = rest != null && Regex.fits(rest, "®\\d+");
    String from = rest == null ? value : view ? "" : rest;
    // What is left of a matrix is a new one. So is a word or a row that is named as a matrix.
    boolean named = role != null || (Regex.fits(name, MATRIX_NAME) && Regex.has(value, "[§©®¶]"));
    boolean made = rest != null && (named || Regex.has(rest, "[§©®]"));
    for (Draft draft : calls.touched(from)) {
      boolean replaced = rest != null && valueOf(name).equals(calls.mark(draft));
      boolean renamed = role != null && draft.namedRole == role.other();
      calls.refuseIf(made || replaced || renamed, calls.mark(draft));
      draft.call(rest == null || fresh.contains(draft) ? name : "");
      // What goes into a G or an H is no bystander, unless it is a size or an index.
      if (role != null && !draft.is(Standing.PART) && (rest == null || draft.grid.size > 2)) {
        draft.standing = Standing.CODE;
      }
    }
    fresh.stream().filter(draft -> draft.is(Standing.SPARE)).forEach(draft -> draft.call(name));
    boolean kept = view || (rest != null && Regex.fits(rest, "¶\\d+"));
    variables.put(name, rest == null ? value : kept ? rest : Uses.weak(rest));
    Claim claim = Regex.fits(value, "ƒ\\d+") ? calls.claim(value, calls.statement) : null;
    field = claim != null && Primes.isPrime(claim.q()) ? claim : field;
  }
}
