package org.covrad.cosets.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.covrad.BruteForce;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Part;
import org.covrad.cosets.sweep.Sweep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With moduli from 7 up, many counts wrap to zero, and none may be taken for a true zero. */
class TinyModulusTest {
  private final Context context = Context.of(2);
  private final AtomicInteger mostModuli = new AtomicInteger();

  private Iterable<Modulus> tiny(int p) {
    return () -> {
      AtomicInteger used = new AtomicInteger();
      return IntStream.range(7, 10_000)
          .filter(m -> m % p == 1 && Primes.isPrime(m))
          .peek(m -> mostModuli.accumulateAndGet(used.incrementAndGet(), Math::max))
          .mapToObj(m -> new Modulus(p, m))
          .iterator();
    };
  }

  private Part part(int q, int r, int n) {
    GaloisField field = GaloisField.of(q);
    Echelon echelon = new Echelon(field, true);
    for (int[] row : BruteForce.matrix(new Random(q), q, r, n, 0.2)) {
      char[] entries = new char[n];
      IntStream.range(0, n).forEach(j -> entries[j] = (char) row[j]);
      echelon.add(entries, context);
    }
    return new DirectSum(SystematicCode.checkedBy(field, n, echelon), false, context).parts.get(0);
  }

  @ParameterizedTest
  @CsvSource({"2,14,40", "3,9,30", "4,7,24", "5,6,16", "7,5,20", "9,5,24", "11,4,30"})
  void everyLevelIsStillExact(int q, int r, int n) {
    Part part = part(q, r, n);
    boolean vectors = Simd.bits() > 0;
    Iterable<Modulus> moduli = tiny(part.space.field.p);
    long[] expected = Sweep.tally(part, -1, context).counts();
    TransformLevels levels = new TransformLevels(new DualWeights(part, vectors, context), moduli);
    assertEquals(expected.length - 1, levels.radius(r, level -> {}, context));
    for (int level = 0; level < expected.length; level++) {
      mostModuli.set(0);
      long beyond = Arrays.stream(expected).skip(level + 1).sum();
      assertEquals(beyond, levels.beyond(level, false, context).count());
      FoldedSlabs job = new FoldedSlabs(part, levels.profile.ball(level), 2);
      LongFunction<Tally> worker = job.newWorker(moduli, vectors, Optional.empty(), context);
      Tally sum = Tally.EMPTY;
      for (long slab = 0; slab < job.count(); slab++) {
        sum = sum.plus(worker.apply(slab));
      }
      assertEquals(beyond, Arrays.copyOf(sum.counts(), 2)[1]);
    }
    // The last level has no true zero, so only a false one can have called for a second modulus.
    assertTrue(mostModuli.get() >= 2, "no count wrapped to zero, so the test shows nothing");
  }
}
