package org.covrad.words;

import org.covrad.core.algebra.Lanes;
import org.covrad.core.runtime.Context;

/**
 * The combinations of a few rows from a range: the empty one first, then by their number of terms,
 * and then by their first row. Each is an earlier one plus a multiple of one row, and that recipe
 * serves for every information set.
 */
public final class Combinations {
  /** The most combinations in a list. */
  public static final int MAX_SIZE = 1 << 28;

  public final int size;

  /** Their entries outside the information set, as the rows' are kept. */
  public final long[][] planes;

  final byte[] weights;
  final InformationSet set;
  private final int[] parents;
  private final Context context;
  private final int from;
  private final int end;

  /** The multiples of a row that are needed, and which of all those each combination adds. */
  private final int perRow;

  private final int[] terms;
  private final long[] multiples;

  /** Of at most {@code most} among {@code count} rows; if monic, with first coefficient 1. */
  public Combinations(
      InformationSet set, int from, int count, int most, boolean monic, Context context) {
    this.set = set;
    this.context = context;
    this.from = from;
    end = from + count;
    int q = set.field.q;
    size = (int) size(q, count, most, monic);
    perRow = perRow(q, most, monic);
    parents = new int[size];
    weights = new byte[size];
    terms = new int[size];
    planes = new long[set.longs][size];
    multiples = new long[count * perRow];
    for (int parent = 0, next = 1; next < size; parent++) {
      int step = parent == 0 && monic ? perRow : 1;
      int first = parent == 0 ? 0 : (terms[parent] / perRow + 1) * perRow;
      for (int term = first; term < multiples.length; term += step, next++) {
        poll(next, context);
        parents[next] = parent;
        terms[next] = term;
        weights[next] = (byte) (weights[parent] + 1);
      }
    }
  }

  /** How many combinations of at most {@code most} among {@code count} rows there are. */
  public static double size(int q, int count, int most, boolean monic) {
    double size = most < 0 ? 0 : 1;
    double term = monic ? 1.0 / (q - 1) : 1;
    for (int i = 1; i <= most; i++) {
      term = term * (q - 1) * (count - i + 1) / i;
      size += Math.rint(term);
    }
    return size;
  }

  /** The number of the first combination with the most terms that has no row before that one. */
  public int first(int row) {
    int most = weights[size - 1];
    int q = set.field.q;
    return size - (int) (size(q, end - row, most, false) - size(q, end - row, most - 1, false));
  }

  static int perRow(int q, int most, boolean monic) {
    return most > (monic ? 1 : 0) ? q - 1 : 1;
  }

  /** Looks whether to go on, about once a millisecond, in a loop over a list. */
  static void poll(int index, Context context) {
    if ((index & 0x3ffff) == 0x3ffff) {
      context.checkCancelled();
    }
  }

  /** Writes the terms of a combination or its negative from a place on, and returns their end. */
  public int write(int combination, boolean negated, int[] rows, int[] scalars, int start) {
    int place = start;
    for (int at = combination; at > 0; at = parents[at], place++) {
      int scalar = perRow == 1 ? 1 : 1 + terms[at] % perRow;
      rows[place] = from + (perRow == 1 ? terms[at] : terms[at] / perRow);
      scalars[place] = negated ? set.field.negate(scalar) : scalar;
    }
    return place;
  }

  /** Computes them for the present information set, with or without its coset's row added. */
  public Combinations fill(boolean coset) {
    for (int w = 0; w < planes.length; w++) {
      planes[w][0] = coset ? set.planes[w][set.k] : 0;
      fill(planes[w], set.planes[w], set.lanes);
    }
    return this;
  }

  private void fill(long[] plane, long[] rows, Lanes lanes) {
    for (int row = from, term = 0; row < end; row++) {
      for (int scalar = 1; scalar <= perRow; scalar++) {
        multiples[term++] = lanes.multiply(scalar, rows[row]);
      }
    }
    for (int i = 1; i < plane.length; i++) {
      poll(i, context);
      plane[i] = lanes.add(plane[parents[i]], multiples[terms[i]]);
    }
  }
}
