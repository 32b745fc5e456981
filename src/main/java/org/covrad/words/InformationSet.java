package org.covrad.words;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * A generator matrix that is the identity on k positions, held as its other r columns. For a coset
 * there is one more row: its word that is zero on those k positions.
 */
public final class InformationSet {
  public final Lanes lanes;
  public final int k;
  public final int r;
  public final boolean isCoset;

  /** The position of each row's unit column, and of each other column. */
  public final int[] pivots;

  public final int[] columns;

  /** The other columns: {@code planes[i][row]} is long i of that row. */
  final long[][] planes;

  private final GaloisField field;
  private final long[] factors;
  private final long[] multiples;

  private InformationSet(Lanes lanes, int[] pivots, int[] columns, long[][] planes) {
    this.lanes = lanes;
    this.pivots = pivots;
    this.columns = columns;
    this.planes = planes;
    field = lanes.field;
    k = pivots.length;
    r = columns.length;
    isCoset = planes[0].length > k;
    factors = new long[planes[0].length];
    multiples = new long[field.q < k ? field.q : 0];
  }

  /** The code's own set. */
  public static InformationSet of(SystematicCode code, Context context) {
    Lanes lanes = new Lanes(code.field);
    long[][] planes = new long[lanes.longs(code.r)][code.k];
    SystematicCode dual = code.dual();
    int[] pivots = new int[code.k];
    char[] row = new char[code.r];
    for (int i = 0; i < code.k; i++) {
      context.checkCancelled();
      pivots[i] = code.informationPosition(i);
      for (int c = 0; c < code.r; c++) {
        row[c] = (char) dual.entry(i, c);
      }
      for (int plane = 0; plane < planes.length; plane++) {
        planes[plane][i] = lanes.pack(row, 1, plane);
      }
    }
    int[] columns = new int[code.r];
    Arrays.setAll(columns, code::checkPosition);
    return new InformationSet(lanes, pivots, columns, planes);
  }

  /** The packed entries of the word less the codeword that agrees with it on this set. */
  public long[] reduce(int[] word) {
    long[] row = new long[planes.length];
    for (int w = 0; w < row.length; w++) {
      long sum = 0;
      for (int c = Math.min(r, (w + 1) * lanes.perLong) - 1; c >= w * lanes.perLong; c--) {
        sum = lanes.write(sum << lanes.bits, 0, word[columns[c]]);
      }
      long[] plane = planes[w];
      for (int i = 0; i < k; i++) {
        sum = lanes.add(sum, lanes.multiply(field.negate(word[pivots[i]]), plane[i]));
      }
      row[w] = sum;
    }
    return row;
  }

  /** The same set for the coset of a word. */
  public InformationSet coset(int[] word) {
    long[] row = reduce(word);
    long[][] longer = new long[row.length][];
    for (int w = 0; w < row.length; w++) {
      longer[w] = Arrays.copyOf(planes[w], k + 1);
      longer[w][k] = row[w];
    }
    return new InformationSet(lanes, pivots, columns, longer);
  }

  /** The longs of a packed row. */
  public int longs() {
    return planes.length;
  }

  /** A packed row. Row k is the coset's, which is zero for the code itself. */
  public long[] row(int i) {
    long[] row = new long[planes.length];
    for (int w = 0; i < factors.length && w < row.length; w++) {
      row[w] = planes[w][i];
    }
    return row;
  }

  /** The word of a packed row that is zero on the set, plus multiples of different rows. */
  public int[] word(long[] start, int[] rows, int[] scalars) {
    int[] word = new int[k + r];
    for (int w = 0, c = 0; w < planes.length; w++) {
      long sum = start[w];
      for (int i = 0; i < rows.length; i++) {
        sum = lanes.add(sum, lanes.multiply(scalars[i], planes[w][rows[i]]));
        word[pivots[rows[i]]] = scalars[i];
      }
      for (int lane = 0; lane < lanes.perLong && c < r; lane++) {
        word[columns[c++]] = lanes.read(sum, lane * lanes.bits);
      }
    }
    return word;
  }

  /** The bits, in a packed row, of every {@code step}-th column of a range. */
  public long[] window(int from, int to, int step) {
    long[] window = new long[planes.length];
    for (int c = from; c < to; c += step) {
      window[c / lanes.perLong] |= ((1L << lanes.bits) - 1) << lanes.shift(c);
    }
    return window;
  }

  public InformationSet copy() {
    long[][] copied = new long[planes.length][];
    Arrays.setAll(copied, i -> planes[i].clone());
    return new InformationSet(lanes, pivots.clone(), columns.clone(), copied);
  }

  /** The rows with their entries one by one, on the other columns. */
  public char[][] rows() {
    char[][] rows = new char[factors.length][r];
    for (int i = 0; i < rows.length; i++) {
      for (int plane = 0, c = 0; c < r; plane++) {
        for (int lane = 0; lane < lanes.perLong && c < r; lane++) {
          rows[i][c++] = (char) lanes.read(planes[plane][i], lane * lanes.bits);
        }
      }
    }
    return rows;
  }

  /** The fewest nonzero entries that a word of interest can have on the set. */
  public int leastWeight() {
    return isCoset ? 0 : 1;
  }

