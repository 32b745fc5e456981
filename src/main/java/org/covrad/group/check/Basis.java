package org.covrad.group.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.Echelon;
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
  /** The columns beyond the pivots that must agree before a whole map is worth building. */
  static final int TRIAL = 4;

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

  /** The pivots, and then the other positions scattered, so that a few are a fair trial. */
  final int[] order;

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
    order = Arrays.copyOf(pivots, n);
    int stride = Integers.scatteringStride(n - rank);
    for (int j = rank, at = 0; j < n; j++, at = (at + stride) % (n - rank)) {
      order[j] = checked.informationPosition(at);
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
    if (field.q > 2) {
      return frobenius < kind.conjugations(field)
          ? Scalars.lift(this, permutation, frobenius)
          : null;
    }
    if (rank > 0 && !keepsFirstBits(permutation)) {
      return null;
    }
    Isometry map = Isometry.of(field, n, permutation, j -> 1, 0);
    return isPreservedBy(map) ? map : null;
  }

  public boolean isPreservedBy(Isometry map) {
    return isTakenTo(this, map);
  }

  /** Whether the map takes these rows' span to that of another basis of this rank. */
  public boolean isTakenTo(Basis other, Isometry map) {
    return field.q == 2
        ? Arrays.stream(other.packed).allMatch(bits -> obeysColumns(bits, map))
        : Scalars.fit(this, other, map);
  }

  /** Whether the targets of a few columns obey the columns' relations, in the first 64 rows. */
  private boolean keepsFirstBits(IntUnaryOperator permutation) {
    long[] images = new long[rank];
    Arrays.setAll(images, i -> packed[0][permutation.applyAsInt(pivots[i])]);
    for (int j = rank; j < Math.min(n, rank + TRIAL); j++) {
      long rest = packed[0][permutation.applyAsInt(order[j])];
      for (int i = 0; i < rank; i++) {
        rest ^= -(packed[i / 64][order[j]] >>> i & 1) & images[i];
      }
      if (rest != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the bits at each target are the sum of those at the targets of the pivots that its
   * source's column names. Sums of eight pivots come from a table, as the Four Russians have it.
   */
  private boolean obeysColumns(long[] bits, Isometry map) {
    long[] rest = new long[n];
    Arrays.setAll(rest, j -> bits[map.target(j)]);
    long[] sums = new long[256];
    for (int i = 0; i < rank; i += 8) {
      context.checkCancelled();
      for (int set = 1; set < 1 << Math.min(8, rank - i); set++) {
        int pivot = pivots[i + Integer.numberOfTrailingZeros(set)];
        sums[set] = sums[set & (set - 1)] ^ bits[map.target(pivot)];
      }
      long[] columns = packed[i / 64];
      for (int j = 0; j < n; j++) {
        rest[j] ^= sums[(int) (columns[j] >>> i) & 255];
      }
    }
    return Arrays.equals(rest, new long[n]);
  }

  /** The reduced echelon form of some rows at those positions: by column, its row or null. */
  public char[][] reduced(char[][] some, int[] positions) {
    Echelon echelon = new Echelon(field, false);
    char[] chosen = new char[positions.length];
    for (char[] row : some) {
      for (int j = 0; j < chosen.length; j++) {
        chosen[j] = row[positions[j]];
      }
      echelon.add(chosen, context);
    }
    char[][] byPivot = new char[positions.length][];
    for (int i = echelon.rank() - 1; i >= 0; i--) {
      byPivot[echelon.pivot(i)] = echelon.row(i);
    }
    return byPivot;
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
