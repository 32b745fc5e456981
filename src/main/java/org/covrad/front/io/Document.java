package org.covrad.front.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.io.ReadOptions.Format;

/**
 * A text file, as a sequence of matrices with text between them. The first line of each piece tells
 * its grammar, so a title may stand above any format.
 */
final class Document {
  /** So many matrices are kept behind one that a script holds no more, lest it name both roles. */
  private static final int HELD = 1000;

  /** The name that stands before the first row of a table. */
  private static final Pattern NAMED =
      Pattern.compile(
          "\\s*(?:[A-Z]\\w{0,30})(?:\\^T)?\\s*:?=(?=\\s*(?:[-.\\w]+[\\s,;&|]+[-.\\w]|[01]{3}))");

  /** A bracket alone opens a set or a list of Magma's matrices, if such a row is below it. */
  private static final Pattern SET =
      Pattern.compile(
          "[\\[{][*@]?\n(?:\\[.*Linear Code.*|\\[[^,\\[\\]]*?\\w +[^,\\[\\]]*(?:\\]|(?<=(?s:\\{.{0,999}))\\],|\\],\n)?)");

  private static final Pattern MAGMA_START =
      Pattern.compile("\\[ *\\d+, *\\d+[,\\d ]*\\] *[\"\\p{L}].*");

  /** What MATLAB prints above a matrix, or above a block of its columns. */
  private static final Pattern CAPTION =
      Pattern.compile(
          "Columns? (\\d{1,9})(?: (?:through|and|to) \\d+)?:?|\\d+x\\d+ \\w+ (?:array|matrix)");

  private final Lines lines;
  private final ReadOptions options;
  private final FirstPass survey;
  private final Consumer<Draft> sink;
  private final Script script = new Script();

  /** The matrices that later text may still change. */
  private final Deque<Draft> open = new ArrayDeque<>();

  private Heading heading = new Heading();
  private JsonObjects json;
  private boolean any;

  /** The last field stated, which holds for later matrices that state none. */
  private Claim inherited;

  /** The last matrix, if it is lines of rows that text could have cut short; else null. */
  private Draft rows;

  private boolean rowsTitled;

  /** The first and the last line of text since the last matrix, or null. */
  private Line below;

  private Line above;

  /** The start of a formula that the lines above have left unfinished. */
  private String lead = "";

  /** Whether what comes next is a program's output, and whether that is about a literal. */
  private boolean output;

  private boolean echo;

  /** Where a set of Magma's matrices is open, or null. */
  private Place set;

  /** The sink is given each matrix once the file has no more to say of it. */
  Document(InputStream stream, ReadOptions options, FirstPass survey, Consumer<Draft> sink)
      throws IOException {
    this.lines = new Lines(stream, survey::search);
    this.options = options;
    this.survey = survey;
    this.sink = sink;
  }

  /** Reads a little further, and says whether there may be more. */
  boolean advance() {
    boolean more = false;
    try {
      more = json != null ? json.advance() : step();
    } catch (InputException fatal) {
      open.removeIf(draft -> draft == rows && below == null); // They may be incomplete.
      open.add(Draft.faulty(fatal));
    }
    while (!open.isEmpty() && (!more || isFinal(open.peek()))) {
      script.forget(open.peek());
      sink.accept(open.remove());
    }
    return more;
  }

  private boolean isFinal(Draft draft) {
    return draft != rows
        && (draft.variable == null || (open.size() > HELD && !script.holds(draft)));
  }

