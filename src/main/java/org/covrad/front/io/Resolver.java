package org.covrad.front.io;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.io.ReadOptions.Format;

/** Turns a draft into a code, by the same rules for every format, and refuses to guess. */
final class Resolver {
  static final String NO_MATRIX =
      "there is no matrix %s. Give the rows of a generator or parity-check matrix, with G = or H = before a single row;"
          + " or a cyclic code's polynomial, as in --code \"cyclic(7, x^3+x+1)\"";
  private static final String UNTRACED =
      "changes a matrix, or makes another matrix or code of it, and covrad runs nothing: print the result,"
          + " or take a matrix as it stands with %s";

  private final Draft draft;
  private final Text start;
  private final ReadOptions options;
  private final FirstPass survey;
  private final Parameters stated;

  /** Whether the user has picked a matrix, so that what scripts and titles say of it is void. */
  private final boolean asItStands;

  private Resolver(Draft draft, ReadOptions options, FirstPass survey) {
    this.draft = draft;
    this.start = draft.start;
    this.options = options;
    this.survey = draft.survey != null ? draft.survey : survey;
    asItStands = options.matrix() != null && draft.survey == null;
    boolean silent = asItStands || draft.parameters == null;
    stated = silent ? new Parameters(-1, -1, 0, start) : draft.parameters;
  }

  static CodeRecord resolve(Draft draft, ReadOptions options, FirstPass survey) {
    return draft.finish.apply(new Resolver(draft, options, survey).record());
  }

  private CodeRecord record() {
    checkFollowed(draft);
    draft.parts.forEach(this::checkFollowed);
    FieldChoice choice = new FieldChoice(draft, options);
    int[][] rows = choice.evaluate(rectangle(choice.field.order()), survey, this::advice);
    rows = rows.length > 0 ? arranged(rows) : rows;
    long length = rows.length > 0 ? rows[0].length : Math.max(draft.width, stated.n());
    start.check(length > 0, "the matrix is empty, and no length n above 0 is given");
    InputLimits.checkShape(Math.max(1, rows.length), length, start);
    Role role = role();
    LinearCode code = stated.imposeOn(role.code(choice.field, (int) length, rows));
    Set<Format> doubted = EnumSet.of(Format.AUTO, Format.BLOCKS, Format.HEADER);
    if (stated.k() < 0 && doubted.contains(options.format())) {
      checkShape(rows, role, code);
    }
    Optional<String> name = Optional.ofNullable(draft.name);
    return new CodeRecord(name, start.line(), role, rows, code, Optional.empty());
  }

  private void checkFollowed(Draft matrix) {
    if (matrix.fault != null) {
      throw matrix.fault;
    } else if (matrix.untraced != null) {
      String choice = survey.labels.isEmpty() ? "--matrix " + matrix.label() : survey.choice();
      matrix.untraced.quoting(asItStands, UNTRACED, choice);
    }
  }

