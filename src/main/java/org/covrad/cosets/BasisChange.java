package org.covrad.cosets;

import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/** Vectors that span GF(q)^r, in the basis of the first independent ones among them. */
public final class BasisChange {
  /** The coordinates of all the vectors. */
  public final long[] coordinates;

  /** The numbers of the vectors that form the basis, in rising order. */
  public final int[] members;

  private final Space space;
  private final long[] basis;

  public BasisChange(Space space, int r, long[] vectors, Context context) {
    this.space = space;
    this.coordinates = vectors.clone();
    this.members = new int[r];
    this.basis = new long[r];
    for (int digit = 0, pivot = 0; digit < r; digit++) {
      context.checkCancelled();
      while (coordinates[pivot] < space.size(digit)) {
        pivot++;
      }
      if (space.digit(coordinates[pivot], digit) == 0) {
        addMultiples(space.lead(coordinates[pivot]), space.size(digit));
      }
      members[digit] = pivot;
      basis[digit] = vectors[pivot];
      // This makes the pivot the unit vector of that digit, and leaves the other unit vectors
      // alone.
      long change = space.add(space.size(digit), space.negate(coordinates[pivot]));
      int inverse = space.field.inverse(space.digit(coordinates[pivot], digit));
      addMultiples(digit, space.scale(inverse, change));
    }
  }

  /** A row operation: adds to each vector this one, times its own digit at that position. */
  private void addMultiples(int position, long vector) {
    long[] multiples = space.field.q < coordinates.length ? space.span(vector) : null;
    for (int j = 0; j < coordinates.length; j++) {
      int factor = space.digit(coordinates[j], position);
      long multiple = multiples == null ? space.scale(factor, vector) : multiples[factor];
      coordinates[j] = space.add(coordinates[j], multiple);
    }
  }

  /** The vector that has these coordinates. */
  public long vector(long coefficients) {
    return combine(space, basis, coefficients);
  }

  /** The combination of the vectors whose coefficients are the digits of a number. */
  public static long combine(Space space, long[] vectors, long coefficients) {
    long sum = 0;
    for (int i = 0; i < vectors.length; i++) {
      sum = space.add(sum, space.scale(space.digit(coefficients, i), vectors[i]));
    }
    return sum;
  }
}
