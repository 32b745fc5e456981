package org.covrad.words;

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

  /** The multiples of a row that are needed, and which of all those each combination adds. */
  private final int perRow;

  private final int[] terms;
  private final long[] multiples;

  /**
   * With {@code monic}, only those whose first coefficient is 1. {@code poll} may end a long list's
   * making.
   */
  public Combinations(
      InformationSet set, int from, int count, int most, boolean monic, Context context) {
    this.set = set;
    this.context = context;
    this.from = from;
    int q = set.lanes.field.q;
    size = (int) size(q, count, most, monic);
    perRow = perRow(q, most, monic);
    parents = new int[size];
    weights = new byte[size];
    terms = new int[size];
    planes = new long[set.planes.length][size];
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
    double size = 1;
    double term = monic ? 1.0 / (q - 1) : 1;
    for (int i = 1; i <= most; i++) {
      term = term * (q - 1) * (count - i + 1) / i;
      size += Math.rint(term);
    }
    return size;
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

  /**
   * Writes the terms of a combination or of its negative from a place on, and returns their end.
   */
  public int write(int combination, boolean negated, int[] rows, int[] scalars, int place) {
    int end = place;
    for (int at = combination; at > 0; at = parents[at], end++) {
      int scalar = perRow == 1 ? 1 : 1 + terms[at] % perRow;
      rows[end] = from + (perRow == 1 ? terms[at] : terms[at] / perRow);
      scalars[end] = negated ? set.lanes.field.negate(scalar) : scalar;
    }
    return end;
  }

  /** Computes them for the present information set, with or without its coset's row added. */
  public Combinations fill(boolean coset) {
    for (int i = 0; i < planes.length; i++) {
      planes[i][0] = coset ? set.planes[i][set.k] : 0;
      multiply(set.planes[i]);
      sum(planes[i]);
    }
    return this;
  }

  private void multiply(long[] rows) {
    for (int row = from, term = 0; term < multiples.length; row++) {
      for (int scalar = 1; scalar <= perRow; scalar++) {
        multiples[term++] = set.lanes.multiply(scalar, rows[row]);
      }
    }
  }

  private void sum(long[] plane) {
    Lanes lanes = set.lanes;
    for (int i = 1; i < plane.length; i++) {
      poll(i, context);
      plane[i] = lanes.add(plane[parents[i]], multiples[terms[i]]);
    }
  }
}
