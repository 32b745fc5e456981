package org.covrad.front.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covrad.LinearCode;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.io.ReadOptions.Format;

/** Turns a draft into a code, by the same rules for every format, and refuses to guess. */
final class Resolver {
  private final Draft draft;
  private final ReadOptions options;
  private final ReadOptions.Caller caller;
  private final FirstPass survey;

  /** Whether the user has picked a matrix, so that what scripts and titles say of it is void. */
  private final boolean asItStands;

  private final Draft.Parameters stated;

  private Resolver(Draft draft, ReadOptions options, FirstPass survey) {
    this.draft = draft;
    this.options = options;
    this.caller = options.caller();
    this.survey = draft.survey != null ? draft.survey : survey;
    asItStands = options.matrix() != null && draft.survey == null;
    stated =
        asItStands || draft.parameters == null
            ? new Draft.Parameters(-1, -1, 0, draft.start)
            : draft.parameters;
  }

  /** The code. This uses the draft up. */
  static CodeRecord resolve(Draft draft, ReadOptions options, FirstPass survey) {
    return draft.finish.apply(new Resolver(draft, options, survey).record());
  }

  /** The code with the stated d, which is checked when it is computed; n and k are checked now. */
  static LinearCode stated(LinearCode code, Draft.Parameters stated) {
    stated
        .place()
        .check(
            stated.length() < 0 || stated.length() == code.length(),
            "this gives n = %d, but the matrix gives a %s",
            stated.length(),
            code);
    stated
        .place()
        .check(
            stated.dimension() < 0 || stated.dimension() == code.dimension(),
            "this gives k = %d, but the matrix gives a %s",
            stated.dimension(),
            code);
    return stated.distance() > 0 ? code.withStatedDistance(stated.distance()) : code;
  }

  /** What to say where no matrix is found. */
  static String noMatrix(String where, ReadOptions options) {
    return "there is no matrix"
        + where
        + ". Give the rows of a generator or parity-check matrix, with G = or H = before a"
        + " single row; or a cyclic code's polynomial, as in "
        + options.caller().cyclic;
  }

  private CodeRecord record() {
    checkFollowed(draft);
    draft.parts.forEach(this::checkFollowed);
    FieldChoice choice = new FieldChoice(draft, options);
    int[][] rows = entries(choice);
    rows = rows.length > 0 ? arranged(rows) : rows;
    long length = rows.length > 0 ? rows[0].length : Math.max(draft.width, stated.length());
    draft.start.check(length > 0, "the matrix is empty, and no length n above 0 is given");
    InputLimits.checkShape(Math.max(1, rows.length), length, draft.start);
    Role role = role();
    LinearCode code = stated(role.code(choice.field, (int) length, rows), stated);
    if (stated.dimension() < 0
        && List.of(Format.AUTO, Format.BLOCKS, Format.HEADER).contains(options.format())) {
      checkShape(rows, role, code);
    }
    return new CodeRecord(
        Optional.ofNullable(draft.name), draft.start.line(), role, rows, code, Optional.empty());
  }

  private void checkFollowed(Draft matrix) {
    if (matrix.fault != null) {
      throw matrix.fault;
    } else if (matrix.untraced != null) {
      matrix.untraced.check(
          asItStands,
          "changes a matrix, or makes another matrix or code of it, and covrad runs nothing: print the"
              + " result, or take a matrix as it stands with %s",
          caller.matrix(survey.labels.isEmpty() ? Set.of(matrix.label()) : survey.labels));
    }
  }

  private int[][] entries(FieldChoice choice) {
    Grid grid = draft.grid;
    long width =
        draft.width >= 0 || draft.identity != null || draft.transposed
            ? draft.width
            : stated.length();
    boolean oneMatrix = options.format() == Format.ROWS || options.format() == Format.WORDS;
    if (draft.oneList
        && width > 0
        && (grid.rows.size() == 1 ? grid.entries % width == 0 : grid.entries == width)) {
      grid.reshape(0, (int) width);
    } else if (draft.wrapped != null && width < 0 && !oneMatrix) {
      throw draft.wrapped.error(
          "these lines may be one row or several: put each row in brackets of its own, or give "
              + caller.either(Format.ROWS)
              + " for one");
    }
    if (draft.secondBlock != null && stated.dimension() < 0 && !oneMatrix) {
      throw draft.secondBlock.error(
          "these rows may belong to the matrix above, or be another: give "
              + caller.either(Format.ROWS, Format.BLOCKS));
    }
    String advice = advice(grid);
    grid = isPacked(grid, choice.field.order(), width) ? new Grid().addAll(grid, true) : grid;
    // If the first two rows differ, the third tells which is wrong.
    int usual =
        grid.rows.isEmpty()
            ? 0
            : grid.rows.get(grid.rows.size() > 2 && grid.width(0) != grid.width(1) ? 2 : 0).length;
    for (int i = 0; i < grid.rows.size(); i++) {
      if (grid.rows.get(i).length != usual) {
        throw grid.starts
            .get(i)
            .error(
                "row "
                    + (i + 1)
                    + " has "
                    + grid.rows.get(i).length
                    + " entries, but another has "
                    + usual
                    + advice);
      }
    }
    draft.start.check(
        draft.width < 0 || usual == 0 || draft.width == usual,
        "this gives n = %d, but the rows have %d entries",
        draft.width,
        usual);
    draft.start.check(
        draft.height < 0 || draft.height == grid.rows.size(),
        "this gives %d rows, but there are %d",
        draft.height,
        grid.rows.size());
    return choice.evaluate(grid, survey, advice.isEmpty() ? ": give " + caller.q : advice);
  }

