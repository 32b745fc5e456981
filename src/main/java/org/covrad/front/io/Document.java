package org.covrad.front.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.io.ReadOptions.Format;
import org.covrad.front.notation.Regex;

/**
 * A text file, as a sequence of matrices with text between them. The first line of each piece tells
 * its grammar, so a title may stand above any format.
 */
final class Document {
  /** So many matrices are kept behind one that a script holds no more, lest it name both roles. */
  private static final int HELD = 1000;

  /** The name that stands before the first row of a table. */
  private static final String NAMED =
      "\\s*[A-Z]\\w{0,30}(?:\\^T)?\\s*:?=(?=\\s*(?:[-.\\w]+[\\s,;&|]+[-.\\w]|[01]{3}))";

  /** A bracket alone opens a set or a list of Magma's matrices, if such a row is below it. */
  private static final String SET =
      "[\\[{][*@]?\n(?:\\[.*Linear Code.*|\\[[^,\\[\\]]*?\\w +[^,\\[\\]]*(?:\\]|(?<=(?s:\\{.{0,999}))\\],|\\],(?=\n))?)\n?";

  private final Lines lines;
  private final ReadOptions options;
  private final FirstPass survey;
  private final Consumer<Draft> sink;
  private final Script script = new Script();
  private final Deque<Draft> open = new ArrayDeque<>(); // Later text may still change these.
  private Heading heading = new Heading();
  private JsonObjects json;
  private boolean any; // A matrix has been found.
  private Claim inherited; // The last field stated, for later matrices that state none.
  private Text set; // Where a set of Magma's matrices is open, or null.

  private Draft rows; // The last matrix, if it is lines that text could have cut short; else null.
  private boolean rowsTitled;
  private Text below; // The first line of text since the last matrix, or null.
  private Text above; // The last such line.
  private String lead = ""; // The start of a formula that those lines have left unfinished.
  private boolean output; // What comes next is a program's output.
  private boolean echo; // That output is about a literal.

  /** The sink is given each matrix once the file has no more to say of it. */
  Document(Lines lines, ReadOptions options, FirstPass survey, Consumer<Draft> sink) {
    this.lines = lines;
    this.options = options;
    this.survey = survey;
    this.sink = sink;
  }

