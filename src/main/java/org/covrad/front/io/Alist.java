package org.covrad.front.io;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.front.io.FirstPass.Topic;
import org.covrad.front.io.ReadOptions.Format;

/**
 * MacKay's alist: "n m", the largest weights, the column weights, the row weights, then each
 * column's ones and each row's. Zero padding is optional. A short form has the columns' lists only.
 */
final class Alist {
  private final Deque<Text> body = new ArrayDeque<>();
  private Text line;

  /**
   * Two lines of two numbers, and soon one of another length. With none, it is a matrix of width 2,
   * unless the field is binary and the second line says that each column has two ones.
   */
  static boolean startsAt(Lines lines, Draft facts, ReadOptions options) {
    if (!lines.peek(0).fits("[1-9]\\d*[\\s,;]+[1-9]\\d*[\\s,;]*(?:[#%].*)?")) {
      return false;
    }
    Stream<Text> next = IntStream.range(1, 8).mapToObj(lines::peek).filter(Objects::nonNull);
    Stream<List<String>> numbers = next.map(Lexer::texts).filter(line -> !line.isEmpty());
    List<List<String>> top = numbers.takeWhile(line -> Lexer.isDigits(line.get(0))).toList();
    String second = top.size() > 1 && facts.parameters == null ? String.join(" ", top.get(0)) : "";
    boolean binary = facts.field == null && (options.q() == null || options.q() == 2);
    boolean pairs = binary && top.size() > 3 && second.startsWith("2 ");
    return second.matches("[1-9]\\d* [1-9]\\d*")
        && (pairs || top.stream().anyMatch(x -> x.size() != 2));
  }

  static void read(Lines lines, Draft draft, ReadOptions options, FirstPass survey) {
    Alist alist = new Alist();
    for (Text line = lines.next(); line != null; line = lines.next()) {
      alist.body.addAll(line.first() == Lexer.END ? List.of() : List.of(line));
    }
    while (!Lexer.isDigit(alist.body.getLast().first())) {
      alist.body.removeLast();
    }
    int[] shape = alist.numbers(2, "its sizes");
    draft.grid = alist.matrix(shape[0], shape[1], draft.start);
    draft.namedRole = draft.namedRole == null ? Role.PARITY_CHECK : draft.namedRole;
    draft.integersStated = true;
    draft.transposed = options.format() == Format.ALIST_ROWS_FIRST;
    // Some programs write the rows first. Read the usual way, their matrices are not wide.
    Text talk = survey.topics.getOrDefault(Topic.TRANSPOSED, Text.NOWHERE);
    Text doubt = shape[1] >= shape[0] ? draft.start : talk.text().contains("first") ? talk : null;
    String option = "--format alist-columns-first or --format alist-rows-first";
    Text.checkNone(options.format() == Format.AUTO ? doubt : null, "columns come first", option);
  }

  private Grid matrix(int n, int m, Text header) {
    Grid grid = Grid.zeros(m, n, header);
    int[] largest = numbers(2, "the largest weights");
    List<int[]> top = body.stream().limit(2).map(Alist::numbers).toList();
    boolean sized = n > 2 && top.size() == 2 && top.get(0).length == n && top.get(1).length == m;
    boolean weighted = body.size() != n || (sized && sum(top.get(0)) == sum(top.get(1)));
    int[] columnWeights = weighted ? numbers(n, "the column weights") : null;
    int[] counts = new int[m];
    int[] rowWeights = weighted ? numbers(m, "the row weights") : counts;
    for (int j = 0; j < n; j++) {
      for (int i : list("column " + (j + 1), m, weighted ? columnWeights[j] : -1, largest[0])) {
        header.check(++counts[i - 1] <= largest[1], "row %d is above the largest weight", i);
        grid.set((i - 1) * n + j, 1, header);
      }
    }
    header.check(Arrays.equals(counts, rowWeights), "the alist's columns belie its row weights");
    // The weights agree, so it is enough that each row's ones are in their columns.
    for (int i = 1, listed = body.isEmpty() ? 0 : m; i <= listed; i++) {
      for (int j : list("row " + i, n, counts[i - 1], largest[1])) {
        String why = "row %d lists column %d, which does not list it";
        line.check(grid.cells[(i - 1) * n + j - 1] != 0, why, i, j);
      }
    }
    body.forEach(rest -> rest.check(false, "the alist goes on after its last list"));
    return grid;
  }

  private static int[] numbers(Text line) {
    return Lexer.entries(line).stream().mapToInt(Text::integer).toArray();
  }

  /** The next line, which has that many numbers unless the count is -1. */
  private int[] numbers(int count, String what) {
    line = body.isEmpty() ? line : body.peek();
    line.check(body.poll() != null, "the alist ends before %s", what);
    int[] numbers = numbers(line);
    String why = "read as an alist, this line should have %d numbers: %s";
    line.check(count < 0 || numbers.length == count, why, count, what);
    return numbers;
  }

  private static int sum(int[] numbers) {
    return IntStream.of(numbers).sum();
  }

  /** Reads the indices of one column or row, whose weight is -1 if it is not stated. */
  private int[] list(String name, int range, int weight, int largest) {
    // Without padding, an empty list is a blank line, which we never see.
    boolean blank = weight == 0 && (body.isEmpty() || sum(numbers(body.peek())) != 0);
    int[] list = IntStream.of(blank ? new int[0] : numbers(-1, name)).filter(i -> i != 0).toArray();
    long sound = IntStream.of(list).filter(i -> i > 0 && i <= range).distinct().count();
    line.check(sound == list.length, "the indices of %s must differ, from 1 to %d", name, range);
    boolean fits = (weight < 0 || list.length == weight) && list.length <= largest;
    line.check(fits, "the alist's %s has %d ones, against its header", name, list.length);
    return list;
  }
}
