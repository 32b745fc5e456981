package org.covrad.group.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * A systematic basis of the smaller of a code and its dual, and the check of maps against it. The
 * two have the same automorphisms but for inverted scalars, so the searches see only this one.
 */
public final class Basis {
  public final GaloisField field;
  public final Context context;

  /** The maps that count as automorphisms. */
  public final Kind kind;

  /** The code that the rows span. */
  public final SystematicCode code;

  public final int n;
  public final int rank;
  public final char[][] rows;

  /** The position of each row's unit column. */
  public final int[] pivots;

  /** The row whose pivot a position is, or -1. */
  public final int[] rowAt;

  /** The other positions, scattered, so that a few of them are a fair trial of a map. */
  public final int[] others;

  private final boolean isDual;

  /** Over GF(2), bits 64 i to 64 i + 63 of each column. */
  private final long[][] packed;

  public Basis(SystematicCode code, Context context) {
    this(code, Kind.SEMILINEAR, context);
  }

  public Basis(SystematicCode code, Kind kind, Context context) {
    this.field = code.field;
    this.kind = kind.over(field);
    this.context = context;
    this.n = code.n;
    this.isDual = code.r <= code.k;
    SystematicCode checked = isDual ? code : code.dual();
    this.code = checked.dual();
    rank = checked.r;
    rows = new char[rank][];
    pivots = new int[rank];
    rowAt = new int[n];
    Arrays.fill(rowAt, -1);
    for (int i = 0; i < rank; i++) {
      context.checkCancelled();
      rows[i] = checked.checkRow(i);
      pivots[i] = checked.checkPosition(i);
      rowAt[pivots[i]] = i;
    }
    others = new int[n - rank];
    int stride = Integers.scatteringStride(others.length);
    for (int j = 0, at = 0; j < others.length; j++, at = (at + stride) % others.length) {
      others[j] = checked.informationPosition(at);
    }
    packed = new long[field.q == 2 ? (rank + 63) / 64 : 0][n];
    for (int i = 0; field.q == 2 && i < rank; i++) {
      pack(rows[i], packed[i / 64], i % 64);
    }
  }

  private static void pack(char[] row, long[] columns, int bit) {
    for (int j = 0; j < row.length; j++) {
      columns[j] |= (long) row[j] << bit;
    }
  }

  /** Turns a map of the code into one of these rows' span, or back. */
  public Isometry translate(Isometry map) {
    return isDual && field.q > 3 ? map.dual() : map;
  }

  public List<Isometry> translate(List<Isometry> maps) {
    return maps.stream().map(this::translate).toList();
  }

  /**
   * An automorphism with that permutation and field automorphism, or null if there is none. Most
   * permutations are refused after a few of their values.
   */
  public Isometry lift(IntUnaryOperator permutation, int frobenius) {
    context.checkCancelled();
    if (field.q == 2) {
      return keepsBinaryColumns(permutation)
          ? Isometry.permutation(field, tabulate(permutation))
          : null;
    }
    boolean allowed = frobenius == 0 || kind == Kind.SEMILINEAR;
    Isometry map = allowed ? Scalars.solve(this, permutation, frobenius) : null;
    if (map != null && kind == Kind.PERMUTATION) {
      map = Isometry.permutation(field, tabulate(permutation));
    }
    return map != null && isPreservedBy(map) ? map : null;
  }

  int[] tabulate(IntUnaryOperator permutation) {
    int[] targets = new int[n];
    for (int j = 0; j < n; j++) {
      targets[j] = permutation.applyAsInt(j);
    }
    return targets;
  }

  /** Whether each row's image is the combination of rows that its entries at the pivots name. */
  public boolean isPreservedBy(Isometry map) {
    return field.q == 2 ? keepsBinaryColumns(map::target) : isTakenTo(this, map);
  }

  /** The same for the span of another basis of this rank. */
  public boolean isTakenTo(Basis other, Isometry map) {
    char[] image = new char[n];
    for (char[] row : rows) {
      context.checkCancelled();
      for (int j = 0; j < n; j++) {
        image[map.target(j)] = (char) map.entry(j, row[j]);
      }
      for (int i = 0; i < rank; i++) {
        field.addMultiple(image, field.negate(image[other.pivots[i]]), other.rows[i]);
      }
      for (char entry : image) {
        if (entry != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the linear map that moves the unit columns rightly moves all the others rightly. */
  private boolean keepsBinaryColumns(IntUnaryOperator permutation) {
    long[] images = new long[rank];
    for (long[] part : packed) {
      context.checkCancelled();
      for (int i = 0; i < rank; i++) {
        images[i] = part[permutation.applyAsInt(pivots[i])];
      }
      for (int position : others) {
        if (combine(images, position) != part[permutation.applyAsInt(position)]) {
          return false;
        }
      }
    }
    return true;
  }

  private long combine(long[] images, int position) {
    long sum = 0;
    for (int i = 0; i < packed.length; i++) {
      for (long bits = packed[i][position]; bits != 0; bits &= bits - 1) {
        sum ^= images[64 * i + Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }

  /** The first row in which a column is not zero, or the rank if it is zero. */
  public int leadingRow(int position) {
    int i = 0;
    while (i < rank && rows[i][position] == 0) {
      i++;
    }
    return i;
  }
}
