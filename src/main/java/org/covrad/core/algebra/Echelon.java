package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.covrad.core.runtime.Context;

/**
 * A subspace in echelon form, which grows a vector at a time. Vectors are given and taken either
 * entry by entry, as rows, or packed by {@link Lanes}. Only one thread may read its rows.
 */
public class Echelon {
  /** From this many rows on, it pays to keep the multiples of each. */
  private static final int MANY_ROWS = 64;

  private final Lanes lanes;
  private final boolean pivotsLast;
  private int length;
  private Context context;

  /** Each vector has a 1 at its pivot, and zeros before it and at the earlier vectors' pivots. */
  private final List<long[]> basis = new ArrayList<>();

  /** The bits of all the pivots, and the vectors again by their pivots. */
  private long[] pivotBits;

  private long[][] byPivot;

  /** The reduced rows that were asked for since the last vector was added. */
  private char[][] rows;

  /** For rows. With {@code pivotsLast}, a pivot is a row's last nonzero entry, not its first. */
  public Echelon(GaloisField field, boolean pivotsLast) {
    this.lanes = new Lanes(field);
    this.pivotsLast = pivotsLast;
  }

  /** For packed vectors of that length, or rows. A pivot is a vector's first nonzero entry. */
  public Echelon(Lanes lanes, int length) {
    this.lanes = lanes;
    this.pivotsLast = false;
    setLength(length);
  }

  /** A copy of one whose pivots are first. */
  public Echelon(Echelon other) {
    this(other.lanes, other.length);
    basis.addAll(other.basis);
    pivotBits = other.pivotBits.clone();
    byPivot = other.byPivot.clone();
  }

  private void setLength(int entries) {
    length = entries;
    pivotBits = new long[lanes.longs(entries)];
    byPivot = new long[entries][];
  }

  /** The rows of the inverse of an invertible matrix, which is given by its entries. */
  public static char[][] inverse(
      GaloisField field, int size, IntBinaryOperator entry, Context context) {
    Echelon pairs = new Echelon(field, false);
    for (int i = 0; i < size; i++) {
      char[] pair = new char[2 * size];
      for (int j = 0; j < size; j++) {
        pair[j] = (char) entry.applyAsInt(i, j);
      }
      pair[size + i] = 1;
      pairs.add(pair, context);
    }
    char[][] inverse = new char[size][size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(pairs.reducedRow(i), size, inverse[pairs.pivot(i)], 0, size);
    }
    return inverse;
  }

  /** Adds a row, and says whether it was independent. The context also watches {@link #row}. */
  public final boolean add(char[] row, Context watching) {
    context = watching;
    return add(packed(row));
  }

  private long[] packed(char[] row) {
    context.checkCancelled();
    if (byPivot == null) {
      setLength(row.length);
    }
    return lanes.pack(pivotsLast ? reverse(row.clone()) : row);
  }

  /** Fills an empty form, unless this thread is interrupted. It returns the independent rows. */
  public final int[] addAll(char[][] matrix) {
    context = Context.of(1);
    List<long[]> waiting = new ArrayList<>(matrix.length);
    for (char[] row : matrix) {
      waiting.add(packed(row));
    }
    int[] independent = new int[matrix.length];
    int count = 0;
    for (int i = 0; i < matrix.length; i++) {
      context.checkCancelled();
      if (add(waiting.set(i, null))) {
        independent[count++] = i;
        if (lanes.bits > 1 && matrix.length >= MANY_ROWS) {
          long[] vector = basis.get(rank() - 1);
          clear(vector, waiting.subList(i + 1, matrix.length));
          clear(vector, basis.subList(0, rank() - 1));
        }
      }
    }
    return Arrays.copyOf(independent, count);
  }

