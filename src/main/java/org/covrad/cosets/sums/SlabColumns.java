package org.covrad.cosets.sums;

import java.util.Arrays;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * The nonzero multiples of the columns, as the slabs see them. An <em>inner</em> column has no top
 * digits, and so moves within a slab. The others are the <em>outer</em> columns.
 */
final class SlabColumns {
  private static final int WORD_BITS = 6;

  final Space space;
  final SlabBasis basis;
  final Cells cells;

  /** The cells of a slab, and the values of the top digits. */
  final int size;

  final int tops;

  /** The multiples of the inner columns, encoded. Those with the same lowest bits are adjacent. */
  final int[] steps;

  /** The number of outer columns. */
  final int outer;

  /** The q - 1 multiples of each outer column in a row. */
  final long[] multiples;

  /** The same with their top digits negated. */
  final long[] reflected;

  /** The bits of a cell's number, in characteristic 2. */
  private final int shift;

  SlabColumns(Part part, int top, Context context) {
    this.space = part.space;
    this.basis = new SlabBasis(part, context);
    this.cells = Cells.of(space, part.r - top);
    this.size = (int) space.size(part.r - top);
    this.tops = (int) space.size(top);
    this.shift = Integer.numberOfTrailingZeros(size);
    int inner = 0;
    for (long column : basis.columns) {
      inner += column < size ? 1 : 0;
    }
    this.outer = part.n() - inner;
    this.steps = new int[inner * (part.q - 1)];
    this.multiples = new long[outer * (part.q - 1)];
    int stepCount = 0;
    int count = 0;
    for (long column : basis.columns) {
      context.checkCancelled();
      for (int factor = 1; factor < part.q; factor++) {
        long multiple = space.scale(factor, column);
        if (column < size) {
          steps[stepCount++] = Integer.rotateRight(cells.encode((int) multiple), WORD_BITS);
        } else {
          multiples[count++] = multiple;
        }
      }
    }
    Arrays.sort(steps);
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Integer.rotateLeft(steps[i], WORD_BITS);
    }
    this.reflected = space.field.p == 2 ? multiples : new long[count];
    if (space.field.p != 2) {
      Arrays.setAll(reflected, i -> space.negate(top(multiples[i])) * size + multiples[i] % size);
    }
  }

  /** A bound on the bytes that it holds. */
  static double bytes(Part part) {
    return (part.q - 1.0) * part.n() * Long.BYTES * (part.space.field.p == 2 ? 1 : 2);
  }

  /** The sums of that many outer columns. */
  SumBuckets sums(int terms, Context context) {
    int groups = SumBuckets.groups(SumBuckets.sums(space.field.q, outer, terms), tops);
    SumBuckets table = new SumBuckets(space, multiples, terms, size, tops, groups, context);
    if (space.field.p != 2) {
      Arrays.setAll(table.entries, i -> cells.encode(table.entries[i]));
    }
    return table;
  }

  int top(long vector) {
    return (int) (space.field.p == 2 ? vector >>> shift : vector / size);
  }

  /** The low digits of the vector, whose top digits are given, encoded. */
  int low(long vector, int top) {
    return cells.encode((int) (vector - (long) top * size));
  }
}
