package org.covrad.cosets;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;

/**
 * A parity-check matrix [I | A] whose columns are distinct points, with r of at least 2.
 *
 * <p>A part with more rows than a vector can pack has no columns, and no table can serve it.
 */
public final class Part implements Serializable {
  private static final long serialVersionUID = 1;

  public final Space space;
  public final int q;
  public final int r;
  public final int k;

  /** The columns of A. */
  public final long[] columns;

  /** The code's position of each unit column, and then of each column of A. */
  public final int[] positions;

  /** The position at which an even binary part was punctured, or -1. */
  public final int punctured;

  /** What it was made of, before puncturing. It stays in this JVM. */
  public final transient Block block;

  Part(Space space, int r, int k, long[] columns, int[] positions, int punctured, Block block) {
    this.block = block;
    this.punctured = punctured;
    this.space = space;
    this.q = space.field.q;
    this.r = r;
    this.k = k;
    this.columns = columns;
    this.positions = positions;
  }

  public int n() {
    return r + k;
  }

  /** Whether its syndromes fit a packed vector. */
  public boolean isPacked() {
    return r <= space.maxDimension();
  }

  /** The sphere-covering bound. */
  public int leastRadius() {
    return SphereCovering.radius(q, n(), r);
  }

  /** The part that the first checks alone define. It has no positions. */
  public Part firstRows(int rows) {
    long[] kept =
        LongStream.of(columns)
            .map(column -> space.normal(column % space.size(rows)))
            .filter(point -> space.weight(point) > 1)
            .distinct()
            .toArray();
    return new Part(space, rows, kept.length, kept, new int[0], -1, block);
  }

  public double points() {
    return Space.points(q, r);
  }

  /** The unit columns, and then those of A. */
  public long[] allColumns() {
    long[] all = new long[n()];
    Arrays.setAll(all, j -> j < r ? space.size(j) : columns[j - r]);
    return all;
  }
}
