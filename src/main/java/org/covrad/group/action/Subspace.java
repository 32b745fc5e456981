package org.covrad.group.action;

import java.util.List;
import java.util.SplittableRandom;

/** A subspace over GF(p), which grows a vector at a time. */
public final class Subspace {
  public final WideSpace space;

  /** Each vector has a 1 at its pivot, and zeros at the pivots of the earlier ones. */
  private final long[][] basis;

  /** The bits at which the pivots start. */
  private final int[] pivotBits;

  private int rank;

  /** The zero subspace. */
  public Subspace(WideSpace space) {
    this.space = space;
    this.basis = new long[space.dimension][];
    this.pivotBits = new int[space.dimension];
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
    System.arraycopy(pivotBits, 0, copy.pivotBits, 0, rank);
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
    int p = space.field.p;
    for (int i = 0; i < rank; i++) {
      int digit = space.digitAt(rest, pivotBits[i]);
      if (p == 2) {
        // The digits are random, so a mask is quicker than a branch.
        long[] row = basis[i];
        for (int w = 0; w < rest.length; w++) {
          rest[w] ^= row[w] & -digit;
        }
      } else if (digit != 0) {
        space.addMultiple(rest, p - digit, basis[i]);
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
      pivotBits[rank++] = space.bit(pivot);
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
