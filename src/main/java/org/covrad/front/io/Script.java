package org.covrad.front.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * Follows literal matrices through the statements of any language. Nothing is run. A statement is
 * rewritten, its variables by their values and the calls of {@link Calls} by their results. If more
 * than the results is left, it is not understood, and we ask only whether it may do harm.
 *
 * <p>A mark and a number stand for a literal: § for itself, © for the code that this statement
 * makes of it, ® for an earlier one, ¶ for a part through which it can be changed, and ¿ for
 * anything else that is computed from it. A field is ƒ, its order, and its modulus; √ makes that
 * its root.
 */
final class Script {
  static final String MARKS = "§©®¶¿ƒ√‹›";
  static final String ROOT = "√";

  private static final Pattern NAME =
      Pattern.compile("(?:self\\.|(?<![\\p{L}\\w.]))(?!ƒ)(\\p{L}\\w*+)(?!=[^=])");
  private static final Pattern SIGN =
      Pattern.compile("(?<![=!~<])(?<!(?<!<\\w{1,9})>)=(?!=)|[\\[\\](){}]");
  private static final Pattern TARGET =
      Pattern.compile(
          "(?<type>[ >\\]])?(?<![\\w,])(?<name>\\p{L}\\w*+)(?<transposed>\\^T)?(?:\\.?<(?<root>\\w+),?>)?(?<index>[\\[(].*[\\])])?(?:(?<sign>[-+*^%|&])|:)?$");

  /** A variable that is changed in place: one with an index, or before a sign such as "+=". */
  private static final Pattern CHANGED =
      Pattern.compile("(?<![\\w\\[])(\\w+)(?:[\\[(]|[-+*^%|&]$)");

  /** What puts a value in a list, which is as good as an assignment to an element. */
  private static final Pattern COLLECTS =
      Pattern.compile("^(?:(\\w+)\\.(?:append|extend)\\(|(?:Add|Append)\\(~?(\\w+),)(.*)\\)$");

  private static final Pattern CONTROL =
      Pattern.compile("^(?:for|if|while)\\((?:[^()]|\\([^()]*+\\))*+\\)(?=\\w)");
  private static final Pattern LOOP =
      Pattern.compile("\\bfor[ (]([\\w,]+)\\)? ?in ?(?:(?:enumerate|zip|list)\\()?[§¶](\\d+)");

  /** A result or a list of them, perhaps at the end of a sentence. */
  private static final Pattern UNDERSTOOD =
      Pattern.compile(
          "(?:(?:[\\w,.() -]* )?(?i:is|are|by|matrix|rows|return) |new \\w+(?:\\[\\])+)?(?:[§©®]\\d+|[\\[{(][*@]?(?:PowerStructure\\(\\w+\\)\\|)?(?:[§©®]\\d+,?)++[*@]?[\\]})])");

  /** Calls that change nothing, and give a number, a text, or another view of the same code. */
  private static final String LOOKS =
      "(?i:f?print\\w*|disp\\w*|show|latex|str|assert\\w*|save\\w*|dump\\w*|\\w*write\\w*|imshow|plot|spy|len|length|size|shape|all|any|n(?:umber_?of_?)?(?:rows|col(?:umn)?s)|is_?\\w+|echelon_?form|rref|gen2par"
          + "|\\w*(?:rank|dimension|distance|weight|cover|distribution|enumerator|group|encod|decod|syndrome|word|(?:generator|check)_?mat)\\w*)";