  private boolean step() {
    Line line = lines.peek(0);
    if (line == null) {
      keepPromise();
      Place unclosed = set != null ? set : lines.openComment;
      Objects.requireNonNullElse(unclosed, Place.NOWHERE)
          .check(unclosed == null, "this is never closed");
    } else if (options.format() == Format.COLUMNS) {
      whole(draft -> Columns.read(lines, draft, options));
    } else if (JsonObjects.startsAt(lines, !any)) {
      rows = null;
      json = new JsonObjects(lines, options, survey, open::add);
    } else if (MatrixMarket.startsAt(line)) {
      whole(draft -> MatrixMarket.read(lines, draft, survey));
    } else if (Challenge.startsAt(lines)) {
      whole(draft -> Challenge.read(lines, draft));
    } else if (QExtension.startsAt(line)) {
      whole(draft -> QExtension.read(lines, draft, survey));
    } else if (CodeTables.startsAt(line)) {
      whole(draft -> CodeTables.read(lines, draft, options));
    } else if (Gaps.isRule(line) || (line.first() == Lexer.END && !line.prompted())) {
      heading.read(lines.next());
    } else if (!any
        && heading.facts.parameters == null
        && Alist.startsAt(
            lines, heading.facts.field == null && (options.q() == null || options.q() == 2))) {
      whole(draft -> Alist.read(lines, draft, options, survey));
    } else if (line.first() != '[' && CAPTION.matcher(line.head()).matches()) {
      above = lines.skip();
    } else if (Latex.startsAt(line)) {
      add(List.of(Latex.read(lines, lead, heading, options)), false);
    } else if (!table(line) && !magma(line)) {
      statement(lines.next());
    }
    return line != null;
  }

  /** Runs a grammar that reads all the lines of one code into a draft, or throws. */
  private void whole(Consumer<Draft> grammar) {
    keepPromise();
    Draft draft = new Draft(lines.peek(0).start());
    heading.describe(draft);
    heading = new Heading();
    try {
      grammar.accept(draft);
    } catch (InputException fault) {
      draft.fault = fault;
      while (lines.nextIs(
          line ->
              !MatrixMarket.startsAt(line)
                  && !Challenge.startsAt(lines)
                  && !QExtension.startsAt(line))) {
        lines.skip();
      }
    }
    accept(draft);
    restart(null, true);
  }

  private boolean table(Line line) {
    Lexer lexer = new Lexer(line);
    Matcher name = Lexer.isDigit(lexer.peek()) ? null : lexer.take(NAMED);
    Line first = name == null ? line : line.from(name.end());
    if (!Table.isRow(first, script::defines)) {
      return false;
    }
    lines.next();
    Draft draft = new Draft(first.start());
    Matcher formula =
        name == null && lead.isEmpty()
            ? null
            : Latex.readBefore(name == null ? lead : name.group(), draft);
    draft.check(
        formula == null || formula.group("unit") == null,
        draft.start,
        "write the matrix with its identity");
    Table table = new Table(draft, options);
    Gaps gaps = new Gaps(lines, draft, options);
    for (Line row = first;
        row != null;
        row = gaps.next(row, next -> Table.isRow(next, script::defines))) {
      table.add(row);
    }
    table.fill(name == null ? above : null);
    if (draft.grid.rows.size() < 2 && draft.namedRole == null) {
      draft.standing = Standing.ASIDE;
      survey.search(lead + first.head(), draft.start); // MATLAB prints a number under its name.
    }
    Matcher columns = CAPTION.matcher(above == null ? "" : above.head());
    if (columns.matches() && columns.group(1) != null && !columns.group(1).equals("1")) {
      Draft left = rows != null ? rows : draft;
      left.check(
          left.grid.extend(draft.grid, Integer.parseInt(columns.group(1)) - 1),
          above.start(),
          "these columns do not go on from the last");
      open.addAll(rows != null ? List.of() : List.of(draft));
      restart(left, false);
    } else {
      add(List.of(draft), true);
    }
    return true;
  }

  /** Reads a header of Magma's, which may be wrapped, or a bracket of a set that it prints. */
  private boolean magma(Line line) {
    String text = line.head();
    boolean opens =
        text.length() < 3
            && SET.matcher(
                    text
                        + "\n"
                        + lines.head(1)
                        + (lines.head(1).endsWith(",")
                                && lines.peek(2) != null
                                && lines.peek(2).afterBlank()
                            ? "\n"
                            : ""))
                .matches();
    if (opens || (set != null && Lexer.fits(text, "[*@]?[\\]}][,;]?"))) {
      set = opens ? line.start() : null;
      heading = opens ? heading : new Heading();
      return lines.skip() != null;
    }
    for (int count = 1;
        count <= 3 && MAGMA_START.matcher(text).matches();
        text += " " + lines.head(count++)) {
      if (Heading.MAGMA.matcher(text).matches()) {
        keepPromise();
        IntStream.range(0, count).forEach(i -> lines.skip());
        heading.facts.field = null;
        heading.read(Line.of(text, line.start()));
        restart(null, false);
        return true;
      }
    }
    return false;
  }

