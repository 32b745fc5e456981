package org.covrad.front.io;

import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.covrad.front.io.Draft.Identity;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Regex;

/**
 * A matrix environment, and all of the formula that it stands in.
 *
 * <pre>
 * formula = [name ["^T"] "="] ["("] ["I_k |"] environment ["| I_k"] [")"] ["^T"] ["\in" field]
 * </pre>
 */
final class Latex {
  private static final String KIND = "\\{(?:[pbBvV]?(?:small)?matrix|array|tabular)\\*?\\}";
  private static final String BEGIN =
      "\\\\begin"
          + KIND
          + "(?:\\[\\w\\])?(?:(?<=array\\}|tabular\\}|\\])\\s*\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})?";
  private static final String BREAK =
      "(?<end>\\\\end" + KIND + ")|\\\\\\\\(?:\\[[^\\]]{1,12}\\])?|\\\\cr\\b|\\\\\\s*$";

  /** What ends a formula. */
  private static final String BOUNDARY =
      "\\$+|\\\\[\\\\\\[\\]()]|\\\\q?quad|\\\\(?:begin(?!.?.?(?:small)?(?:matrix|array|tabular))|end)\\{\\w+\\*?\\}(?:\\[\\w+!?\\])?"
          + "|\\\\text\\s*\\{\\s*(?:and|or|where|with)\\b[^{}]*\\}|(?<!\\\\|right)[,;.](?=\\s|$)";

  /** What only concerns its looks. */
  private static final String LOOKS =
      "\\\\(?:left|right|middle|[bB]igg?[lrm]?)\\b\\.?|\\\\(?:label|tag|phantom|[hv]space)\\{[^{}]*\\}|\\\\(?:renewcommand|setlength|def)\\{?\\\\\\w+\\}?\\{[^{}]*\\}"
          + "|\\\\arraycolsep=\\S+|\\\\(?:nonumber|notag|qedhere|displaystyle|small|\\w+size|tiny|centering|h(?:dash)?line|\\w+rule|[,;!: ])|%.*";

  /** Fonts and emphasis, also those of Markdown and HTML. */
  private static final String FONT =
      "\\\\(?:math[a-z]{2,4}|text(?:bf|it|rm|sf|tt)?|operatorname|boldsymbol|b[fm]|rm|Bbb|emph|noindent|paragraph|(?:sub)*section)\\b ?"
          + "|\\\\(?=G?FF?[_(\\d])|[{}]|\\$(?!\\.1)|</su[bp]>|(?<![\\w)] ?)\\*\\*|\\*\\*(?! ?\\d)";

  /** The formula, with § for the environment. */
  private static final String FORMULA =
      """
      (?x) (?: [^=§]* \\p{L}{2} [\\s:]+ (?= [A-Z]\\w* \\s? = ) | [^=§]* (?: : | \\bis | \\bby | matrix ) (?= § ) )?
      (?: (?<name> \\p{L}[\\w']* ) (?<before> \\^ (?: T | tr? | \\\\top | \\\\intercal ) \\b )? \\s? :?= (?: [^§]*= )? )? \\s?
      (?<open> [(\\[] )? \\s? (?: I (?<left> _[\\w-]+ | ) \\s? \\| )? § (?: \\| \\s? I (?<right> _[\\w-]+ | ) )? \\s? (?<close> [)\\]] )? \\s?
      (?<after> \\^ (?: T | tr? | \\\\top | \\\\intercal ) \\b )? (?: _\\w+ \\s? \\\\times \\s? \\w+ )? \\s?
      (?: \\\\in \\s? (?<field> [^^]* (?: \\^\\d+\\) )? ) (?: \\^.* )? )? [.,]?
      """;

  /** How a line that breaks off ends, and how one starts that goes on with a formula. */
  private static final String OPERATOR = ".*(?:[|+]|\\\\cdot|times)";

  private static final String GOES_ON =
      "(?:[)\\]|^'=+]|\\\\(?:right|mid|big|cdot|o?times|in\\b|oplus|sim|begin\\{.?(?:matrix|rray))).*";

  private Latex() {}

  static boolean startsAt(Text line) {
    Matcher begin = line.text().contains("\\begin{") ? Regex.matcher(line.text(), BEGIN) : null;
    return begin != null && begin.find() && line.text().lastIndexOf('%', begin.start()) < 0;
  }

  /** Prose without its fonts. The order in F_{2^4} stays apart from the power in F_2^4. */
  static String unmarked(String text) {
    if (text.chars().noneMatch(c -> "\\{}$<*~".indexOf(c) >= 0)) {
      return text;
    }
    String marked = text.replace("<sub>", "_").replace("<sup>", "^").replace('~', ' ');
    marked = Regex.replace(marked, "_\\{(\\w{1,9}\\^\\{?\\w{1,2})\\}?\\}", "($1)");
    return Regex.replace(marked, FONT, "");
  }

  private static String plain(String formula) {
    String bare = Regex.replace(Regex.replace(formula, LOOKS, " "), "\\\\(?:mid|vert)\\b", "|");
    return Regex.replace(unmarked(bare.replace("\\coloneqq", "=")), "\\s+", " ").strip();
  }