  private static final Pattern LOOKING =
      Pattern.compile(
          "(?:(?:[§©®¶¿]\\d+|\\w{1,30})\\.){0,9}\\b"
              + LOOKS
              + "(?:\\((?:[^()]|\\([^()]*+\\))*+\\)|(?<=\\.\\w{1,30})\\b)");
  private static final Pattern MAKES_CODE =
      Pattern.compile(
          "(?i)\\b(?!"
              + LOOKS
              + "\\b)\\w*(?:code|dual|punctur|shorten|extended|direct_?sum|hull|span|row_?space|kernel|null_?space)\\w*[(<]|\\bsub<|(?:radius|minimum_?distance|weight_?distribution)\\((?:¿|\\w+\\([©®])");
  private static final Pattern MAKES_MATRIX =
      Pattern.compile(
          "(?i)(?:stack|concat|[zt]cat|augment|join|kron|tensor|submatrix|delete|block|reshape|from_(?:col|row))\\w*\\(|^-?§\\d+(?:'|\\.T|\\.transpose\\(\\))$|^transpose\\("
              + "|\\b[cr]_\\[|^\\[(?!.*for ).*(?:§\\d+'?[ ;]|[ ;)]§)|§\\d+[\\[(][^\\])]*(?:,[^\\])]*:[-\\w]|\\w:|:\\w)");
  private static final Pattern CHANGES =
      Pattern.compile(
          "[§¶]\\d+(?:\\[[^\\]]*\\]){0,9}\\.(?:append|extend|insert|pop|remove|reverse|sort|fill|resize|echelonize|(?:swap|add|set(?!_imm)|rescale|permute)_\\w+)\\(|^del |^(?!if|for|while)[\\w.]+\\((?:.*[(,~])?[§¶]\\d+[,)\\[].*(?<=\\))$");
  private static final Pattern VIEW =
      Pattern.compile("(?i)(?:generator|check)_?mat|echelon|rref|gen2par");

  /** The values that are put in the place of their variables. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "\\d{1,9}$|Z\\([\\d,]+\\)$|eye\\([\\w,]+\\)$|[§©®¶¿ƒ‹][^$\\\\]*$|[\\[{(][§©®][^$\\\\]*$");

  private static final Pattern MATRIX_NAME =
      Pattern.compile("\\p{Lu}.*|(?i:.*(?:mat(?:rix)?|code|^generator)(?:_\\w*|\\d*))");

  private final Map<String, String> variables = new HashMap<>();
  private final Calls calls = new Calls(variables);

  /** The prime field that was last assigned to a variable, until it is taken. */
  Claim field;

  /** Whether the last statements assigned anything, and whether they used a literal. */
  boolean assigned;

  boolean touched;

  /** Whether a name may stand in an entry. */
  boolean defines(String name) {
    return Lexer.fits(variables.getOrDefault(name, ""), "√.*|Z\\(.*");
  }

  /** The text that stands for a literal. */
  String marks(Brackets literal) {
    StringJoiner marks =
        literal.drafts.size() == 1 ? new StringJoiner("") : new StringJoiner(",", "[", "]");
    for (Draft draft : literal.drafts) {
      draft.standing =
          draft.oneList && draft.grid.rows.size() < 2 ? Standing.ASIDE : Standing.SPARE;
      marks.add(
          (literal.universe == null ? "" : literal.universe.replace(" ", "") + "!")
              + calls.mark(draft));
    }
    return marks.toString();
  }

  /** Whether a later statement could change the draft, by the name that it was given. */
  boolean holds(Draft draft) {
    return calls.touched(variables.getOrDefault(draft.variable, "")).contains(draft);
  }

  /** Drops a draft that has been handed out. */
  void forget(Draft draft) {
    calls.forget(draft);
  }

  /** Tells a matrix what the names in its entries stand for now. */
  void explain(Draft draft) {
    for (Token token : variables.isEmpty() ? List.<Token>of() : draft.grid.tokens) {
      for (Expression.Term term : Entries.terms(token.text())) {
        String meaning = variables.get(term.name());
        if (meaning != null && meaning.startsWith("Z(") && Entries.terms(meaning).size() != 1) {
          meaning = "?";
        }
        if (meaning != null
            && draft.meanings.putIfAbsent(term.name(), meaning) == null
            && meaning.startsWith(ROOT)) {
          draft.state(Calls.claim(meaning.substring(1), draft.start));
        }
        // A list such as [1 0 0; G] is no literal, but a matrix that is made of another.
        calls.refuse(
            meaning == null || draft.standing == Standing.ASIDE
                ? List.of()
                : calls.touched(meaning));
      }
    }
  }

