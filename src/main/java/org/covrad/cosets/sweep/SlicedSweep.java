package org.covrad.cosets.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Primer;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;

/**
 * The binary sweep, one slice of the table at a time, which saves most of its fresh pages.
 *
 * <p>A few light checks have a small joint support. All other columns keep those checks' values, so
 * they move within a slice, and are swept there. The words on the support are few enough that every
 * one of them seeds its slice: unlike in {@link SeededSlabs}, nothing rests on the radius.
 */
final class SlicedSweep {
  /** A slice has at least this many digits for one thread, and one more for twice the threads. */
  private static final int LEAST_DIGITS = 25;

  /** Up to 2^9 seeds a row cost less than sweeping along their columns. */
  private static final int SEED_DIGITS = 9;

  private final Part part;

  /** The syndrome of each digit: first those of a slice, and then those that number the slices. */
  private final long[] basis;

  private final int digits;
  private final long[] swept;
  private final RowSeeds seeds;

  private SlicedSweep(Part part, long[] basis, int digits, long[] swept, RowSeeds seeds) {
    this.part = part;
    this.basis = basis;
    this.digits = digits;
    this.swept = swept;
    this.seeds = seeds;
  }

  /** Empty if the table is small, or the part has too few light checks. */
  static Optional<SlicedSweep> of(Part part, Context context) {
    return of(part, LEAST_DIGITS + Long.SIZE - Long.numberOfLeadingZeros(context.threads() - 1));
  }

  /** The smallest slices that have that many digits, which is at least 17. */
  static Optional<SlicedSweep> of(Part part, int leastDigits) {
    Optional<SlicedSweep> best = Optional.empty();
    if (part.q != 2 || part.k > Long.SIZE || part.r <= leastDigits) {
      return best;
    }
    LightChecks checks = new LightChecks(part);
    while (best.isEmpty() || best.get().digits > leastDigits) {
      Optional<SlicedSweep> finer =
          checks.grow() ? cut(part, checks, leastDigits) : Optional.empty();
      if (finer.isEmpty()) {
        break;
      }
      best = finer;
    }
    return best;
  }

  private static Optional<SlicedSweep> cut(Part part, LightChecks checks, int leastDigits) {
    long[] columns = part.allColumns();
    Elimination span = new Elimination(0);
    long[] basis = new long[part.r];
    int digits = 0;
    for (boolean outside : new boolean[] {true, false}) {
      digits = span.rank();
      for (int j = 0; j < columns.length; j++) {
        if (checks.touch(j) != outside && span.add(columns[j], 1L << span.rank())) {
          basis[span.rank() - 1] = columns[j];
        }
      }
    }
    if (digits < leastDigits) {
      return Optional.empty();
    }
    int low = SweepShape.of(2, digits).low();
    List<Long> seeding = new ArrayList<>();
    List<Long> swept = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      long column = span.combination(columns[j]);
      if (!checks.touch(j) && column >> low != 0) {
        swept.add(column);
      } else if (column >> low != 0 || Long.bitCount(column) > 1) {
        seeding.add(column);
      }
    }
    // Columns are swept three at a time, so only whole threes are worth turning into seeds.
    int fewest = swept.size() - (part.r - low + SEED_DIGITS - seeding.size());
    for (int kept = Buffers.roundUp(Math.max(1, fewest), 3); ; kept += 3) {
      int split = Math.min(kept, swept.size());
      List<Long> seeded = new ArrayList<>(seeding);
      seeded.addAll(swept.subList(split, swept.size()));
      Optional<RowSeeds> seeds = RowSeeds.of(array(seeded), low, SEED_DIGITS);
      if (seeds.isPresent()) {
        long[] rest = array(swept.subList(0, split));
        return Optional.of(new SlicedSweep(part, basis, digits, rest, seeds.get()));
      }
      if (split == swept.size()) {
        return Optional.empty();
      }
    }
  }

  private static long[] array(List<Long> columns) {
    long[] array = new long[columns.size()];
    Arrays.setAll(array, columns::get);
    return array;
  }

  /** Those of one slice, which each of the others reuses. */
  double bytes() {
    return SweepShape.of(2, digits).tableBytes(2, digits);
  }

  /** As {@link Sweep#tally(int, Context)}; each slice stops early by itself. */
  Tally tally(int enough, boolean vectors, Context context) {
    if (vectors) {
      Primer.seeds();
    }
    long slices = 1L << (part.r - digits);
    Tally sum = Tally.EMPTY;
    for (long slice = 0; slice < slices; slice++) {
      long corner = slice << digits;
      Tally tally =
          new Sweep(part.space, digits, swept, vectors)
              .tally(() -> seeds.rows(corner, vectors), enough, context.part(1.0 / slices));
      sum = sum.plus(new Tally(tally.counts(), syndrome(corner | tally.witness())));
    }
    return sum;
  }

  private long syndrome(long cell) {
    long syndrome = 0;
    for (int i = 0; i < basis.length; i++) {
      syndrome ^= (cell >> i & 1) * basis[i];
    }
    return syndrome;
  }
}