  /** A header of Magma's with no matrix is the zero code, or else the file has lost the matrix. */
  private void keepPromise() {
    if (heading.magma && heading.facts.parameters != null) {
      Draft empty = new Draft(heading.facts.parameters.place());
      empty.role = Role.GENERATOR;
      empty.check(
          heading.facts.parameters.dimension() == 0,
          empty.start,
          Resolver.noMatrix(" under this header", options));
      add(List.of(empty), false);
    }
  }

  private void statement(Line line) {
    echo &= !line.prompted();
    // Parameters alone above a table are its title.
    boolean title =
        Lexer.fits(line.head(), "\\[ *(?:[4-9]|\\d\\d+)(?: *, *\\d+){1,2} *\\]")
            && lines.nextIs(next -> Table.isRow(next, script::defines));
    Statement statement =
        new Statement(title ? line.part(0, 0) : line, lines, script, set != null, options);
    List<Draft> drafts = script.run(statement, line);
    Draft first =
        drafts.stream()
            .filter(
                draft ->
                    draft.standing != Standing.ASIDE
                        || (statement.stacked && draft.untraced == null && isUnnamed(draft)))
            .findFirst()
            .orElse(null);
    int end =
        first != null && first.start.line() == line.number()
            ? first.start.column() - line.offset() - 1
            : line.text().length();
    Line text = line.part(0, Math.max(0, Math.min(line.text().length(), end)));
    String unfinished =
        first == null && (script.assigned || line.text().contains("\\"))
            ? Latex.unfinished(lead + " " + line.head())
            : "";
    if (first == null
        && script.assigned
        && unfinished.isEmpty()
        && Heading.roleOf(line.head().replaceFirst("\\W.*", "")) != null) {
      heading.facts.role = null; // The title above was about this matrix.
    }
    if (!Lexer.fits(
        text.head(), first != null ? "(?:\\w+ *:?=[^;]*|[\\w.]*[(\\[]*)" : "\\w+ *:?=|\\W*")) {
      heading.read(text);
    }
    inherited = script.field != null ? script.field.loosened() : inherited;
    script.field = null;
    survey.items +=
        drafts.isEmpty() && (line.prompted() || Lexer.fits(line.head(), "[\\w.<>]+ *:?=.*[(\\[].*"))
            ? 1
            : 0;
    if (first != null) {
      add(drafts, statement.stacked);
    } else {
      // A list that is no part of a sentence or a call may yet be all that the file holds.
      drafts.forEach(
          draft ->
              draft.standing =
                  draft.untraced == null || draft.variable != null
                      ? draft.standing
                      : Standing.PART);
      drafts.forEach(this::accept);
      checkBeside(below == null ? rows : null, line);
      below = below == null ? line : below;
      above = script.assigned && !drafts.isEmpty() ? null : line;
    }
    if (line.prompted()) {
      restart(null, true);
      echo = script.touched;
    }
    lead = unfinished;
  }

  /** Refuses rows if a line of text beside them may be one of them, or may act on them. */
  private void checkBeside(Draft draft, Line line) {
    if (draft != null
        && line != null
        && !draft.grid.rows.isEmpty()
        && draft.survey == null
        && !line.prompted()
        && !Lexer.fits(line.head(), "\\w+ *:?= *[\\[(].*|\\w[ :=]+\\d+")) {
      draft.check(
          !(draft == rows && line.first() == '^')
              && !Table.resembles(line, draft.grid, script::defines),
          line.start(),
          line.token() + " may be a damaged part of the matrix; if it is not, start it with #");
    }
  }