  /** Follows the statements of a line, and returns the drafts that they hold or put together. */
  List<Draft> run(Statement statement, Line line) {
    assigned = false;
    touched = false;
    calls.statement = line.token();
    for (String text : statement.texts) {
      if (Lexer.fits(text, "§\\d+")) {
        calls.touched(text).forEach(this::standAlone);
        continue;
      } else if (variables.isEmpty() && Lexer.fits(text, "[^=§]*")) {
        continue; // Prose has nothing to act on.
      }
      String[] clauses = text.split(" ?\\bwhere (?=\\w+(?::=| is ))", -1);
      for (int i = clauses.length - 1; i >= 0; i--) {
        follow(i > 0 ? clauses[i].replaceFirst(" is ", ":=") : clauses[i]);
      }
    }
    return calls.takeFresh();
  }

  /** A matrix that is a whole statement is there to be read. */
  private void standAlone(Draft draft) {
    draft.standing = draft.standing == Standing.SPARE ? Standing.CODE : draft.standing;
  }

  private void follow(String source) {
    String text =
        COLLECTS.matcher(CONTROL.matcher(source).replaceFirst("")).replaceFirst("$1$2[]=$3");
    int sign = Lexer.fits(text, "(?:if|elif|while|assert|return) .*") ? -1 : sign(text);
    String left = text.substring(Math.max(0, sign - 200), Math.max(0, sign));
    assigned |= sign >= 0;
    calls.magma = sign < 0 || left.endsWith(":");
    List<Draft> fresh = calls.touched(text);
    fresh.forEach(this::explain);
    String value = expand(text.substring(sign + 1), left.replace(":", ""));
    for (Matcher loop = LOOP.matcher(value); loop.find(); ) {
      List.of(loop.group(1).split(",", 0))
          .forEach(alias -> variables.put(alias, "¶" + loop.group(2)));
    }
    value = calls.reduce(value.contains("for") ? expand(value, "") : value);
    List<Draft> used = calls.touched(value);
    touched |= !used.isEmpty();
    // In MATLAB, a list of matrices that have names is one matrix.
    Predicate<Draft> listed =
        draft -> fresh.contains(draft) || draft.isMade || draft.grid.rows.size() == 1;
    boolean understood =
        UNDERSTOOD.matcher(value).matches()
            && (!value.endsWith("]") || used.stream().allMatch(listed));
    for (Draft draft : used) {
      if (!understood && fresh.contains(draft) && !draft.isMade) {
        calls.refuse(List.of(draft));
        draft.standing =
            draft.grid.rows.size() < 2 && draft.height < 2 ? Standing.ASIDE : draft.standing;
      } else if (understood && sign < 0 && fresh.contains(draft)) {
        standAlone(draft);
      }
    }
    boolean tooLong = value.length() > InputLimits.PHRASE;
    String rest =
        understood || used.isEmpty() ? "" : tooLong ? "?" : LOOKING.matcher(value).replaceAll("0");
    if (!rest.isEmpty()
        && (tooLong
            || MAKES_CODE.matcher(value).find()
            || CHANGES.matcher((sign < 0 ? "" : "=") + rest).find())) {
      calls.refuse(used);
    }
    if (sign >= 0) {
      assign(left, value, rest, fresh);
    }
  }

  /** The index of the sign of an assignment, or -1. */
  private static int sign(String text) {
    int depth = 0;
    for (Matcher found = SIGN.matcher(text);
        found.find();
        depth += Lexer.nesting(found.group().charAt(0))) {
      if (depth <= 0 && found.group().equals("=")) {
        return found.start();
      }
    }
    return -1;
  }

  /** The text with the values of its variables. A code stays new for the variable that holds it. */
  private String expand(String text, String target) {
    return NAME.matcher(text)
        .replaceAll(
            name -> {
              String value = variables.getOrDefault(name.group(1), "");
              return !KNOWN.matcher(value).lookingAt()
                  ? "$0"
                  : name.group(1).equals(target) ? value : value.replace('©', '®');
            });
  }

