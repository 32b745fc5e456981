package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.Primer;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.BasisChange;
import org.covrad.cosets.Part;

/**
 * The binary sweep, one slice of the table at a time, which saves most of its fresh pages.
 *
 * <p>A few light checks have a small joint support. All other columns keep those checks' values, so
 * they move within a slice, and are swept there. The words on the support are few enough that every
 * one of them seeds its slice: unlike in {@link SeededSweep}, nothing rests on the radius.
 *
 * @param basis has first the {@code digits} of a slice, and then those that number the slices
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SlicedSweep(Part part, BasisChange basis, int digits, long[] swept, RowSeeds seeds) {
  /** A slice has at least this many digits for one thread, and one more for twice the threads. */
  private static final int LEAST_DIGITS = 25;

  /** Some unit columns, and some columns of A. */
  private record Support(long units, long others) {}

  /** Empty if the table is small, or the part has too few light checks. */
  static Optional<SlicedSweep> of(Part part, Context context) {
    int more = Long.SIZE - Long.numberOfLeadingZeros(context.threads() - 1);
    return of(part, LEAST_DIGITS + more, context);
  }

  /** The smallest slices that have that many digits, which is at least 17. */
  static Optional<SlicedSweep> of(Part part, int leastDigits, Context context) {
    Optional<SlicedSweep> best = Optional.empty();
    boolean fits = part.q == 2 && part.k <= Long.SIZE && part.r + RowSeeds.DIGITS < Long.SIZE;
    Support support = new Support(0, 0);
    for (int digits = part.r; fits && digits > leastDigits; digits = best.get().digits) {
      support = widened(part, support);
      Optional<SlicedSweep> finer = cut(part, support, leastDigits, context);
      if (finer.isEmpty()) {
        break;
      }
      best = finer;
    }
    return best;
  }

  /** Adds the check, a sum of up to three rows, that widens the support least. */
  private static Support widened(Part part, Support support) {
    // Row r is empty, and stands in for the terms that a shorter sum lacks.
    long[] rows = new long[part.r + 1];
    for (int j = 0; j < part.k; j++) {
      for (int i = 0; i < part.r; i++) {
        rows[i] |= (part.columns[j] >> i & 1) << j;
      }
    }
    Support best = support;
    int least = Integer.MAX_VALUE;
    for (int a = 0; a < part.r; a++) {
      for (int b = a + 1; b <= part.r; b++) {
        for (int c = Math.min(b + 1, part.r); c <= part.r; c++) {
          long units = (1L << a | 1L << b | 1L << c) & ~(1L << part.r) & ~support.units;
          long others = (rows[a] ^ rows[b] ^ rows[c]) & ~support.others;
          int added = Long.bitCount(units) + Long.bitCount(others);
          if (added > 0 && added < least) {
            least = added;
            best = new Support(support.units | units, support.others | others);
          }
        }
      }
    }
    return best;
  }

  private static Optional<SlicedSweep> cut(
      Part part, Support support, int leastDigits, Context context) {
    long[] all = part.allColumns();
    IntPredicate touched =
        j -> ((j < part.r ? support.units >> j : support.others >> (j - part.r)) & 1) != 0;
    long[] outside =
        IntStream.range(0, all.length).filter(touched.negate()).mapToLong(j -> all[j]).toArray();
    LongStream inside = IntStream.range(0, all.length).filter(touched).mapToLong(j -> all[j]);
    BasisChange basis =
        new BasisChange(
            part.space,
            part.r,
            LongStream.concat(Arrays.stream(outside), inside).toArray(),
            context);
    int digits = (int) Arrays.stream(basis.members).filter(j -> j < outside.length).count();
    if (digits < leastDigits) {
      return Optional.empty();
    }
    // The unit columns of a row are in every row's seeds. Its other columns cannot be swept.
    int low = SweepShape.of(2, digits).low();
    long[] free = Arrays.copyOf(basis.coordinates, outside.length);
    long[] swept = Arrays.stream(free).filter(h -> h >> low != 0).toArray();
    long[] columns =
        LongStream.concat(
                Arrays.stream(basis.coordinates, outside.length, all.length),
                Arrays.stream(free).filter(h -> h >> low == 0 && Long.bitCount(h) > 1))
            .toArray();
    // Columns are swept three at a time, so only whole threes are worth turning into seeds.
    int fewest = swept.length - (part.r - low + RowSeeds.DIGITS - columns.length);
    for (int kept = Buffers.roundUp(Math.max(1, fewest), 3); kept < swept.length + 3; kept += 3) {
      int split = Math.min(kept, swept.length);
      LongStream seeding =
          LongStream.concat(Arrays.stream(columns), Arrays.stream(swept).skip(split));
      RowSeeds seeds = new RowSeeds(part.space, part.r, low, seeding.toArray(), context);
      if (seeds.areFew()) {
        return Optional.of(
            new SlicedSweep(part, basis, digits, Arrays.copyOf(swept, split), seeds));
      }
    }
    return Optional.empty();
  }

  /** As {@link Sweep#tally(Part, int, Context)}; each slice stops early by itself. */
  Tally tally(int enough, boolean vectors, Context context) {
    if (vectors) {
      Primer.seeds();
    }
    long slices = 1L << (part.r - digits);
    Tally sum = Tally.EMPTY;
    for (long slice = 0; slice < slices; slice++) {
      long corner = slice << digits;
      Sweep sweep = new Sweep(part.space, digits, swept, vectors, context.part(1.0 / slices));
      Tally tally = sweep.tally(() -> seeds.rows(corner, ByteKernels.of(vectors), context), enough);
      sum = sum.plus(new Tally(tally.counts(), basis.vector(corner | tally.witness())));
    }
    return sum;
  }
}
