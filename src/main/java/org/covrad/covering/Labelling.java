package org.covrad.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * The columns of a seed, and a local search for their partition into few blocks. A point is covered
 * if it is a combination of columns from different blocks whose radii add up to one of some totals.
 * The other points are holes. A column has radius 1, unless it is a zero column that stands for a
 * whole code in a {@link Lift}.
 */
final class Labelling {
  static final int MOST_BLOCKS = Long.SIZE;

  /** A new column is chosen by at most this many holes. */
  private static final int SAMPLE = 192;

  /** All blocks at once. A dropped column has this set, so it clashes with every other. */
  private static final long ALL = -1;

  /** A column, and the combinations that hold it: for each a point, then R - 1 other columns. */
  private static final class Column {
    long[] multiples;
    int radius;
    int[] entries = new int[64];
    int size;
  }

  private final Points points;
  private final int radius;
  private final int blocks;
  private final boolean twoShort;
  private final SplittableRandom random;
  private final Context context;

  /** Number 0 is no column. It is in no block, and pads the entries. */
  private final List<Column> columns = new ArrayList<>(List.of(new Column()));

  /** The block of each column, as a set of one bit. */
  private long[] blockOf = new long[1];

  /** For each point, its combinations without a clash, and its weight as a hole. */
  private final int[] counts;

  private final int[] weights;

  /** For a hole, the blocks in which the column in hand would not fill it. It is ALL at rest. */
  private final long[] barred;

  /** The columns of the combination in hand, and then zeros. */
  private final int[] chosen;

  int holes;

  /** No columns yet. The total is R, and R - 2 counts too if {@code twoShort}. */
  Labelling(
      Points points,
      int radius,
      int blocks,
      boolean twoShort,
      SplittableRandom random,
      Context context) {
    this.points = points;
    this.radius = radius;
    this.blocks = Math.min(blocks, MOST_BLOCKS);
    this.twoShort = twoShort;
    this.random = random;
    this.context = context;
    counts = new int[points.count];
    weights = new int[points.count];
    barred = new long[points.count];
    chosen = new int[radius];
    Arrays.fill(weights, 1);
    Arrays.fill(barred, ALL);
    counts[0] = twoShort && radius == 2 ? 1 : 0;
    holes = points.count - counts[0];
  }

  /** The bytes for that many combinations. Each is R ints in each of R lists, which have slack. */
  static double bytes(double combinations, int radius) {
    return 8 * combinations * radius * radius;
  }

  /** A column's top, radius and block. */
  record Labelled(long top, int radius, int block) {}

  /** The columns that were not dropped, in the order in which they came. */
  List<Labelled> result() {
    List<Labelled> result = new ArrayList<>();
    for (int j = 1; j < columns.size(); j++) {
      Column column = columns.get(j);
      if (blockOf[j] != ALL) {
        int block = Long.numberOfTrailingZeros(blockOf[j]);
        result.add(new Labelled(column.multiples[0], column.radius, block));
      }
    }
    return result;
  }

  /** Adds a column, in the first of the best blocks. */
  void add(long vector, int ownRadius) {
    Column column = new Column();
    column.radius = ownRadius;
    column.multiples = new long[vector == 0 ? 1 : points.q - 1];
    Arrays.setAll(column.multiples, i -> points.space.scale(i + 1, vector));
    int number = columns.size();
    columns.add(column);
    blockOf = Arrays.copyOf(blockOf, number + 1);
    chosen[0] = number;
    combine(vector, 1, number, radius - ownRadius, this::enter);
    if (twoShort) {
      combine(vector, 1, number, radius - 2 - ownRadius, this::enter);
    }
    chosen[0] = 0;
    spend((long) column.size * (radius + points.sumWork()));
    place(number, 0);
  }

  /** Visits the point of each sum of the vector and of earlier columns with that total radius. */
  private void combine(long vector, int depth, int below, int total, IntConsumer visitor) {
    if (total == 0) {
      visitor.accept(points.of(vector));
    }
    for (int j = 1; total > 0 && j < below; j++) {
      Column column = columns.get(j);
      for (int i = 0; blockOf[j] != ALL && i < column.multiples.length; i++) {
        chosen[depth] = j;
        long sum = points.space.add(vector, column.multiples[i]);
        combine(sum, depth + 1, j, total - column.radius, visitor);
        chosen[depth] = 0;
      }
    }
  }

  private void enter(int point) {
    for (int i = 0; i < radius && chosen[i] != 0; i++) {
      Column column = columns.get(chosen[i]);
      if (column.size + radius > column.entries.length) {
        column.entries = Arrays.copyOf(column.entries, column.size * 3 / 2 + radius);
      }
      System.arraycopy(chosen, 0, column.entries, column.size, radius);
      column.entries[column.size + i] = chosen[0];
      column.entries[column.size] = point;
      column.size += radius;
    }
  }

