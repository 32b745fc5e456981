package org.covrad.front.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.io.ReadOptions.Format;

/**
 * MacKay's alist: "n m", the largest weights, the column weights, the row weights, then each
 * column's ones and each row's. Zero padding is optional. A short form has the columns' lists only.
 */
final class Alist {
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
  private record Numbers(int[] values, Place place) {}

  private final Deque<Numbers> body = new ArrayDeque<>();
  private final Place header;

  private Alist(Place header) {
    this.header = header;
  }

  /**
   * Two lines of two numbers, and soon one of another length. With none, it is a matrix of width 2,
   * unless the field is binary and the second line says that each column has two ones.
   */
  static boolean startsAt(Lines lines, boolean binary) {
    if (!lines.head(0).matches("[1-9]\\d*[\\s,;]+[1-9]\\d*[\\s,;]*(?:[#%].*)?")) {
      return false;
    }
    List<List<String>> top =
        IntStream.range(1, 8)
            .mapToObj(lines::peek)
            .filter(Objects::nonNull)
            .map(Lexer::texts)
            .filter(line -> !line.isEmpty())
            .takeWhile(line -> Lexer.isDigits(line.get(0)))
            .toList();
    return top.size() > 1
        && String.join(" ", top.get(0)).matches("[1-9]\\d* [1-9]\\d*")
        && (top.stream().anyMatch(line -> line.size() != 2)
            || (binary && top.size() > 3 && top.get(0).get(0).equals("2")));
  }

  static void read(Lines lines, Draft draft, ReadOptions options, FirstPass survey) {
    Alist alist = new Alist(draft.start);
    Token remark = null;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (Lexer.isDigit(line.first())) {
        Objects.requireNonNullElse(remark, line.token())
            .check(remark == null, "stands among the alist's lines");
        alist.body.add(
            new Numbers(
                Lexer.entries(line).stream().mapToInt(Token::integer).toArray(), line.start()));
      } else if (line.first() != Lexer.END) {
        remark = line.token();
      }
    }
    int[] shape = alist.line(2, "its sizes");
    draft.grid = alist.matrix(shape[0], shape[1], alist.line(2, "the largest weights"));
    draft.namedRole = draft.namedRole == null ? Role.PARITY_CHECK : draft.namedRole;
    draft.integersStated = true;
    draft.transposed = options.format() == Format.ALIST_ROWS_FIRST;
    // Some programs write the rows first. Read the usual way, their matrices are not wide.
    Token talk = survey.topics.get(Topic.TRANSPOSED);
    Token doubt =
        shape[1] >= shape[0]
            ? new Token(shape[0] + " " + shape[1], draft.start)
            : talk != null && talk.text().contains("first") ? talk : null;
    Token.checkNone(
        options.format() == Format.AUTO ? doubt : null,
        "the alist has its columns first",
        options.caller().either(Format.ALIST_COLUMNS_FIRST, Format.ALIST_ROWS_FIRST));
  }

  private Grid matrix(int n, int m, int[] largest) {
    Grid grid = Grid.zeros(m, n, header);
    List<int[]> top = body.stream().limit(2).map(Numbers::values).toList();
    boolean weighted =
        body.size() != n
            || (n > 2
                && top.get(0).length == n
                && top.get(1).length == m
                && IntStream.of(top.get(0)).sum() == IntStream.of(top.get(1)).sum());
    int[] columnWeights = weighted ? line(n, "the column weights") : null;
    int[] rowWeights = weighted ? line(m, "the row weights") : null;
    int[] counts = new int[m];
    for (int j = 0; j < n; j++) {
      for (int i : list("column " + (j + 1), m, weighted ? columnWeights[j] : -1, largest[0])) {
        counts[i - 1]++;
        grid.set(i - 1, j, 1, header);
      }
    }
    boolean listed = weighted && !body.isEmpty();
    for (int i = 0; i < m; i++) {
      header.check(
          weighted ? counts[i] == rowWeights[i] : counts[i] <= largest[1],
          "the alist's columns give row %d another weight than its header",
          i + 1);
      // The weights agree, so it is enough that each row's ones are in their columns.
      Numbers line = body.peek();
      for (int j : listed ? list("row " + (i + 1), n, rowWeights[i], largest[1]) : new int[0]) {
        line.place.check(
            grid.rows.get(i)[j - 1] != 0,
            "row %d lists column %d, which does not list it",
            i + 1,
            j);
      }
    }
    (body.isEmpty() ? header : body.peek().place)
        .check(body.isEmpty(), "the alist goes on after its last list");
    return grid;
  }

  /** The next line, which has that many numbers unless the count is -1. */
  private int[] line(int count, String what) {
    header.check(!body.isEmpty(), "the alist of this header ends before %s", what);
    Numbers line = body.remove();
    line.place.check(
        count < 0 || line.values.length == count,
        "read as an alist, this line should have %d numbers: %s",
        count,
        what);
    return line.values;
  }

  /** Reads the indices of one column or row, whose weight is -1 if it is not stated. */
  private int[] list(String name, int range, int weight, int largest) {
    // Without padding, an empty list is a blank line, which we never see.
    if (weight == 0 && (body.isEmpty() || IntStream.of(body.peek().values).sum() != 0)) {
      return new int[0];
    }
    Numbers line = body.peek();
    int[] list = IntStream.of(line(-1, name)).filter(index -> index != 0).toArray();
    line.place.check(
        IntStream.of(list).filter(index -> index > 0 && index <= range).distinct().count()
            == list.length,
        "the indices of %s must differ, and be from 1 to %d",
        name,
        range);
    line.place.check(
        (weight < 0 || list.length == weight) && list.length <= largest,
        "the alist's %s has %d ones, against its header",
        name,
        list.length);
    return list;
  }
}