  /** What else rows of many different integers may be. A matrix repeats its entries. */
  private String advice(Grid grid) {
    if (draft.survey != null
        || grid.tokens.size() < 3
        || !grid.tokens.stream().allMatch(token -> token.text().matches("-1|0|[1-9]\\d{0,8}"))) {
      return "";
    } else if (grid.tokens.size() == grid.entries) {
      return "; give "
          + caller.q
          + ", or if each integer is a column "
          + caller.either(Format.COLUMNS);
    } else if (grid.width(0) == 3 && grid.width(1) != 3) {
      return "; a non-binary alist and the base matrix of a quasi-cyclic code are not read";
    }
    boolean rising =
        grid.entries > grid.rows.size()
            && grid.rows.stream().map(grid::texts).allMatch(Resolver::rises);
    return rising
        ? "; each row rises, so it may list the positions of its ones: write 0 and 1, or an alist"
        : "";
  }

  private static boolean rises(List<String> row) {
    return IntStream.range(1, row.size())
        .allMatch(j -> Long.parseLong(row.get(j - 1)) < Long.parseLong(row.get(j)));
  }

  /** Rows of unspaced digits are one run each, or runs of the same lengths, as in "100 011". */
  private boolean isPacked(Grid grid, int q, long width) {
    List<String> runs =
        grid.tokens.stream().map(Token::text).filter(text -> text.length() > 1).toList();
    if (grid.wholeNumbers
        || runs.isEmpty()
        || !grid.tokens.stream().map(Token::text).allMatch(Lexer::isDigits)) {
      return false;
    } else if (grid.entries > grid.rows.size()) {
      return q < 10
          && grid.rows.size() > 1
          && !grid.delimited
          && runs.stream().anyMatch(run -> run.matches("0.*|[01]{3,}"))
          && grid.rows.stream()
                  .map(row -> grid.texts(row).stream().map(String::length).toList())
                  .distinct()
                  .count()
              == 1;
    }
    boolean elements =
        runs.stream()
            .allMatch(run -> run.length() < 6 && run.charAt(0) > '0' && Integer.parseInt(run) < q);
    draft.start.check(
        !elements || width >= 0, "these digits may be one entry or several: separate entries");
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
    draft.start.check(
        unit == 0 || draft.identity.size() < 0 || draft.identity.size() == unit,
        "the identity does not fit the %d rows beside it",
        unit);
    InputLimits.checkShape(height, (long) unit + width, draft.start);
    int[][] rows = new int[height][unit + width];
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        rows[i][shift + j] = transposed ? written[j][i] : written[i][j];
      }
      if (unit > 0) {
        rows[i][shift > 0 ? i : width + i] = 1;
      }
    }
    return rows;
  }

  private Role role() {
    Role given = options.role();
    Role own = asItStands && draft.isMade ? draft.namedRole : draft.ownRole();
    if (given == null) {
      Token.checkNone(
          draft.role == null ? draft.roleDoubt : null,
          "this is a generator or a parity-check matrix, of the code or its dual",
          caller.role);
      draft.start.check(
          own != null,
          "the file does not say whether this is a generator or a parity-check matrix: give %s",
          caller.role);
      return own;
    } else if (asItStands || options.format() == Format.WORDS) {
      return given;
    }
    draft.start.check(
        draft.role == null || own == given,
        "the file says that this is a %s, but a %s was asked for",
        own,
        given);
    // One option cannot be meant for matrices of both roles.
    boolean keeps = own != null && own != given && survey.roles.size() == 2;
    draft.start.check(
        !keeps || draft.roleDoubt == null,
        "the role is in doubt, and the file has both kinds: write G = or H = before each");
    return keeps ? own : given;
  }

  /** Refuses rows that may be a list of words or points, or a mere block of the matrix. */
  private void checkShape(int[][] rows, Role role, LinearCode code) {
    int n = code.length();
    if (rows.length > n
        && (role == Role.GENERATOR
            || code.dimension() == 0
            || survey.topics.containsKey(Topic.TRANSPOSED))) {
      throw draft.start.error(
          "the "
              + role
              + " has more rows than columns, so they may be words or points: give "
              + caller.either(Format.ROWS, Format.TRANSPOSED));
    }
    Token talk = survey.topics.get(Topic.IDENTITY);
    if (talk != null
        && draft.namedRole == null
        && !draft.isMade
        && draft.identity == null
        && !asItStands) {
      IntPredicate shown =
          at ->
              IntStream.range(0, rows.length * rows.length)
                  .allMatch(
                      i ->
                          rows[i / rows.length][at + i % rows.length]
                              == (i % (rows.length + 1) == 0 ? 1 : 0));
      boolean whole = rows.length < n && (shown.test(0) || shown.test(n - rows.length));
      boolean isTheBlock =
          draft.variable != null && List.of(talk.text().split("\\W+", -1)).contains(draft.variable);
      boolean beside = talk.text().matches("(?i).*(?:\\||mid|identity).*");
      Token.checkNone(
          isTheBlock || (beside && !whole) ? talk : null,
          "this is the whole matrix",
          caller.either(Format.ROWS) + " if it is");
    }
  }
}