  /**
   * Follows an assignment. The rest is the value without the calls that only look; empty if it is
   * understood.
   */
  private void assign(String left, String value, String rest, List<Draft> fresh) {
    Matcher target = TARGET.matcher(left);
    boolean single = target.find();
    boolean declares =
        single
            && target.group("type") != null
            && target.group("sign") == null
            && Lexer.fits(value, "§\\d+")
            && !fresh.isEmpty();
    for (Matcher changed = CHANGED.matcher(declares ? "" : left); changed.find(); ) {
      String old = variables.getOrDefault(changed.group(1), "");
      calls.refuse(Lexer.fits(old, "[§¶].*") ? calls.touched(old) : List.of());
    }
    if (!single) {
      Stream.of(left.split("\\W+", 0))
          .forEach(name -> bind(name, "?" + value, rest.isEmpty() ? value : rest, fresh));
    } else if ((target.group("index") == null && target.group("sign") == null) || declares) {
      // The sizes of a declaration such as "int G[2][5]" are those of its matrix.
      calls.reduce(
          declares
              ? left.replaceFirst(".*\\[(\\d+)\\]\\[(\\d+)\\]$|.+", "array($1,$2," + value + ")")
              : "");
      fresh.forEach(draft -> draft.transposed = target.group("transposed") != null);
      bind(target.group("name"), value, rest, fresh);
      Optional.ofNullable(target.group("root"))
          .ifPresent(root -> variables.put(root, value.startsWith("ƒ") ? ROOT + value : "?"));
    } else if (Lexer.fits(variables.getOrDefault(target.group("name"), ""), "[§¶].*")) {
      fresh.forEach(draft -> draft.standing = Standing.PART);
    } else if (fresh.isEmpty() && !Lexer.fits(value, "[©®]\\d+")) {
      bind(target.group("name"), "?", rest.isEmpty() ? value : rest, fresh);
    }
  }

  private void bind(String name, String value, String rest, List<Draft> fresh) {
    Role role = Heading.roleOf(name);
    List<Draft> from = calls.touched(rest.isEmpty() ? value : rest);
    boolean direct =
        Lexer.fits(rest, ".*[§©®¶].*")
            && (MATRIX_NAME.matcher(name).matches() || MAKES_MATRIX.matcher(rest).find());
    for (Draft draft : from) {
      boolean replaced =
          Lexer.fits(variables.getOrDefault(name, ""), "§\\d+")
              && calls.touched(variables.get(name)).contains(draft);
      calls.refuse(
          (rest.isEmpty()
                  ? role != null && draft.namedRole == role.other()
                  : direct || role != null || replaced)
              ? List.of(draft)
              : List.of());
      if (rest.isEmpty() || fresh.contains(draft)) {
        Heading.name(draft, name);
      }
      // What goes into a G or an H is no bystander, unless it is a size or an index.
      if (role != null
          && draft.standing != Standing.PART
          && (rest.isEmpty() || draft.grid.entries > 2)) {
        draft.standing = Standing.CODE;
      }
    }
    fresh.stream()
        .filter(draft -> draft.standing == Standing.SPARE)
        .forEach(draft -> Heading.name(draft, name));
    String marks =
        (VIEW.matcher(value).find() ? value : rest)
            .replaceAll("[§©®¶¿](\\d+)|[^§©®¶¿]+", "¿$1")
            .replaceAll("¿(?!\\d)", "");
    boolean part = Lexer.fits(rest, "[§¶]\\d+(?:\\[[^\\]]*\\]){1,9}");
    variables.put(
        name,
        rest.isEmpty()
            ? value
            : part
                ? rest.replaceFirst(".(\\d+).*", "¶$1")
                : marks.substring(0, Math.min(marks.length(), 100)));
    Claim claim =
        Lexer.fits(value, Calls.FIELD) ? Calls.claim(value, calls.statement.place()) : null;
    field =
        claim != null && claim.q() > 1 && FieldNotation.characteristic(claim.q()) == claim.q()
            ? claim
            : field;
  }
}