  /** Reads a little further, and says whether there may be more. */
  boolean advance() {
    boolean more = false;
    try {
      more = json != null ? json.advance(open::add) : step(lines.peek(0));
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

  boolean readAll() {
    return Stream.generate(this::advance).anyMatch(more -> !more);
  }

  private boolean isFinal(Draft draft) {
    return draft != rows
        && (draft.variable == null || (open.size() > HELD && !script.holds(draft)));
  }

  private boolean step(Text line) {
    if (line == null) {
      keepPromise();
      Text unclosed = set != null ? set : lines.openComment;
      Optional.ofNullable(unclosed).ifPresent(place -> place.check(false, "this is never closed"));
    } else if (options.format() == Format.COLUMNS) {
      whole(draft -> Columns.read(lines, draft, options));
    } else if (JsonObjects.startsAt(lines, !any)) {
      rows = null;
      json = new JsonObjects(lines, options, survey);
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
    } else if (!any && Alist.startsAt(lines, heading.facts, options)) {
      whole(draft -> Alist.read(lines, draft, options, survey));
    } else if (line.first() != '[' && line.fits(Table.CAPTION)) {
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
    Draft draft = new Draft(lines.peek(0));
    heading.describe(draft);
    heading = new Heading();
    try {
      grammar.accept(draft);
    } catch (InputException fault) {
      draft.fault = fault;
      Predicate<Text> starts = line -> MatrixMarket.startsAt(line) || QExtension.startsAt(line);
      while (lines.nextIs(starts.negate()) && !Challenge.startsAt(lines)) {
        lines.skip();
      }
    }
    accept(draft);
    restart(null, true);
  }

  private boolean table(Text line) {
    Matcher name = Character.isLetter(line.first()) ? new Lexer(line).take(NAMED) : null;
    Text first = name == null ? line : line.from(name.end());
    if (!Table.isRow(first, script)) {
      return false;
    }
    lines.next();
    Draft draft = new Draft(first.part(0, Lexer.afterSpaces(first.text(), 0)));
    if (name != null || !lead.isEmpty()) {
      Latex.readFormula(name == null ? lead : name.group(), null, draft);
    }
    new Table(draft, options).read(first, lines, script, name == null ? above : null);
    if (draft.grid.rows.size() < 2 && draft.namedRole == null) {
      draft.standing = Standing.ASIDE;
      survey.search(first.with(lead + first.head())); // MATLAB prints a number under its name.
    }
    add(List.of(draft), true);
    return true;
  }

  /** Reads a header of Magma's, which may be wrapped, or a bracket of a set that it prints. */
  private boolean magma(Text line) {
    String text = line.head();
    boolean alone = Regex.fits(text, "[\\[{][*@]?");
    String gap = alone && lines.peek(2) != null && lines.peek(2).afterBlank() ? "\n" : "";
    boolean opens = alone && Regex.fits(text + "\n" + lines.head(1) + gap, SET);
    if (opens || (set != null && Regex.fits(text, "[*@]?[\\]}][,;]?"))) {
      set = opens ? line : null;
      heading = opens ? heading : new Heading();
      return lines.skip() != null;
    }
    int most = Regex.fits(text, "\\[ *\\d+, *\\d+[,\\d ]*+\\] *[\"\\p{L}].*") ? 3 : 0;
    for (int count = 1; count <= most; text += " " + lines.head(count++)) {
      if (Regex.fits(text, Heading.MAGMA)) {
        keepPromise();
        IntStream.range(0, count).forEach(i -> lines.skip());
        heading.facts.field = null;
        heading.read(line.with(text));
        restart(null, false);
        return true;
      }
    }
    return false;
  }

  /** A header of Magma's with no matrix is the zero code, or else the file has lost the matrix. */
  private void keepPromise() {
    Parameters header = heading.facts.parameters;
    if (heading.magma && header != null) {
      Draft empty = new Draft(header.place());
      empty.role = Role.GENERATOR;
      empty.check(header.k() == 0, empty.start, Resolver.NO_MATRIX, "under this header");
      add(List.of(empty), false);
    }
  }

  private void statement(Text line) {
    echo &= !line.prompted();
    // Parameters alone above a table are its title.
    boolean sizes = line.fits("\\[ *(?:[4-9]|\\d\\d+)(?: *, *\\d+){1,2} *\\]");
    Text source = sizes && lines.nextIs(next -> Table.isRow(next, script)) ? line.part(0, 0) : line;
    Statement statement = new Statement(source, lines, script, set != null, options);
    List<Draft> drafts = script.run(statement.texts, line);
    Predicate<Draft> row = draft -> statement.stacked && draft.untraced == null && isUnnamed(draft);
    var matrices = drafts.stream().filter(row.or(draft -> !draft.is(Standing.ASIDE))).toList();
    inherited = script.field != null ? script.field.loosened() : inherited;
    String unfinished = "";
    if (matrices.isEmpty()) {
      boolean formula = script.assigned || line.text().contains("\\");
      unfinished = formula ? Latex.unfinished(lead + " " + line.head()) : "";
      text(line, drafts, script.assigned && unfinished.isEmpty());
    } else {
      Text start = matrices.get(0).start;
      Text before =
          start.line() > line.line() ? line : line.part(0, start.offset() - line.offset());
      if (!before.fits("\\w+ *:?=[^;]*|[\\w.]*[(\\[]*")) {
        heading.read(before);
      }
      add(drafts, statement.stacked);
    }
    if (line.prompted()) {
      restart(null, true);
      echo = script.touched;
    }
    lead = unfinished;
  }

  /** Takes a line of prose or source code that has no matrix, but may have flat lists. */
  private void text(Text line, List<Draft> lists, boolean assigns) {
    if (assigns && Heading.roleOf(line.head().replaceFirst("\\W.*", "")) != null) {
      heading.facts.role = null; // The title above was about this matrix.
    }
    if (!line.fits("\\w+ *:?=|\\W*")) {
      heading.read(line);
    }
    boolean program = line.prompted() || line.fits("[\\w.<>]+ *:?=.*[(\\[].*");
    survey.items += lists.isEmpty() && program ? 1 : 0;
    for (Draft list : lists) {
      // A list that is no part of a sentence or a call may yet be all that the file holds.
      list.standing =
          list.untraced == null || list.variable != null ? list.standing : Standing.PART;
      accept(list);
    }
    checkBeside(below == null ? rows : null, line);
    below = below == null ? line : below;
    above = script.assigned && !lists.isEmpty() ? null : line;
  }

  /** Refuses rows if a line of text beside them may be one of them, or may act on them. */
  private void checkBeside(Draft draft, Text line) {
    boolean exposed = draft != null && draft.grid.size > 0 && draft.survey == null;
    if (exposed && line != null && !line.prompted()) {
      boolean assigns = line.fits("\\w+ *:?= *[\\[(].*|\\w[ :=]+\\d+");
      boolean acts = draft == rows && line.first() == '^';
      String why = "%s may be a damaged part of the matrix; if it is not, start it with #";
      draft.check(assigns || !(acts || Table.resembles(line, draft.grid, script)), line, why, line);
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
    int width = first.grid.width(0);
    if (lined && rows != null && !output && width > 1 && rows.grid.width(0) == width) {
      checkApart(first);
    }
    boolean taken = drafts.stream().anyMatch(draft -> !draft.is(Standing.ASIDE));
    for (Draft draft : drafts) {
      if (!draft.is(Standing.ASIDE) || !any) {
        heading.describe(draft);
      }
      script.explain(draft);
      draft.promote(Standing.SPARE, draft.ownRole() != null ? Standing.CODE : Standing.SPARE);
      accept(draft);
    }
    rowsTitled = heading.titled || first.variable != null;
    restart(lined ? first : null, taken ? heading.magma : output);
    heading = taken && (set == null || heading.magma) ? new Heading() : heading;
  }

  /** Whether only the text above tells what it is. A name such as "msg" or "R" tells it better. */
  private boolean isUnnamed(Draft draft) {
    boolean introduced = draft.grid.width(0) > 1 && heading.facts.ownRole() != null;
    return draft.variable == null || (introduced && Regex.has(draft.variable, "^\\p{Lu}"));
  }

  /** What a matrix without a name is, by the text above it. */
  private Standing standing(Draft draft) {
    Grid grid = draft.grid;
    if (echo && !heading.magma) {
      return Standing.ASIDE;
    } else if (heading.magma
        || set != null
        || (heading.introduces() && (grid.size > 1 || !output))) {
      return Standing.CODE;
    } else if (grid.rows.size() < 2) {
      boolean named = heading.announcesMatrix() && !output && grid.width(0) > 1;
      return named || options.format() == Format.BLOCKS ? Standing.CODE : draft.standing;
    } else if (!any || !(output || heading.announcesResult())) {
      return draft.standing;
    }
    // A result that has the looks of a matrix is one, unless it is cycles or a list of words.
    Predicate<List<String>> cycle =
        row -> !row.contains("0") && Set.copyOf(row).size() == row.size();
    boolean cycles = grid.delimited && grid.rows.stream().map(grid::texts).allMatch(cycle);
    boolean matrix = grid.width(0) > 2 && grid.width(0) == grid.width(1) && !cycles;
    return matrix && !heading.announcesWords() ? draft.standing : Standing.ASIDE;
  }

  /** Refuses rows that may be the rest of those above, which have the same length. */
  private void checkApart(Draft next) {
    boolean lone = rows.grid.rows.size() == 1 || next.grid.rows.size() == 1;
    boolean announced = heading.announcesMatrix() || heading.announcesResult();
    boolean unnamed = next.variable == null && !announced;
    boolean beside = next.variable != null && rows.variable == null && rows.ownRole() == null;
    boolean cut = below == null ? beside : unnamed && !below.afterBlank() && (lone || !rowsTitled);
    if (cut || (unnamed && next.is(Standing.ASIDE))) {
      String why =
          "this may go on from the rows above, or be another matrix or a word: write G = or H = above a matrix, and # before a remark";
      Draft blamed = cut ? rows : next;
      blamed.check(false, next.start, why);
      next.standing = Standing.PART;
      blamed.standing = Standing.CODE;
    }
  }

  /** Gives a matrix the field of those above, if it states none, and queues it. */
  private void accept(Draft draft) {
    Claim own = draft.field;
    if (inherited != null && (own == null || (own.q() == 0 && !own.firm()))) {
      List<Integer> modulus = (own == null ? inherited : own).modulus();
      draft.field = new Claim(inherited.q(), modulus, inherited.place(), false);
    }
    Claim field = draft.field;
    if (field != null && !draft.is(Standing.ASIDE)) {
      // Talk of a subfield leaves no doubt once an entry is above 1.
      boolean large = !field.firm() && draft.grid.tokens.stream().anyMatch(Entries::isAboveOne);
      IntPredicate other = q -> q > 0 && q != field.q() && (!large || field.q() % q != 0);
      draft.fieldDoubt = field.firm() ? null : survey.field(field.place().line(), other);
      inherited = field.q() > 0 ? field.loosened() : inherited;
    }
    any |= draft.is(Standing.CODE) || draft.is(Standing.SPARE);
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
