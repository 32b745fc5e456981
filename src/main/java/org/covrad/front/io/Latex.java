package org.covrad.front.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.Draft.Standing;

/**
 * A matrix environment, and all of the formula that it stands in.
 *
 * <pre>
 * formula = [name ["^T"] "="] ["("] ["I_k |"] environment ["| I_k"] [")"] ["^T"] ["\in" field]
 * </pre>
 */
final class Latex {
  private static final String ENVIRONMENT = "\\{(?:[pbBvV]?(?:small)?matrix|array|tabular)\\*?\\}";
  static final Pattern BEGIN =
      Pattern.compile(
          "\\\\begin"
              + ENVIRONMENT
              + "(?:\\[\\w\\])?(?:(?<=array\\}|tabular\\}|\\])\\s*\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})?");
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<end>\\\\end" + ENVIRONMENT + ")|\\\\\\\\(?:\\[[^\\]]{1,12}\\])?|\\\\cr\\b|\\\\\\s*$");

  /** What ends a formula. */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "\\$+|\\\\[\\\\\\[\\]()]|\\\\q?quad|\\\\(?:begin(?!"
              + ENVIRONMENT
              + ")|end)\\{\\w+\\*?\\}(?:\\[\\w+!?\\])?|\\\\text\\s*\\{\\s*(?:and|or|where|with)\\b[^{}]*\\}|(?<!\\\\|right)[,;.](?=\\s|$)");

  /** What only concerns its looks. */
  private static final Pattern LOOKS =
      Pattern.compile(
          "\\\\(?:left|right|middle|[bB]igg?[lrm]?)\\b\\.?|\\\\(?:label|tag|phantom|[hv]space)\\{[^{}]*\\}|\\\\(?:renewcommand|setlength|def)\\{?\\\\\\w+\\}?\\{[^{}]*\\}|\\\\arraycolsep=\\S+"
              + "|\\\\(?:nonumber|notag|qedhere|displaystyle|small|\\w+size|tiny|centering|h(?:dash)?line|\\w+rule|[,;!: ])|%.*");

  /** Fonts and emphasis, also those of Markdown and HTML. */
  private static final Pattern FONT =
      Pattern.compile(
          "\\\\(?:math[a-z]{2,4}|text(?:bf|it|rm|sf|tt)?|operatorname|boldsymbol|b[fm]|rm|Bbb|emph|noindent|paragraph|(?:sub)*section)\\b ?|\\\\(?=G?FF?[_(\\d])|[{}]|\\$(?!\\.1)|</su[bp]>|(?<![\\w)] ?)\\*\\*|\\*\\*(?! ?\\d)");

  private static final String TRANSPOSE = "(?<transposed>\\^(?:T|tr?|\\\\top|\\\\intercal)\\b)?";
  private static final String UNIT = "I(?:_(?:(?<size>\\d{1,9})\\b|[\\w-]+))?";
  private static final Pattern BEFORE =
      Pattern.compile(
          "(?:[^=]*\\p{L}{2}[ :]+(?=[A-Z]\\w* ?=)|[^=]*(?::|\\bis|\\bby|matrix)$)?(?:(?<name>\\p{L}[\\w']*)"
              + TRANSPOSE
              + " ?:?=(?:.*=)?)? ?(?<open>[(\\[])? ?(?<unit>"
              + UNIT
              + " ?\\|)?");
  private static final Pattern AFTER =
      Pattern.compile(
          "(?<unit>\\| ?"
              + UNIT
              + ")? ?(?<close>[)\\]])? ?"
              + TRANSPOSE
              + "(?:_\\w+ ?\\\\times ?\\w+)? ?(?:\\\\in ?(?<field>[^^]*(?:\\^\\d+\\))?)(?:\\^.*)?)?[.,]?");

  private Latex() {}

  static boolean startsAt(Line line) {
    Matcher begin = line.text().contains("\\begin{") ? BEGIN.matcher(line.text()) : null;
    return begin != null && begin.find() && line.text().lastIndexOf('%', begin.start()) < 0;
  }

  /**
   * Prose without its fonts. The order in F_{2^4} stays apart from the power in the space F_2^4.
   */
  static String unmarked(String text) {
    if (text.chars().noneMatch(c -> "\\{}$<*~".indexOf(c) >= 0)) {
      return text;
    }
    String marked = text.replace("<sub>", "_").replace("<sup>", "^").replace('~', ' ');
    return FONT.matcher(marked.replaceAll("_\\{(\\w{1,9}\\^\\{?\\w{1,2})\\}?\\}", "($1)"))
        .replaceAll("");
  }

  private static String plain(String formula) {
    String bare = LOOKS.matcher(formula).replaceAll(" ").replaceAll("\\\\(?:mid|vert)\\b", "|");
    return unmarked(bare.replace("\\coloneqq", "=")).replaceAll("\\s+", " ").strip();
  }

  /** The last formula of a text, in plain form. */
  private static String last(String text) {
    String[] formulas = BOUNDARY.split(text, -1);
    return plain(formulas[formulas.length - 1].replace('&', ' '));
  }

  /** The end of the text, if that is a formula that breaks off; else an empty text. */
  static String unfinished(String text) {
    String formula = text.length() > InputLimits.PHRASE ? "" : last(text);
    return formula.matches(".*(?:\\w ?:?=|[(\\[|+]|[^*]\\*|\\\\cdot|times)") ? formula : "";
  }

  /** Reads the start of a formula, and returns its match; or null, if the matrix is refused. */
  static Matcher readBefore(String text, Draft draft) {
    String formula = last(text);
    Matcher before = BEFORE.matcher(formula);
    boolean known = before.matches() && !text.matches("(?i).*(?:transpose|inverse) of[ $]*");
    String name = known ? before.group("name") : formula.replaceFirst(" ?=.*", "");
    if (name != null && (known || Heading.roleOf(name) != null)) {
      Heading.name(draft, name);
    }
    draft.transposed = known && before.group("transposed") != null;
    draft.untraced =
        known ? null : new Token(formula.isEmpty() ? text.strip() : formula, draft.start);
    return known ? before : null;
  }

  /**
   * Reads the environment that starts on the next line, and leaves what follows its formula.
   *
   * @param lead the start of its formula on the lines above
   */
  static Draft read(Lines lines, String lead, Heading heading, ReadOptions options) {
    Line line = lines.next();
    Matcher begin = BEGIN.matcher(line.text());
    Draft draft = new Draft(begin.find() ? line.at(begin.start()) : line.start());
    Line prefix = line.part(Math.max(0, begin.start() - InputLimits.PHRASE), begin.start());
    heading.read(prefix);
    Matcher before = readBefore(lead + " " + prefix.text(), draft);
    String after = plain(readAfter(readRows(line.from(begin.end()), lines, draft, options), lines));
    Matcher suffix = AFTER.matcher(after);
    if (before != null && !(suffix.matches() && arrange(draft, before, suffix))) {
      draft.untraced = new Token(after.isEmpty() ? before.group() : after, draft.start);
    }
    // A vector, a table of results or a matrix of blocks is no code, unless it is named as one.
    long entries =
        draft.grid.tokens.stream()
            .filter(token -> Entries.isEntry(token.text(), name -> false))
            .count();
    boolean table = begin.group().contains("tabular") && entries < draft.grid.tokens.size();
    boolean aside = entries == 0 || (draft.namedRole == null && (draft.grid.width(1) < 2 || table));
    draft.standing =
        aside
            ? Standing.ASIDE
            : draft.untraced != null || draft.variable != null ? Standing.SPARE : Standing.CODE;
    return draft;
  }

  /** Reads the rows, and returns the text after them. */
  private static Line readRows(Line first, Lines lines, Draft draft, ReadOptions options) {
    Table table = new Table(draft, options);
    StringBuilder row = new StringBuilder();
    boolean top = true;
    for (Line line = first; line != null; line = lines.next()) {
      String text = line.text().contains("%") ? line.text().split("%", 2)[0] : line.text();
      int from = 0;
      for (Matcher cut = BREAK.matcher(text); cut.find(); row.setLength(0)) {
        Line cells = Line.of(plain(row.append(text, from, cut.start()).toString()), line.at(from));
        from = cut.end();
        // A first row of three or more labels, such as c_1, is skipped.
        if (!top || !cells.text().matches("(?:(?:[a-y]_?\\d+|[a-z]{3,})\\b[ &]*+){3,}+")) {
          table.add(cells);
        }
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
  private static String readAfter(Line first, Lines lines) {
    String after = "";
    for (Line rest = first; ; rest = lines.next()) {
      Matcher end = BOUNDARY.matcher(rest.text());
      Matcher next =
          BEGIN.matcher(rest.text()).region(0, end.find() ? end.start() : rest.text().length());
      if (next.find()) {
        lines.putBack(
            Line.of("\\cdot" + rest.text().substring(next.start()), rest.at(next.start())));
        return after + rest.part(0, next.start()).head() + " (...)";
      }
      after += " " + rest.part(0, next.regionEnd()).head();
      boolean open = plain(after).matches(".*(?:[|+]|\\\\cdot|times)");
      if (next.regionEnd() < rest.text().length()) {
        lines.putBack(rest.from(end.end()));
        return after;
      } else if (after.length() > InputLimits.PHRASE
          || !lines.nextIs(
              line ->
                  (!line.afterBlank() || line.head().matches("\\^.*|\\\\right.*"))
                      && (open
                          || line.head()
                              .matches(
                                  "(?:[)\\]|^'=+]|\\\\(?:right|mid|big|cdot|o?times|in\\b|oplus|sim|begin\\{.?(?:matrix|rray))).*")))) {
        return after;
      }
    }
  }

  /** Takes what the formula does to the matrix, and says whether its two sides fit each other. */
  private static boolean arrange(Draft draft, Matcher before, Matcher after) {
    draft.transposed ^= after.group("transposed") != null;
    Matcher unit = before.group("unit") != null ? before : after;
    if (unit.group("unit") != null) {
      draft.identity =
          new Draft.Identity(
              unit == before,
              unit.group("size") == null ? -1 : Integer.parseInt(unit.group("size")));
    }
    if (after.group("field") != null) {
      Heading field = new Heading();
      field.read(Line.of("field: " + after.group("field"), draft.start));
      field.describe(draft);
    }
    boolean one =
        unit.group("unit") == null
            || (!draft.transposed && (unit == after || after.group("unit") == null));
    return one && (before.group("open") == null) == (after.group("close") == null);
  }
}
