package org.covrad.front.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.ElementNames;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.text.Decorations;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Tokens;

/**
 * A matrix or array environment, with the whole formula that it stands in. The formula may give it
 * a name, transpose it, or set an identity matrix beside it; anything else there is refused.
 */
final class Latex {
  private static final int LINES_AHEAD = 6;
  private static final String ENVIRONMENT = "\\{(?:\\w{0,12}[mM]atrix\\*?|array)\\}";
  private static final Pattern BEGIN =
      Pattern.compile(
          "\\\\begin(?:\\{array\\}(?:\\[\\w\\])?\\s*\\{(?:[^{}]|\\{[^{}]{0,99}\\}){0,999}+\\}|"
              + ENVIRONMENT
              + "(?:\\[[lcr|]{1,99}\\])?)");
  private static final Pattern EDGE = Pattern.compile("\\\\(?:(begin)|end)" + ENVIRONMENT);
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[[-\\d.]{1,9}\\w\\w\\])?|\\\\cr\\b|\\\\\\s*$");
  private static final Pattern SPACING =
      Pattern.compile(
          "\\\\(?:left|right)\\.|(?<!\\\\)\\\\[,;:! ]|~|\\\\(?:label|tag|hspace|cline)\\*?\\{[^{}]{0,99}\\}"
              + "|\\\\(?:left|right|middle|[bB]igg?[lrm]?|q?quad|hline|hdashline|displaystyle|nonumber|notag|qed(?:here)?|[lL]arge|small|footnotesize|scriptsize|tiny)(?![a-z])"
              + "|\\\\(?:setlength|setcounter|renewcommand|def)\\{?\\\\?\\w+\\}?\\{[^{}]{0,20}\\}"
              + "|\\\\arraycolsep\\s?=?\\s?[\\d.]{1,9}\\w\\w|\\\\eqno\\s?\\([\\w.]{1,9}\\)");
  private static final Pattern DEFINES = Pattern.compile("\\\\(?:coloneqq?|triangleq|defeq)\\b");

  /** A column's label, such as "c_1". A power or a Greek letter may be an entry, and I a block. */
  private static final Pattern LABEL =
      Pattern.compile("\\\\text\\{[\\w ]+\\}|(?!I(?:\\b|_))[A-Za-z]\\w*(?:\\{\\w+\\})?");

  private static final Pattern SUBSCRIPT =
      Pattern.compile("\\s{0,20}+_\\{((?:[^{}]|\\{[^{}]{0,40}\\}){0,40}+)\\}");
  private static final String WORD = "(?<![\\\\\\w^{])\\p{L}\\p{Ll}++(?!\\w|\\s*:?=)";

  /** What parts a formula from the next, or from prose. */
  private static final String BREAK =
      "\\$\\$|\\\\[\\[\\]()\\\\]|\\\\(?:begin|end)(?!"
          + ENVIRONMENT
          + ")\\{[\\w*]+\\}(?:\\[[\\w !]{1,40}\\])?(?:\\{[rclRCL\\d]{1,9}\\})?|[.,;]|:(?!=)|"
          + WORD
          + "|\\\\(?:text|mbox|caption|vspace|\\w*section|paragraph)\\*?\\{[^{}]*\\}|\\\\(?:item|par|noindent|centering|[a-z]{3,5}(?:page|skip)|[hv]fill|maketitle)\\b";

  private static final Pattern START =
      Pattern.compile(
          BREAK + "|(?<![=\\S])(?<!= )\\$(?=\\S)|(?<!=\\s{0,9})\\$(?=\\s++[^=]|\\s++$)");
  private static final Pattern END =
      Pattern.compile(
          BREAK + "|\\$|(?<![\\w\\\\^])(?=[A-Z][\\w']*+[\\s&]*+(?:\\^\\S+\\s*)?:?=)|(?=\\\\begin)");

  /** Prose that stops in the middle of a formula: "G = (I_4," or "G = rref". */
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "=(?:[^=$]*(?<!\\\\)[(\\[][^)\\]$]*|[\\s(\\[]*(?:\\\\text\\{\\s*)?\\p{L}{2,}[\\s}]*)$");

  private static final String BAR = "\\s*(?:\\||\\\\mid|\\\\vert)\\s*";
  private static final String IDENTITY = "(?<identity>I(?:\\s*_(?<size>\\w+))?)";
  private static final String TRANSPOSED = "(?<transposed>" + RoleNames.TRANSPOSE + ")?\\s*";
  private static final Pattern BEFORE =
      Pattern.compile(
          "(?:(?<name>[^=]*?)" + TRANSPOSED + ":?=(?:.*=)?)?\\s*(?:" + IDENTITY + BAR + ")?");
  private static final String FIELD =
      "(?:\\\\in\\s+(?:F\\s*_\\s*(?<q>\\d{1,9})\\b)?.*|\\\\[pb]?mod\\s*\\d+)?";
  private static final Pattern AFTER =
      Pattern.compile("(?:" + BAR + IDENTITY + ")?\\s*(?:_\\w+)?\\s*" + TRANSPOSED + FIELD);
  private static final Pattern PROSE = Pattern.compile(WORD);
  private static final Pattern GOES_ON = Pattern.compile("\\s*(?:[\\\\^)\\]|]|[-+*=]\\s*\\\\|I_)");

  private static final Pattern CLOSES = Pattern.compile("\\s*(?:\\^|\\\\right|\\\\middle)");

  /** Words beside a formula that do something to its matrix. */
  private static final String OPERATION =
      "(?i:transpos|augment|append|adjoin|preced|follow(?=ed)|times|multipli|inverse)\\w*+";

  private static final Pattern OPERATION_BEFORE =
      Pattern.compile(OPERATION + "(?:\\s+(?:of|by|with|to|the|matrix)){0,3}[\\s$]*$");
  private static final Pattern OPERATION_AFTER =
      Pattern.compile("(?:[\\s$(,]|\\\\text\\{){0,20}" + OPERATION);

  private final Lines lines;
  private final Pending pending;
  private Line line;

  Latex(Lines lines, Pending pending) {
    this.lines = lines;
    this.pending = pending;
  }

  /** Whether the next line holds such an environment, or starts a formula that leads to one. */
  static boolean startsAt(Lines lines) {
    boolean unfinished = true;
    for (int i = 0; i < LINES_AHEAD && lines.peek(i) != null; i++) {
      Line line = lines.peek(i).uncommented();
      String text = line.text().strip();
      if (text.isEmpty() || (line.afterBlank() && !unfinished)) {
        return false;
      }
      if (text.contains("\\begin") && BEGIN.matcher(text).find()) {
        return true;
      }
      boolean opens = text.endsWith("=") || text.contains("\\") || text.contains("$");
      if (text.length() > InputLimits.STATEMENT
          || (i == 0 && (!opens || Tokens.isDigit(text.charAt(0))))
          || (i > 0 && (text.contains("& ") || PROSE.matcher(clean(text)).find()))) {
        return false;
      }
      unfinished = "=([|".indexOf(text.charAt(text.length() - 1)) >= 0;
    }
    return false;
  }

  private Line next() {
    Line whole = lines.next();
    return whole == null ? null : whole.uncommented();
  }

  /** The text without fonts and spacing, and with each subscript as one word; columns are kept. */
  private static String clean(String text) {
    String plain = Decorations.blank(SPACING, Decorations.withoutFontCommands(text));
    plain =
        DEFINES.matcher(plain).replaceAll(found -> "=" + " ".repeat(found.group().length() - 1));
    return SUBSCRIPT
        .matcher(plain)
        .replaceAll(
            found -> {
              String word = "_" + found.group(1).strip().replaceAll("\\W", "x");
              return word + " ".repeat(found.group().length() - word.length());
            });
  }

  void read() {
    line = next();
    Line first = line;
    StringBuilder lead = new StringBuilder();
    Matcher begin = BEGIN.matcher(line.text());
    while (!begin.find()) {
      lead.append(line.text()).append(' ');
      line = next();
      begin.reset(line.text());
    }
    lead.append(line.text(), 0, begin.start());
    Place start = line.at(begin.start());
    boolean array = begin.group().startsWith("\\begin{array}");
    line = line.from(begin.end());
    String before =
        readProse(lead.substring(Math.max(0, lead.length() - InputLimits.STATEMENT)), first);
    Matcher left = BEFORE.matcher(bare(before));
    String name =
        left.matches() && left.group("name") != null
            ? left.group("name").replace(" _", "_").strip()
            : "";
    if (name.matches("\\p{L}\\w*")) {
      RoleNames.name(name, start, pending.next());
    }
    pending.next().titled = true;
    Draft draft = pending.current();
    Claims claims = pending.claims();
    readRows(draft, start, array);
    Place end = line == null ? start : line.start();
    String after = line == null ? "" : readRest();
    pending.close();
    Matcher operation = OPERATION_AFTER.matcher(line == null ? "" : line.head(0));
    if (operation.lookingAt()) {
      claims.failToFollow(line.head(0), line.start());
    }
    Matcher right = AFTER.matcher(bare(after));
    if (!left.matches() || name.matches(".*" + RoleNames.TRANSPOSE + ".*")) {
      claims.failToFollow(before, first.start());
    } else if (!right.matches() || depth(before + after) != 0) {
      claims.failToFollow(right.matches() ? before + "..." + after : after, end);
    } else {
      apply(left, right, claims, start);
    }
  }

  /** Reads the prose at the start of this text as a title, and returns the formula after it. */
  private String readProse(String lead, Line first) {
    String text = clean(lead);
    int formula = 0;
    for (Matcher part = START.matcher(text); part.find(); ) {
      formula = part.end();
    }
    String prose =
        lead.substring(0, formula)
            .replaceAll("\\$\\$|\\\\[\\[(]|\\\\begin\\{[\\w*]+\\}", " ")
            .strip();
    if (!prose.isEmpty()) {
      Prose.readTitle(first, prose, pending.next());
    }
    Matcher operation = OPERATION_BEFORE.matcher(text.substring(0, formula));
    if (operation.find() && !text.substring(formula).contains("=")) {
      pending.next().failToFollow(operation.group(), first.start());
    }
    Matcher unfinished = UNFINISHED.matcher(text.substring(0, formula));
    return unfinished.find()
        ? "?" + text.substring(unfinished.start() + 1).replace('=', ' ')
        : text.substring(formula);
  }

  private static String bare(String formula) {
    return formula.replaceAll("[\\[\\](){}&$]", " ").strip();
  }

  private static long depth(String formula) {
    return formula.chars().map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0).sum();
  }

  private void readRows(Draft draft, Place start, boolean array) {
    Line wrapped = null;
    for (int depth = 1; line != null; line = next()) {
      Matcher edge = EDGE.matcher(line.text());
      while (depth > 0 && edge.find()) {
        depth += edge.group(1) != null ? 1 : -1;
      }
      String text = depth > 0 ? line.text() : line.text().substring(0, edge.start());
      text =
          ROW_END.matcher(text).replaceAll(found -> ";" + " ".repeat(found.group().length() - 1));
      text = Decorations.blank(SPACING, Decorations.withoutFonts(text));
      Line row =
          wrapped == null ? line.withText(text) : wrapped.withText(wrapped.text() + " " + text);
      boolean goesOn =
          depth > 0
              && (text.stripTrailing().endsWith("&")
                  || (!text.stripTrailing().endsWith(";") && lines.head(0).startsWith("&")));
      wrapped = goesOn ? row : null;
      if (!goesOn) {
        BareRows.read(
            array && draft.rows.isEmpty() ? withoutLabels(row) : row, 0, false, true, draft);
      }
      if (depth == 0) {
        line = line.from(edge.end());
        if (draft.rows.isEmpty()) {
          draft.fail(start.error("the matrix is empty"));
        }
        return;
      }
    }
    draft.fail(start.error("this environment is never closed"));
  }

  /** Takes a row of column labels off the start of a line. They state the length. */
  private Line withoutLabels(Line row) {
    int end = row.text().indexOf(';');
    List<String> cells =
        Stream.of(row.text().substring(0, Math.max(0, end)).split("&", -1))
            .map(String::strip)
            .toList();
    Claims claims = pending.claims();
    if (claims.length != Claims.UNSTATED
        || cells.stream().distinct().count() < Math.max(3, cells.size())
        || !cells.stream().allMatch(LABEL.asMatchPredicate())
        || cells.stream().anyMatch(new ElementNames()::isEntry)) {
      return row;
    }
    claims.header = row.start();
    claims.length = cells.size();
    return row.from(end + 1);
  }

  /** Returns the rest of the formula, and leaves what follows it to be read next. */
  private String readRest() {
    StringBuilder rest = new StringBuilder();
    while (true) {
      String text =
          clean(line.text().substring(0, Math.min(line.text().length(), InputLimits.STATEMENT)));
      Matcher end = END.matcher(text);
      if (end.find()) {
        rest.append(text.substring(0, end.start()).strip());
        boolean factor = end.group().isEmpty() && text.startsWith("\\begin", end.start());
        line = line.from(end.group().matches("\\p{L}+|\\\\text.*") ? end.start() : end.end());
        lines.putBack(factor ? line.withText("\\cdot" + line.text()) : line);
        return factor ? rest + " \\begin" : rest.toString();
      }
      rest.append(text.strip()).append(line.text().length() > text.length() ? "..." : " ");
      Line next = lines.peek(0);
      if (next == null
          || rest.length() > InputLimits.STATEMENT
          || !(next.afterBlank() ? CLOSES : GOES_ON).matcher(next.text()).lookingAt()) {
        return rest.toString();
      }
      line = next();
    }
  }

  private static void apply(Matcher left, Matcher right, Claims claims, Place start) {
    claims.transposed = (left.group("transposed") != null) != (right.group("transposed") != null);
    Matcher side = left.group("identity") != null ? left : right;
    if (side.group("identity") != null) {
      String size = side.group("size") == null ? "" : side.group("size");
      int order = size.matches("\\d{1,9}") ? Integer.parseInt(size) : Claims.UNSTATED;
      claims.identity = new Claims.Identity(side == left, order, start);
      // Without the brackets, nothing tells whether the block or the whole is transposed.
      if (left.group("transposed") != null
          || right.group("transposed") != null
          || (side == left && right.group("identity") != null)) {
        claims.failToFollow(side.group("identity"), start);
      }
    }
    if (right.group("q") != null) {
      claims.stateOrder(Integer.parseInt(right.group("q")), start);
    }
  }
}
