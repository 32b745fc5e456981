package org.covrad.front.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.ReadOptions.Format;
import org.covrad.front.io.draft.Resolver;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/**
 * MacKay's alist: "n m", the largest weights, the column weights, the row weights, then each
 * column's ones and each row's. Zero padding is optional. A short form has the columns' lists only.
 */
final class Alist {
  private static final int LOOK_AHEAD = 8;

  private final Place header;
  private final int n;
  private final int m;
  private final List<List<Token>> body;
  private int next;

  private Alist(Place header, int n, int m, List<List<Token>> body) {
    this.header = header;
    this.n = n;
    this.m = m;
    this.body = body;
  }

  /**
   * Two lines of two numbers, and soon one of another length. With none, it is a matrix of width 2,
   * unless the field is binary and the second line says that each column has two ones.
   */
  static boolean startsAt(Lines lines, boolean binary) {
    int seen = 0;
    boolean pairs = false;
    for (int i = 0; i < LOOK_AHEAD && lines.peek(i) != null; i++) {
      String head = lines.head(i);
      if (head.isEmpty() || !Tokens.isDigit(head.charAt(0))) {
        if (i > 0 && Tokens.commentStart(head) == 0) {
          continue;
        }
        return false;
      }
      List<Token> tokens = Tokens.split(lines.peek(i).withText(head));
      if (seen < 2 && !tokens.stream().allMatch(token -> token.text().matches("[1-9]\\d*"))) {
        return false;
      }
      if (tokens.size() != 2) {
        return seen >= 2;
      }
      pairs |= seen == 1 && tokens.get(0).text().equals("2");
      seen++;
    }
    return binary && pairs && seen > 4;
  }

  static CodeRecord read(Lines lines, Claims claims, ReadOptions options) {
    List<Token> shape = nextLine(lines);
    Place header = shape.get(0).place();
    long n = shape.get(0).natural("the number of columns");
    long m = shape.get(1).natural("the number of rows");
    InputLimits.checkShape(m, n, header);
    List<Token> largest = nextLine(lines);
    List<List<Token>> body = new ArrayList<>();
    Token remark = null;
    for (List<Token> line = nextLine(lines); line != null; line = nextLine(lines)) {
      if (!line.get(0).startsWithDigit()) {
        remark = remark == null ? line.get(0) : remark;
      } else if (remark != null) {
        throw remark.error("stands among the alist's lines");
      } else if (body.size() >= 2 + n + m) {
        throw line.get(0).place().error("the alist has more lines than " + header + " allows");
      } else {
        body.add(line);
      }
    }
    Draft draft = new Alist(header, (int) n, (int) m, body).matrix(largest);
    claims.role = claims.role == null ? Role.PARITY_CHECK : claims.role;
    claims.integersPlace = header;
    claims.transposed = options.format() == Format.ALIST_ROWS_FIRST;
    if (options.format() == Format.AUTO) {
      weighOrder(draft, header, claims, options);
    }
    return Resolver.resolve(draft, claims, options);
  }

  private static List<Token> nextLine(Lines lines) {
    return lines.nextTokens(line -> false);
  }

  /**
   * Settles the order of an alist, which is in doubt if columns first gives more rows than columns.
   * The dimension of that code is the number of redundant rows in the other reading: a matrix that
   * is written rows first has few or none, and an overcomplete one gives many.
   */
  private static void weighOrder(Draft draft, Place header, Claims claims, ReadOptions options) {
    // The draft's cells are 0 and 1, as those are its tokens in order.
    int[][] rows = draft.rows.stream().map(row -> row.cells).toArray(int[][]::new);
    int n = rows[0].length;
    int height = rows.length;
    Token hint = claims.hints.on(FileHints.Topic.TRANSPOSED);
    if (rows.length > n) {
      int k = n - LinearCode.fromGenerator(Field.of(2), n, rows).dimension();
      if (k == 0) {
        claims.transposed = true;
        claims.notes.add("the alist was read with its rows first, as " + n + " rows of " + height);
        return;
      }
      if (k == 1 || 4 * k <= n) {
        hint = new Token(n + " " + rows.length, header);
      }
      claims.notes.add("the alist was read with its columns first, as " + height + " rows of " + n);
    }
    if (hint != null && (rows.length >= n || hint.text().contains("first"))) {
      throw hint.against(
          "the alist has its columns first",
          options.caller().either(Format.ALIST_COLUMNS_FIRST, Format.ALIST_ROWS_FIRST));
    }
  }

