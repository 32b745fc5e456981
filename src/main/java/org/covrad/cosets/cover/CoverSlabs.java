package org.covrad.cosets.cover;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.SumBuckets;

/**
 * The search for the deepest coset above a floor, as a job. Slab i is the syndromes whose top
 * digits are a multiple of the point of rank i.
 *
 * <p>A slab's tally is empty if it has no coset above the floor. Otherwise it counts 1 at a weight
 * that no coset of the slab exceeds, and its witness stands for a coset of that weight in this slab
 * or an earlier one. The witness is the syndrome's distance from the last syndrome, so that a sum
 * of tallies keeps the first deepest coset, in whatever order the slabs were done.
 */
final class CoverSlabs implements SlabJob {
  static final String KIND = "cover";

  private static final long serialVersionUID = 1;

  /**
   * What a worker works with.
   *
   * @param likely the radius that the first seeds are chosen for
   * @param mostSeeds those that a slab has room for
   */
  record Means(Cut cut, int likely, double mostSeeds, DecodingBasis.Shape bases, long decoderBytes)
      implements Serializable {}

  final Means means;
  final Cut cut;
  final int floor;

  /** A slab is given up as soon as a coset is heavier than this. */
  final int ceiling;

  /** The counted seconds that a slab may take, and those that a worker may be behind. */
  final double allowance;

  final double credit;

  /** A Spark executor keeps the job, and so these, between tasks, unless it needs the room. */
  private transient SoftReference<Shared> kept;

  /** What the workers of one JVM have in common. */
  final class Shared {
    final Halves halves = new Halves(cut);

    /** By weight: the first slab in which it has been found, and that tally. */
    private final TreeMap<Integer, Map.Entry<Long, Tally>> finds = new TreeMap<>();

    synchronized void found(long slab, long syndrome, int weight) {
      if (!finds.containsKey(weight) || slab < finds.get(weight).getKey()) {
        long[] counts = new long[weight + 1];
        counts[weight] = 1;
        finds.put(weight, Map.entry(slab, new Tally(counts, mirrored(syndrome))));
      }
    }

    synchronized Tally deepestUpTo(long slab) {
      for (Map.Entry<Long, Tally> find : finds.descendingMap().values()) {
        if (find.getKey() <= slab) {
          return find.getValue();
        }
      }
      return Tally.EMPTY;
    }
  }

  CoverSlabs(Means means, int floor, int ceiling, double allowance, double credit) {
    this.means = means;
    this.cut = means.cut;
    this.floor = floor;
    this.ceiling = ceiling;
    this.allowance = allowance;
    this.credit = credit;
  }

  /**
   * The same job, with the same tables, for slabs that may go that deep and take so many times as
   * long.
   */
  CoverSlabs allowing(int newCeiling, double times) {
    CoverSlabs job = new CoverSlabs(means, floor, newCeiling, times * allowance, times * credit);
    job.kept = kept;
    return job;
  }

  /** The search above another floor. */
  CoverSlabs above(int radius) {
    return new CoverSlabs(means, radius, ceiling, allowance, credit);
  }

  /** The witness of a syndrome, or the syndrome of a witness. */
  long mirrored(long vector) {
    return cut.size(cut.part().r) - 1 - vector;
  }

  @Override
  public String layout() {
    return TopDigits.layout(KIND, cut.top());
  }

  @Override
  public long count() {
    return cut.slabs();
  }

  @Override
  public long bytes() {
    double seeds = (double) SeedBins.pitch(cut, means.mostSeeds) * cut.bins() * Integer.BYTES;
    return (long) Buffers.charge(seeds + cut.bytes(cut.sheet()) + means.decoderBytes);
  }

  @Override
  public long sharedBytes() {
    return (long) sharedBytes(cut);
  }

  static double sharedBytes(Cut cut) {
    double bytes = Balls.bytes(cut);
    for (int half = 0; half < 2; half++) {
      for (int terms = 0; terms <= cut.terms(); terms++) {
        bytes += Halves.bytes(cut, SumBuckets.sums(cut.part().q, cut.columns(half), terms));
      }
    }
    return Buffers.charge(bytes);
  }

  @Override
  public boolean threaded() {
    return false;
  }

  /** Makes the tables that the likely radius needs, the largest first. */
  @Override
  public void prepare(Context context) {
    Halves halves = shared().halves;
    int terms = new Recipe(cut, Math.max(floor, means.likely)).terms;
    Context each = context.withThreads(1);
    context.forEach(2L * terms, () -> i -> halves.table((int) i % 2, terms - (int) i / 2, each));
  }

  private synchronized Shared shared() {
    Shared shared = kept == null ? null : kept.get();
    if (shared == null) {
      shared = new Shared();
      kept = new SoftReference<>(shared);
    }
    return shared;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    boolean vectors = Simd.worthSweeping(Step.WORD.seconds(cut.part().points() / 4));
    return new CoverWorker(this, shared(), vectors, context);
  }
}
