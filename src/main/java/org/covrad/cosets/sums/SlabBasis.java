package org.covrad.cosets.sums;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;

/**
 * A part's columns in the basis of the first independent ones, with the columns of A before the
 * unit columns. Checkpoints rest on this choice.
 *
 * <p>The first columns of a constructed code usually span whole blocks of it. Those blocks then
 * have no top digits, and {@link SlabBitmap#step} takes them many cells at a time.
 */
final class SlabBasis {
  /** The coordinates of all the columns. */
  final long[] columns;

  private final Space space;
  private final long[] basis;

  SlabBasis(Part part, Context context) {
    this.space = part.space;
    long[] original = Arrays.copyOf(part.columns, part.n());
    for (int i = 0; i < part.r; i++) {
      original[part.k + i] = space.size(i);
    }
    this.columns = original.clone();
    this.basis = new long[part.r];
    for (int digit = 0; digit < part.r; digit++) {
      context.checkCancelled();
      int pivot = 0;
      while (columns[pivot] < space.size(digit)) {
        pivot++;
      }
      if (space.digit(columns[pivot], digit) == 0) {
        addMultiples(space.lead(columns[pivot]), space.size(digit));
      }
      basis[digit] = original[pivot];
      exchange(columns[pivot], digit);
    }
  }

  /** Makes the pivot the unit vector of that digit, and leaves the other unit vectors alone. */
  private void exchange(long pivot, int digit) {
    long change =
        space.scale(
            space.field.inverse(space.digit(pivot, digit)),
            space.add(space.size(digit), space.negate(pivot)));
    addMultiples(digit, change);
  }

  /** A row operation: adds to each column the vector, times the column's digit at that position. */
  private void addMultiples(int position, long vector) {
    for (int j = 0; j < columns.length; j++) {
      columns[j] = space.add(columns[j], space.scale(space.digit(columns[j], position), vector));
    }
  }

  /** The part's syndrome that has these coordinates. */
  long syndrome(long coordinates) {
    long syndrome = 0;
    for (int i = 0; i < basis.length; i++) {
      syndrome = space.add(syndrome, space.scale(space.digit(coordinates, i), basis[i]));
    }
    return syndrome;
  }
}
