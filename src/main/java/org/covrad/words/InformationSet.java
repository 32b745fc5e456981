package org.covrad.words;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * A generator matrix that is the identity on k positions, held as its other r columns. Row k is the
 * word of a coset that is zero on those k positions; for the code itself it is zero.
 */
public final class InformationSet {
  public final Lanes lanes;
  public final GaloisField field;
  public final int k;
  public final int r;

  /** The longs of a packed row. */
  public final int longs;

  public final boolean isCoset;

  /** The position of each row's unit column, and of each other column. */
  public final int[] pivots;

  public final int[] columns;

  /** The other columns: {@code planes[w][row]} is long w of that row. */
  final long[][] planes;

  private final long[] factors;
  private final long[] multiples;

  private InformationSet(Lanes lanes, int k, int r, boolean isCoset) {
    this.lanes = lanes;
    this.k = k;
    this.r = r;
    this.isCoset = isCoset;
    field = lanes.field;
    longs = lanes.longs(r);
    pivots = new int[k];
    columns = new int[r];
    planes = new long[longs][k + 1];
    factors = new long[k + 1];
    multiples = new long[field.q < k ? field.q : 0];
  }

  /** The code's own set. */
  public static InformationSet of(SystematicCode code, Context context) {
    InformationSet set = new InformationSet(new Lanes(code.field), code.k, code.r, false);
    Arrays.setAll(set.pivots, code::informationPosition);
    Arrays.setAll(set.columns, code::checkPosition);
    SystematicCode dual = code.dual();
    char[] row = new char[code.r];
    for (int i = 0; i < code.k; i++) {
      context.checkCancelled();
      for (int c = 0; c < code.r; c++) {
        row[c] = (char) dual.entry(i, c);
      }
      for (int w = 0; w < set.longs; w++) {
        set.planes[w][i] = set.lanes.pack(row, 1, w);
      }
    }
    return set;
  }

  /** The same set for the coset of a word. */
  public InformationSet coset(int[] word) {
    return copy(reduce(word), true);
  }

  public InformationSet copy() {
    return copy(row(k), isCoset);
  }

  private InformationSet copy(long[] last, boolean coset) {
    InformationSet set = new InformationSet(lanes, k, r, coset);
    System.arraycopy(pivots, 0, set.pivots, 0, k);
    System.arraycopy(columns, 0, set.columns, 0, r);
    for (int w = 0; w < longs; w++) {
      System.arraycopy(planes[w], 0, set.planes[w], 0, k);
      set.planes[w][k] = last[w];
    }
    return set;
  }

  /** The packed entries of the word less the codeword that agrees with it on this set. */
  public long[] reduce(int[] word) {
    long[] row = new long[longs];
    for (int w = 0; w < longs; w++) {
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

  /** A packed row. */
  public long[] row(int i) {
    long[] row = new long[longs];
    Arrays.setAll(row, w -> planes[w][i]);
    return row;
  }

  /** Writes the sum of a packed row and a multiple of one of these. */
  public void addRow(long[] start, int scalar, int row, long[] sum) {
    for (int w = 0; w < longs; w++) {
      sum[w] = lanes.add(start[w], lanes.multiply(scalar, planes[w][row]));
    }
  }

  private int entry(int row, int column) {
    return lanes.read(planes[column / lanes.perLong][row], lanes.shift(column));
  }

  /** The word of a packed row that is zero on the set, plus multiples of different rows. */
  public int[] word(long[] start, int[] rows, int[] scalars) {
    int[] word = new int[k + r];
    long[] sum = start.clone();
    for (int i = 0; i < rows.length; i++) {
      addRow(sum, scalars[i], rows[i], sum);
      word[pivots[rows[i]]] = scalars[i];
    }
    for (int w = 0, c = 0; w < longs; w++) {
      for (int lane = 0; lane < lanes.perLong && c < r; lane++) {
        word[columns[c++]] = lanes.read(sum[w], lane * lanes.bits);
      }
    }
    return word;
  }

  /** The bits that some columns have in a packed row. */
  public long[] window(int[] chosen) {
    long[] window = new long[longs];
    for (int c : chosen) {
      window[c / lanes.perLong] |= ((1L << lanes.bits) - 1) << lanes.shift(c);
    }
    return window;
  }

  /** The fewest nonzero entries that a word of interest can have on the set. */
  public int leastWeight() {
    return isCoset ? 0 : 1;
  }

  /** The weight of the word of one row. */
  public int weight(int row) {
    return (row < k ? 1 : 0) + weight(row(row));
  }

  /** The number of nonzero entries of a packed row. */
  public int weight(long[] row) {
    int weight = 0;
    for (long packed : row) {
      weight += Long.bitCount(lanes.nonzero(packed));
    }
    return weight;
  }

  /** The weight of the heaviest row. */
  public int heaviest() {
    return IntStream.range(0, k).map(this::weight).max().orElse(0);
  }

  /** The set that takes each position in that order, unless it depends on those before. */
  public InformationSet preferring(int[] order, Context context) {
    int[] rank = new int[order.length];
    int[] columnAt = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
      columnAt[i < r ? columns[i] : pivots[i - r]] = i < r ? i : -1;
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

  /** The seconds to exchange one position. */
  public double exchangeSeconds() {
    double plane =
        field.q == 2
            ? Step.WORD.seconds(k)
            : Math.min(field.q, k) * lanes.multiplySeconds() + Step.LOOKUP.seconds(k);
    return Step.CALL.seconds(2) + Step.WORD.seconds(k) + longs * plane;
  }

  /** The exchanges after which a position has mostly forgotten whether it was a pivot. */
  public int mixingExchanges() {
    return 2 + (int) ((long) k * r / (k + r));
  }

  /** Exchanges some pivots at random, and shuffles the rows. */
  public void walk(int exchanges, SplittableRandom random) {
    // The matrix may have hardly a nonzero entry, so the tries are limited.
    long tries = (long) exchanges * (k + r);
    for (int left = exchanges + random.nextInt(2); left > 0 && tries >= 0; tries--) {
      left -= exchange(random.nextInt(k), random.nextInt(r)) ? 1 : 0;
    }
    for (int i = 1; i < k; i++) {
      int other = random.nextInt(i + 1);
      swap(pivots, i, pivots, other);
      for (long[] plane : planes) {
        long held = plane[i];
        plane[i] = plane[other];
        plane[other] = held;
      }
    }
  }

  /** Makes that column the row's pivot, unless its entry there is zero. */
  private boolean exchange(int row, int column) {
    int entry = entry(row, column);
    if (entry == 0) {
      return false;
    }
    int scale = field.inverse(entry);
    int shift = lanes.shift(column);
    long[] home = planes[column / lanes.perLong];
    if (field.q == 2) {
      for (int i = 0; i < home.length; i++) {
        factors[i] = -(home[i] >>> shift & 1);
      }
    } else {
      Arrays.setAll(factors, i -> lanes.read(home[i], shift));
    }
    // The column's place goes to the old pivot, so one subtraction clears it and fills it anew.
    for (long[] plane : planes) {
      long unit = plane == home ? 1L << shift : 0;
      long scaled = lanes.multiply(scale, plane[row]) - unit + unit * lanes.pack(scale);
      subtract(plane, lanes.add(scaled, unit));
      plane[row] = scaled;
    }
    swap(pivots, row, columns, column);
    return true;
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

  static void swap(int[] one, int i, int[] other, int j) {
    int held = one[i];
    one[i] = other[j];
    other[j] = held;
  }
}
