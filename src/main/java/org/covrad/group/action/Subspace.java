package org.covrad.group.action;

import java.util.List;
import java.util.SplittableRandom;

/** A subspace over GF(p), which grows a vector at a time. */
public final class Subspace {
  public final WideSpace space;

  /** Each vector has a 1 at its pivot, and zeros at the pivots of the earlier ones. */
  private final long[][] basis;

  /** The bits of all the pivots, and the vectors again by the first bits of their pivots. */
  private final long[] pivotBits;

  private final long[][] byPivot;

  private int rank;

  /** The zero subspace. */
  public Subspace(WideSpace space) {
    this.space = space;
    this.basis = new long[space.dimension][];
    this.pivotBits = space.zero();
    this.byPivot = new long[space.bit(space.dimension)][];
  }

  /** The span of the first unit vectors. */
  public static Subspace ofUnits(WideSpace space, int count) {
    Subspace span = new Subspace(space);
    for (int i = 0; i < count; i++) {
      span.add(space.unit(i));
    }
    return span;
  }

  Subspace copy() {
    Subspace copy = new Subspace(space);
    System.arraycopy(basis, 0, copy.basis, 0, rank);
    System.arraycopy(pivotBits, 0, copy.pivotBits, 0, pivotBits.length);
    System.arraycopy(byPivot, 0, copy.byPivot, 0, byPivot.length);
    copy.rank = rank;
    return copy;
  }

  public int rank() {
    return rank;
  }

  /** A vector of the basis; the caller must not change it. */
  public long[] vector(int i) {
    return basis[i];
  }

  /** The position of that vector's first nonzero digit. */
  public int pivot(int i) {
    return space.first(basis[i]);
  }

  /** The one vector of its coset that is zero at all the pivots. The map is linear. */
  public long[] reduce(long[] vector) {
    long[] rest = vector.clone();
    // A vector of the basis is zero before its pivot, so the pivots are cleared in rising order.
    for (int w = 0; w < rest.length; w++) {
      for (long left = rest[w] & pivotBits[w]; left != 0; left = rest[w] & pivotBits[w]) {
        int low = Long.numberOfTrailingZeros(left);
        if (space.p == 2) {
          long[] row = byPivot[64 * w + low];
          for (int i = w; i < rest.length; i++) {
            rest[i] ^= row[i];
          }
        } else {
          int bit = 64 * w + low - low % space.width;
          space.addMultiple(rest, space.p - space.digitAt(rest, bit), byPivot[bit]);
        }
      }
    }
    return rest;
  }

  /** Adds a vector, and says whether it was new. */
  public boolean add(long[] vector) {
    return addReduced(reduce(vector));
  }

  boolean addReduced(long[] rest) {
    int pivot = space.first(rest);
    if (pivot >= 0) {
      basis[rank] = space.zero();
      space.addMultiple(basis[rank], space.field.inverse(space.digit(rest, pivot)), rest);
      space.put(pivotBits, pivot, (1 << space.width) - 1);
      byPivot[space.bit(pivot)] = basis[rank++];
    }
    return pivot >= 0;
  }

  /**
   * The least invariant subspace that holds this one, which is invariant, and the vector. The work
   * ends early if the rank reaches the limit.
   */
  Subspace spin(long[] vector, List<LinearMap> generators, int limit) {
    Subspace spun = copy();
    spun.add(vector);
    long[] image = space.zero();
    for (int i = rank; i < spun.rank && spun.rank < limit; i++) {
      for (LinearMap generator : generators) {
        generator.apply(spun.basis[i], image);
        spun.add(image);
      }
    }
    return spun;
  }

  long[] random(SplittableRandom random) {
    long[] sum = space.zero();
    for (int i = 0; i < rank; i++) {
      space.addMultiple(sum, random.nextInt(space.field.p), basis[i]);
    }
    return sum;
  }
}