  /** The written entries, in rows of one length. */
  private Grid rectangle(int q) {
    Grid grid = draft.grid;
    boolean whole = draft.width < 0 && draft.identity == null && !draft.transposed;
    long width = whole ? stated.n() : draft.width;
    boolean flat = draft.oneList && width > 0;
    if (flat && (grid.rows.size() == 1 ? grid.size % width == 0 : grid.size == width)) {
      grid.cut((int) width, start);
    } else if (draft.wrapped && width < 0 && !options.takesRows()) {
      throw start.error(
          "these lines may be one row or several: put each row in brackets of its own, or give --format rows for one");
    }
    if (draft.secondBlock != null && stated.k() < 0 && !options.takesRows()) {
      throw draft.secondBlock.error(
          "these rows may belong to the matrix above, or be another: give --format rows or --format blocks");
    }
    grid = isPacked(grid, q, width) ? new Grid().addAll(grid, true) : grid;
    List<Grid.Row> rows = grid.rows;
    // If the first two rows differ, the third tells which is wrong.
    int model = rows.size() > 2 && grid.width(0) != grid.width(1) ? 2 : 0;
    int usual = rows.isEmpty() ? 0 : rows.get(model).length();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).length() != usual) {
        String why = "row %d has %d entries, but another has %d%s";
        String advice = advice().startsWith(";") ? advice() : "";
        throw rows.get(i).start().error(why, i + 1, rows.get(i).length(), usual, advice);
      }
    }
    boolean fits = draft.width < 0 || usual == 0 || draft.width == usual;
    start.check(fits, "this gives n = %d, but the rows have %d entries", draft.width, usual);
    fits = draft.height < 0 || draft.height == rows.size();
    start.check(fits, "this gives %d rows, but there are %d", draft.height, rows.size());
    return grid;
  }

  /** What else rows of many different integers may be. A matrix repeats its entries. */
  private String advice() {
    Grid grid = draft.grid;
    boolean integers = grid.tokens.stream().allMatch(token -> token.fits("-1|0|[1-9]\\d{0,8}"));
    if (draft.survey != null || grid.tokens.size() < 3 || !integers) {
      return ": give -q";
    } else if (grid.tokens.size() == grid.size) {
      return "; give -q, or if each integer is a column --format columns";
    } else if (grid.width(0) == 3 && grid.width(1) > 0 && grid.width(1) != 3) {
      return "; a non-binary alist and the base matrix of a quasi-cyclic code are not read";
    }
    var rows = grid.rows.stream().map(row -> grid.texts(row).stream().map(Long::valueOf).toList());
    return rows.allMatch(row -> row.size() > 1 && row.equals(List.copyOf(new TreeSet<>(row))))
        ? "; each row rises, so it may list the positions of its ones: write 0 and 1, or an alist"
        : ": give -q";
  }

  /** Rows of unspaced digits are one run each, or runs of the same lengths, as in "100 011". */
  private boolean isPacked(Grid grid, int q, long width) {
    List<Text> runs = grid.tokens.stream().filter(token -> token.text().length() > 1).toList();
    if (grid.wholeNumbers || runs.isEmpty()) {
      return false;
    } else if (!grid.tokens.stream().map(Text::text).allMatch(Lexer::isDigits)) {
      return false;
    } else if (grid.size > grid.rows.size()) {
      var lengths = grid.rows.stream().map(row -> grid.texts(row).stream().map(String::length));
      boolean grouped = q < 10 && grid.rows.size() > 1 && !grid.delimited;
      return grouped
          && runs.stream().anyMatch(run -> run.fits("0.*|[01]{3,}"))
          && lengths.map(Stream::toList).distinct().count() == 1;
    }
    boolean elements = runs.stream().allMatch(run -> run.fits("[1-9].{1,4}") && run.integer() < q);
    start.check(!elements || width >= 0, "these digits may be one entry or several: separate them");
    return !elements || width > 1;
  }

  /** The matrix that the written rows stand for: themselves, their transpose, or a block of it. */
  private int[][] arranged(int[][] written) {
    boolean transposed = draft.transposed || options.format() == Format.TRANSPOSED;
    if (!transposed && draft.identity == null) {
      return written;
    }
    int height = transposed ? written[0].length : written.length;
    int width = transposed ? written.length : written[0].length;
    int unit = draft.identity == null ? 0 : height;
    int shift = unit > 0 && draft.identity.onTheLeft() ? unit : 0;
    String size = unit == 0 ? "" : draft.identity.size();
    boolean fits = !Lexer.isDigits(size) || size.equals("" + unit);
    start.check(fits, "the identity does not fit the %d rows beside it", unit);
    InputLimits.checkShape(height, (long) unit + width, start);
    int[][] rows = new int[height][unit + width];
    for (int i = 0; i < height; i++) {
      if (unit > 0) {
        rows[i][shift > 0 ? i : width + i] = 1;
      }
      for (int j = 0; j < width; j++) {
        rows[i][shift + j] = transposed ? written[j][i] : written[i][j];
      }
    }
    return rows;
  }

  private Role role() {
    Role given = options.role();
    Role own = asItStands && draft.isMade ? draft.namedRole : draft.ownRole();
    if (given == null) {
      String question = "this is a generator or a parity-check matrix";
      Text doubt = draft.role == null ? draft.roleDoubt : null;
      Text.checkNone(doubt, question + ", of the code or its dual", "-G or -H");
      start.check(own != null, "the file does not say whether %s: give -G or -H", question);
      return own;
    } else if (asItStands || options.format() == Format.WORDS || own == null || own == given) {
      return given;
    }
    String says = "the file says that this is a %s, but a %s was asked for";
    start.check(draft.role == null, says, own, given);
    // One option cannot be meant for matrices of both roles.
    boolean both = survey.roles.size() == 2;
    String why = "the role is in doubt, and the file has both kinds: write G = or H = before each";
    start.check(!both || draft.roleDoubt == null, why);
    return both ? own : given;
  }

  /** Refuses rows that may be a list of words or points, or a mere block of the matrix. */
  private void checkShape(int[][] rows, Role role, LinearCode code) {
    int spare = code.length() - rows.length;
    boolean redundant = role == Role.PARITY_CHECK && code.dimension() > 0;
    start.check(
        spare >= 0 || (redundant && !survey.topics.containsKey(Topic.TRANSPOSED)),
        "the %s has more rows than columns, so they may be words or points: give --format rows or --format transposed",
        role);
    Text talk = survey.topics.get(Topic.IDENTITY);
    boolean known = draft.namedRole != null || draft.isMade || draft.identity != null;
    if (talk != null && !known && !asItStands) {
      boolean whole = spare > 0 && (hasIdentity(rows, 0) || hasIdentity(rows, spare));
      boolean isTheBlock = Arrays.asList(talk.text().split("\\W+", -1)).contains(draft.variable);
      boolean block = isTheBlock || (!whole && talk.fits("(?i).*(?:\\||mid|identity).*"));
      Text.checkNone(block ? talk : null, "this is the whole matrix", "--format rows if it is");
    }
  }

  private static boolean hasIdentity(int[][] rows, int column) {
    int k = rows.length;
    IntPredicate fits = i -> rows[i / k][column + i % k] == (i % (k + 1) == 0 ? 1 : 0);
    return IntStream.range(0, k * k).allMatch(fits);
  }
}