  private Draft matrix(List<Token> largest) {
    boolean weighted = body.size() != n || hasWeights();
    List<Token> columnWeights = weighted ? weights(n, "column") : null;
    List<Token> rowWeights = weighted ? weights(m, "row") : null;
    int[][] columns = new int[n][];
    int[] counts = new int[m];
    Draft draft = Draft.zeros(m, n, header);
    Token one = new Token("1", header);
    for (int j = 0; j < n; j++) {
      columns[j] =
          list("column " + (j + 1), m, weighted ? columnWeights.get(j) : null, largest.get(0));
      for (int i : columns[j]) {
        counts[i]++;
        draft.set(i, j, one);
      }
    }
    for (int i = 0; i < m; i++) {
      Token stated = weighted ? rowWeights.get(i) : largest.get(1);
      long weight = stated.natural("a weight");
      if (weighted ? counts[i] != weight : counts[i] > weight) {
        String found = "which give row " + (i + 1) + " the weight " + counts[i];
        throw stated.error("contradicts the alist's columns, " + found);
      }
    }
    if (weighted && next < body.size()) {
      checkRows(columns, rowWeights, largest.get(1));
    }
    if (next < body.size()) {
      throw body.get(next).get(0).place().error("the alist goes on after its last list");
    }
    return draft;
  }

  private boolean hasWeights() {
    return body.size() > 2
        && body.get(0).size() == n
        && body.get(1).size() == m
        && sum(body.get(0)) == sum(body.get(1));
  }

  private static long sum(List<Token> line) {
    return line.stream().mapToLong(token -> token.natural("a number")).sum();
  }

  private List<Token> line(String what) {
    if (next == body.size()) {
      throw header.error("the alist of this header ends before " + what);
    }
    return body.get(next++);
  }

  private List<Token> weights(int count, String kind) {
    List<Token> line = line("the " + kind + " weights");
    if (line.size() != count) {
      throw fault(
          ("read as an alist, this line should have " + count + " " + kind + " weights,")
              + (" but it has " + line.size() + " entries"));
    }
    return line;
  }

  /** Reads the list of one column or row: indices from 1 to {@code range}, counted from 0. */
  private int[] list(String name, int range, Token stated, Token largest) {
    long weight = stated == null ? -1 : stated.natural("a weight");
    // Without padding, an empty list is a blank line, which we never see.
    if (weight == 0 && (next == body.size() || sum(body.get(next)) != 0)) {
      return new int[0];
    }
    List<Token> line = line(name);
    int[] list = indices(line, range);
    if ((weight >= 0 && list.length != weight) || list.length > largest.natural("a weight")) {
      throw fault("the alist's " + name + " has " + list.length + " ones, against its header");
    }
    return list;
  }

  /** An error in the line that was taken last. */
  private InputException fault(String message) {
    return body.get(next - 1).get(0).place().error(message);
  }

  private static int[] indices(List<Token> line, int range) {
    Set<Integer> indices = new HashSet<>();
    for (Token token : line) {
      long index = token.natural("an index");
      if (index > range) {
        throw token.place().error("the index " + index + " is above the alist's " + range);
      }
      if (index > 0 && !indices.add((int) index - 1)) {
        throw token.place().error("the index " + index + " is listed twice");
      }
    }
    return indices.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** The weights agree already, so it is enough that each row's ones are in their columns. */
  private void checkRows(int[][] columns, List<Token> weights, Token largest) {
    for (int i = 0; i < m; i++) {
      String name = "row " + (i + 1);
      for (int j : list(name, n, weights.get(i), largest)) {
        if (Arrays.binarySearch(columns[j], i) < 0) {
          throw fault(name + " lists column " + (j + 1) + ", which does not list it");
        }
      }
    }
  }
}