  /** The last formula of a text, in plain form. */
  private static String last(String text) {
    String[] formulas = Regex.replace(text, BOUNDARY, "\n").split("\n", -1);
    return plain(formulas[formulas.length - 1].replace('&', ' '));
  }

  /** The end of the text, if that is a formula that breaks off; else an empty text. */
  static String unfinished(String text) {
    String formula = text.length() > InputLimits.PHRASE ? "" : last(text);
    return Regex.fits(formula, OPERATOR + "|.*(?:\\w ?:?=|[(\\[]|[^*]\\*)") ? formula : "";
  }

  /** Takes what a formula does to its matrix. The text after bare rows is null. */
  static void readFormula(String before, String after, Draft draft) {
    String text = last(before) + "§" + (after == null ? "" : plain(after));
    Matcher formula = Regex.matcher(text, FORMULA);
    boolean known = formula.matches() && !before.matches("(?i).*(?:transpose|inverse) of[ $]*");
    String name = known ? formula.group("name") : text.replaceFirst(" ?[=§].*", "");
    draft.call(name != null && (known || Heading.roleOf(name) != null) ? name : "");
    if (known) {
      String left = formula.group("left");
      String unit = left != null ? left : formula.group("right");
      draft.transposed = (formula.start("before") < 0) != (formula.start("after") < 0);
      draft.identity = unit == null ? null : new Identity(left != null, unit.replace("_", ""));
      known = unit == null || (!draft.transposed && (left == null || formula.start("right") < 0));
      boolean paired = (formula.start("open") < 0) == (formula.start("close") < 0);
      known &= after == null ? unit == null : paired;
      Text field = draft.start.with("field: " + formula.group("field"));
      new Heading().read(formula.start("field") < 0 ? Text.NOWHERE : field).describe(draft);
    }
    draft.untraced = known ? null : draft.start.with(text.replace("§", " ... "));
  }

  /** Reads the environment on the next line. The lead is its formula's start on the lines above. */
  static Draft read(Lines lines, String lead, Heading heading, ReadOptions options) {
    Text line = lines.next();
    MatchResult begin = Regex.matcher(line.text(), BEGIN).results().findFirst().orElseThrow();
    Draft draft = new Draft(line.part(begin.start(), begin.start()));
    Text prefix = line.part(Math.max(0, begin.start() - InputLimits.PHRASE), begin.start());
    heading.read(prefix);
    Text rest = readRows(line.from(begin.end()), lines, new Table(draft, options), draft);
    readFormula(lead + " " + prefix.text(), readAfter(rest, lines), draft);
    // A vector, a table of results or a matrix of blocks is no code, unless it is named as one.
    Predicate<Text> entry = token -> Entries.isEntry(token.text(), name -> false);
    boolean table =
        begin.group().contains("tabular") && !draft.grid.tokens.stream().allMatch(entry);
    boolean other = draft.namedRole == null && (draft.grid.width(1) < 2 || table);
    boolean aside = other || draft.grid.tokens.stream().noneMatch(entry);
    boolean spare = draft.untraced != null || draft.variable != null;
    draft.standing = aside ? Standing.ASIDE : spare ? Standing.SPARE : Standing.CODE;
    return draft;
  }

  /** Reads the rows, and returns the text after them. */
  private static Text readRows(Text first, Lines lines, Table table, Draft draft) {
    StringBuilder row = new StringBuilder();
    boolean top = true;
    for (Text line = first; line != null; line = lines.next()) {
      String text = line.text().split("%", 2)[0];
      int from = 0;
      for (Matcher cut = Regex.matcher(text, BREAK); cut.find(); row.setLength(0)) {
        Text cells = line.part(from, from).with(plain(row + text.substring(from, cut.start())));
        from = cut.end();
        // A first row of three or more labels, such as c_1, is skipped.
        boolean labels = top && cells.fits("(?:(?:[a-y]_?\\d+|[a-z]{3,})\\b[ &]*+){3,}+");
        table.add(labels ? Text.NOWHERE : cells);
        top &= cells.text().isEmpty();
        if (cut.group("end") != null) {
          table.fill(null);
          return line.from(from);
        }
      }
      row.append(text, from, text.length()).append(' ');
    }
    throw draft.start.error("this environment is never closed");
  }

  /** Reads to the end of the formula. Another environment in it is left to be refused as well. */
  private static String readAfter(Text first, Lines lines) {
    String after = "";
    for (Text rest = first; ; rest = lines.next()) {
      Matcher end = Regex.matcher(rest.text(), "(" + BEGIN + ")|" + BOUNDARY);
      if (end.find()) {
        boolean another = end.group(1) != null;
        Text next = rest.from(another ? end.start() : end.end());
        lines.putBack(another ? next.with("\\cdot" + next.text()).from(0) : next);
        return after + " " + rest.part(0, end.start()).head() + (another ? " (...)" : "");
      }
      after += " " + rest.head();
      boolean open = Regex.fits(plain(after), OPERATOR);
      Predicate<Text> near = line -> !line.afterBlank() || line.fits("\\^.*|\\\\right.*");
      boolean goesOn = lines.nextIs(near.and(line -> open || line.fits(GOES_ON)));
      if (!goesOn || after.length() > InputLimits.PHRASE) {
        return after;
      }
    }
  }
}