  /**
   * Gives the matrices of a table, a formula or a statement what the text above them states.
   *
   * @param lined whether they are rows on lines of their own, which a line of text could cut short
   */
  private void add(List<Draft> drafts, boolean lined) {
    Draft first = drafts.get(0);
    if (drafts.size() == 1 && !first.isMade && (isUnnamed(first) || (echo && lined))) {
      first.standing = standing(first);
    }
    first.survey = heading.magma ? survey : null;
    checkBeside(lined ? first : null, above);
    if (lined
        && rows != null
        && !output
        && rows.grid.width(0) == first.grid.width(0)
        && first.grid.width(0) > 1) {
      checkApart(first);
    }
    boolean taken = drafts.stream().anyMatch(draft -> draft.standing != Standing.ASIDE);
    for (Draft draft : drafts) {
      if (draft.standing != Standing.ASIDE || !any) {
        heading.describe(draft);
      }
      script.explain(draft);
      draft.standing =
          draft.standing == Standing.SPARE && draft.ownRole() != null
              ? Standing.CODE
              : draft.standing;
      accept(draft);
    }
    rowsTitled = heading.titled || first.variable != null;
    restart(lined ? first : null, taken ? heading.magma : output);
    heading = taken && (set == null || heading.magma) ? new Heading() : heading;
  }

  /** Whether only the text above tells what it is. A name such as "msg" or "R" tells it better. */
  private boolean isUnnamed(Draft draft) {
    return draft.variable == null
        || (Character.isUpperCase(draft.variable.charAt(0))
            && draft.grid.width(0) > 1
            && heading.facts.ownRole() != null);
  }

  /** What a matrix without a name is, by the text above it. */
  private Standing standing(Draft draft) {
    Grid grid = draft.grid;
    if (echo && !heading.magma) {
      return Standing.ASIDE;
    } else if (heading.magma
        || set != null
        || (heading.introduces() && (grid.entries > 1 || !output))) {
      return Standing.CODE;
    } else if (grid.rows.size() < 2) {
      boolean named =
          (heading.announcesMatrix() && !output && grid.width(0) > 1)
              || options.format() == Format.BLOCKS;
      return named ? Standing.CODE : draft.standing;
    }
    boolean cycles =
        grid.delimited
            && grid.rows.stream()
                .map(grid::texts)
                .allMatch(row -> !row.contains("0") && Set.copyOf(row).size() == row.size());
    boolean matrix = grid.width(0) > 2 && grid.width(0) == grid.width(1) && !cycles;
    boolean result =
        heading.announcesResult() ? !matrix || heading.announcesWords() : output && !matrix;
    return any && result ? Standing.ASIDE : draft.standing;
  }

  /** Refuses rows that may be the rest of those above, which have the same length. */
  private void checkApart(Draft next) {
    boolean lone = rows.grid.rows.size() == 1 || next.grid.rows.size() == 1;
    boolean unnamed =
        next.variable == null && !heading.announcesMatrix() && !heading.announcesResult();
    boolean cut =
        below == null
            ? next.variable != null && rows.variable == null && rows.ownRole() == null
            : unnamed && !below.afterBlank() && (lone || !rowsTitled);
    if (cut || (unnamed && next.standing == Standing.ASIDE)) {
      Draft blamed = cut ? rows : next;
      blamed.check(
          false,
          next.start,
          "this may go on from the rows above, or be another matrix or a word: write G = or H = above a matrix, and # before a remark");
      next.standing = Standing.PART;
      blamed.standing = Standing.CODE;
    }
  }

  private void accept(Draft draft) {
    draft.field =
        draft.field == null
            ? inherited
            : draft.field.q() == 0 && !draft.field.firm() && inherited != null
                ? new Claim(inherited.q(), draft.field.modulus(), inherited.place(), false)
                : draft.field;
    Claim field = draft.field;
    if (field != null && draft.standing != Standing.ASIDE) {
      draft.fieldDoubt =
          field.firm()
              ? null
              : survey.field(
                  field.place().line(),
                  q ->
                      q > 0
                          && q != field.q()
                          && (field.q() % q != 0
                              || !draft.grid.tokens.stream().anyMatch(Entries::isAboveOne)));
      inherited = field.q() > 0 ? field.loosened() : inherited;
    }
    any |= draft.standing == Standing.CODE || draft.standing == Standing.SPARE;
    open.add(draft);
  }

  /** Starts on the text after a matrix, which is given if that text could cut it short. */
  private void restart(Draft lastRows, boolean isOutput) {
    rows = lastRows;
    output = isOutput;
    below = null;
    above = null;
    lead = "";
    echo = false;
  }
}