  /** Clears a vector's pivot in many others, from its multiples by each four bits of an element. */
  private void clear(long[] vector, List<long[]> others) {
    int pivot = lanes.first(vector);
    int home = pivot / lanes.perLong;
    int shift = lanes.shift(pivot);
    long[][][] multiples = new long[(lanes.bits + 3) / 4][16][];
    for (long[] other : others) {
      long lane = other[home] >>> shift & ((1L << lanes.bits) - 1);
      for (int at = 0; lane != 0; at++, lane >>>= 4) {
        int part = (int) lane & 15;
        if (part != 0 && multiples[at][part] == null) {
          multiples[at][part] = new long[vector.length];
          int factor = lanes.field.negate(lanes.read((long) part << (4 * at), 0));
          lanes.addMultiple(multiples[at][part], factor, vector, home);
        }
        lanes.addMultiple(other, part == 0 ? 0 : 1, multiples[at][part], home);
      }
    }
  }

  /** Adds a packed vector, and says whether it was independent. */
  public final boolean add(long[] vector) {
    long[] rest = reduce(vector);
    int pivot = lanes.first(rest);
    if (pivot < 0) {
      return false;
    }
    int home = pivot / lanes.perLong;
    int scale = lanes.field.inverse(lanes.read(rest[home], lanes.shift(pivot)));
    byPivot[pivot] = scale == 1 ? rest : new long[rest.length];
    lanes.addMultiple(byPivot[pivot], scale == 1 ? 0 : scale, rest, home);
    pivotBits[home] |= ((1L << lanes.bits) - 1) << lanes.shift(pivot);
    rows = null;
    return basis.add(byPivot[pivot]);
  }

  /** The one vector of its coset that is zero at all the pivots. The map is linear. */
  public final long[] reduce(long[] vector) {
    long[] rest = vector.clone();
    // A vector of the basis is zero before its pivot, so the pivots are cleared in rising order.
    for (int w = 0; w < rest.length; w++) {
      for (long left = rest[w] & pivotBits[w]; left != 0; left = rest[w] & pivotBits[w]) {
        int low = Long.numberOfTrailingZeros(left);
        if (lanes.bits == 1) {
          long[] source = byPivot[Long.SIZE * w + low];
          for (int i = w; i < rest.length; i++) {
            rest[i] ^= source[i];
          }
        } else {
          int lane = low / lanes.bits;
          int factor = lanes.field.negate(lanes.read(left, lane * lanes.bits));
          lanes.addMultiple(rest, factor, byPivot[w * lanes.perLong + lane], w);
        }
      }
    }
    return rest;
  }

  public final int rank() {
    return basis.size();
  }

  /** The pivot of the i-th independent vector that was added. */
  public final int pivot(int i) {
    int first = lanes.first(basis.get(i));
    return pivotsLast ? length - 1 - first : first;
  }

  /**
   * That vector, reduced by those before it, so that the first few span what they did when they
   * were added. The caller must not change it.
   */
  public final long[] vector(int i) {
    return basis.get(i);
  }

  /** That row of the reduced form, which is zero at all other pivots. It must not be changed. */
  public final char[] row(int i) {
    rows = rows == null ? new char[rank()][] : rows;
    rows[i] = rows[i] == null ? reducedRow(i) : rows[i];
    return rows[i];
  }

  /** The same, not kept. From the last row to the first, each profits from those before. */
  final char[] reducedRow(int i) {
    if (context != null) {
      context.checkCancelled();
    }
    long[] vector = basis.get(i).clone();
    int pivot = lanes.first(vector);
    long one = 1L << lanes.shift(pivot);
    vector[pivot / lanes.perLong] ^= one;
    byPivot[pivot] = reduce(vector);
    byPivot[pivot][pivot / lanes.perLong] ^= one;
    char[] row = lanes.unpack(byPivot[pivot], length);
    return pivotsLast ? reverse(row) : row;
  }

  private static char[] reverse(char[] row) {
    for (int i = 0, j = row.length - 1; i < j; i++, j--) {
      char held = row[i];
      row[i] = row[j];
      row[j] = held;
    }
    return row;
  }
}