  /** The set that takes each position in that order, unless it depends on those before. */
  public InformationSet preferring(int[] order, Context context) {
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    int[] columnAt = new int[order.length];
    Arrays.fill(columnAt, -1);
    for (int column = 0; column < r; column++) {
      columnAt[columns[column]] = column;
    }
    InformationSet set = copy();
    for (int position : order) {
      int column = columnAt[position];
      int worst = -1;
      for (int i = 0, last = rank[position]; column >= 0 && i < k; i++) {
        if (rank[set.pivots[i]] > last && set.entry(i, column) != 0) {
          last = rank[set.pivots[i]];
          worst = i;
        }
      }
      if (worst >= 0) {
        context.checkCancelled();
        columnAt[set.pivots[worst]] = column;
        set.exchange(worst, column);
      }
    }
    return set;
  }

  private int entry(int row, int column) {
    return lanes.read(planes[column / lanes.perLong][row], lanes.shift(column));
  }

  /** The weight of the word of one row. */
  public int weight(int row) {
    int weight = row < k ? 1 : 0;
    for (long[] plane : planes) {
      weight += Long.bitCount(lanes.nonzero(plane[row]));
    }
    return weight;
  }

  /** The weight of the heaviest row. */
  public int heaviest() {
    return IntStream.range(0, k).map(this::weight).max().orElse(0);
  }

  /** The seconds to exchange one position. */
  public double exchangeSeconds() {
    double plane =
        field.q == 2
            ? Step.WORD.seconds(k)
            : Math.min(field.q, k) * lanes.multiplySeconds() + Step.LOOKUP.seconds(k);
    return Step.CALL.seconds(2) + Step.WORD.seconds(k) + planes.length * plane;
  }

  /** The exchanges after which a position has mostly forgotten whether it was a pivot. */
  public int mixingExchanges() {
    return 2 + (int) ((long) k * r / (k + r));
  }

  /** Exchanges pivots, shuffles the rows, and picks random columns for the first {@code window}. */
  void walk(int exchanges, int window, SplittableRandom random) {
    // The matrix may have hardly a nonzero entry, so the tries are limited.
    long tries = (long) exchanges * (k + r);
    for (int left = exchanges + random.nextInt(2); left > 0 && tries >= 0; tries--) {
      left -= exchange(random.nextInt(k), random.nextInt(r)) ? 1 : 0;
    }
    for (int i = 1; i < k; i++) {
      int other = random.nextInt(i + 1);
      swap(pivots, i, other);
      for (long[] plane : planes) {
        long held = plane[i];
        plane[i] = plane[other];
        plane[other] = held;
      }
    }
    for (int c = 0; c < window; c++) {
      swapColumns(c, c + random.nextInt(r - c));
    }
  }

  /** Makes that column the row's pivot, unless its entry there is zero. */
  private boolean exchange(int row, int column) {
    int home = column / lanes.perLong;
    int shift = lanes.shift(column);
    int entry = lanes.read(planes[home][row], shift);
    if (entry == 0) {
      return false;
    }
    int scale = field.inverse(entry);
    readFactors(planes[home], shift);
    for (int i = 0; i < planes.length; i++) {
      long scaled = lanes.multiply(scale, planes[i][row]);
      // The column's place goes to the old pivot, so one subtraction clears it and fills it anew.
      subtract(planes[i], i == home ? lanes.write(scaled, shift, field.add(scale, 1)) : scaled);
      planes[i][row] = i == home ? lanes.write(scaled, shift, scale) : scaled;
    }
    int position = pivots[row];
    pivots[row] = columns[column];
    columns[column] = position;
    return true;
  }

  private void readFactors(long[] plane, int shift) {
    if (field.q == 2) {
      for (int i = 0; i < plane.length; i++) {
        factors[i] = -(plane[i] >>> shift & 1);
      }
    } else {
      for (int i = 0; i < plane.length; i++) {
        factors[i] = lanes.read(plane[i], shift);
      }
    }
  }

  private void subtract(long[] plane, long pivotRow) {
    if (field.q == 2) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] ^= pivotRow & factors[i];
      }
      return;
    }
    long negated = lanes.multiply(field.negate(1), pivotRow);
    for (int factor = 1; factor < multiples.length; factor++) {
      multiples[factor] = lanes.multiply(factor, negated);
    }
    for (int i = 0; i < plane.length; i++) {
      int factor = (int) factors[i];
      long term = factor < multiples.length ? multiples[factor] : lanes.multiply(factor, negated);
      plane[i] = lanes.add(plane[i], term);
    }
  }

  private void swapColumns(int a, int b) {
    long[] first = planes[a / lanes.perLong];
    long[] second = planes[b / lanes.perLong];
    int firstShift = lanes.shift(a);
    int secondShift = lanes.shift(b);
    long mask = (1L << lanes.bits) - 1;
    for (int i = 0; i < first.length; i++) {
      long difference = (first[i] >>> firstShift ^ second[i] >>> secondShift) & mask;
      first[i] ^= difference << firstShift;
      second[i] ^= difference << secondShift;
    }
    swap(columns, a, b);
  }

  private static void swap(int[] array, int i, int j) {
    int held = array[i];
    array[i] = array[j];
    array[j] = held;
  }
}