  /** The blocks of the R - 1 columns after that place, or ALL if two of them share one. */
  private long blocksAfter(int[] numbers, int place) {
    long union = 0;
    for (int i = 1; i < radius; i++) {
      long block = blockOf[numbers[place + i]];
      union = (union & block) == 0 ? union | block : ALL;
    }
    return union;
  }

  /** Adds or takes away the column's combinations that have no clash. */
  private void tally(int number, int sign) {
    Column column = columns.get(number);
    for (int place = 0; place < column.size; place += radius) {
      if ((blocksAfter(column.entries, place) & blockOf[number]) == 0) {
        int point = column.entries[place];
        holes -= counts[point] == 0 ? 1 : 0;
        counts[point] += sign;
        holes += counts[point] == 0 ? 1 : 0;
      }
    }
  }

  /** Puts a column that is not tallied in the best block; of equals, the next from first. */
  private void place(int number, int first) {
    Column column = columns.get(number);
    for (int place = 0; place < column.size; place += radius) {
      if (counts[column.entries[place]] == 0) {
        barred[column.entries[place]] &= blocksAfter(column.entries, place);
      }
    }
    long[] losses = new long[blocks];
    for (int place = 0; place < column.size; place += radius) {
      int point = column.entries[place];
      for (long rest = barred[point]; rest != ALL && rest != 0; rest &= rest - 1) {
        losses[Long.numberOfTrailingZeros(rest)] += weights[point];
      }
      barred[point] = ALL;
    }
    int best = first;
    for (int i = 1; i < blocks; i++) {
      best = losses[(first + i) % blocks] < losses[best] ? (first + i) % blocks : best;
    }
    blockOf[number] = 1L << best;
    tally(number, 1);
    spend(4L * column.size + 100);
  }

  /**
   * Moves each column in turn to its best block, until that many passes have not cut the holes by
   * an eighth, and ends at the best partition. A hole weighs more after each pass that it outlasts.
   */
  void improve(long patience) {
    long[] best = blockOf.clone();
    int fewest = holes;
    int lastGain = holes;
    int count = columns.size() - 1;
    for (long idle = 0; idle < patience && holes > 0 && count > 0; idle++) {
      // One order of preference for the whole pass keeps columns that are alike in one block.
      int first = random.nextInt(blocks);
      int from = random.nextInt(count);
      for (int i = 0; i < count && holes > 0; i++) {
        int number = 1 + (from + i) % count;
        if (blockOf[number] != ALL) {
          tally(number, -1);
          place(number, first);
        }
        if (holes < fewest) {
          best = blockOf.clone();
          fewest = holes;
        }
      }
      if (fewest < lastGain - lastGain / 8) {
        lastGain = fewest;
        idle = -1;
      }
      for (int point = 0; point < counts.length; point++) {
        weights[point] += counts[point] == 0 ? 1 : 0;
      }
    }
    for (int number = 1; number <= count; number++) {
      if (blockOf[number] != best[number]) {
        tally(number, -1);
        blockOf[number] = best[number];
        tally(number, 1);
      }
    }
    Arrays.fill(weights, 1);
  }

  /** Adds the nonzero column that could fill the most of a sample of the holes. */
  void addBest() {
    int[] gains = new int[counts.length];
    int[] marks = new int[counts.length];
    int first = random.nextInt(counts.length);
    for (int i = 0, sampled = 0; i < counts.length && sampled < SAMPLE; i++) {
      int hole = (first + i) % counts.length;
      if (counts[hole] == 0) {
        int mark = ++sampled;
        IntConsumer credit =
            point -> {
              if (marks[point] != mark && blocksAfter(chosen, 0) != ALL) {
                marks[point] = mark;
                gains[point]++;
              }
            };
        combine(points.space.point(hole), 1, columns.size(), radius - 1, credit);
        spend((long) columns.get(columns.size() - 1).size * points.sumWork());
      }
    }
    int best = Math.max(1, first);
    for (int i = 0; i < counts.length; i++) {
      int point = 1 + (first + i) % (counts.length - 1);
      best = gains[point] > gains[best] ? point : best;
    }
    spend(4L * counts.length);
    add(points.space.point(best), 1);
  }

  /** Drops the nonzero column that leaves the fewest holes. There must be one. */
  void dropLeast() {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int number = 1; number < columns.size(); number++) {
      if (blockOf[number] != ALL && columns.get(number).multiples[0] != 0) {
        tally(number, -1);
        best = holes < fewest ? number : best;
        fewest = Math.min(fewest, holes);
        tally(number, 1);
        spend(2L * columns.get(number).size);
      }
    }
    tally(best, -1);
    blockOf[best] = ALL;
  }

  private void spend(long lookups) {
    context.spend(Step.LOOKUP.seconds((double) lookups));
  }
}
