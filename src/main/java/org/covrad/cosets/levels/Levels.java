package org.covrad.cosets.levels;

import java.util.function.IntConsumer;
import org.covrad.core.algebra.Krawtchouk;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Task;

/**
 * Coset weights a level at a time. Level j asks which syndromes have a word of weight at most j:
 * the number of such words is the transform of (K_0 + ... + K_j)(w(x)) / q^r, where w is the dual
 * weight. This class chooses the levels; its subclasses compute them.
 *
 * <p>The questions take a listener, which hears of each level that leaves more levels to do.
 */
public abstract class Levels {
  protected final Part part;
  protected final DualProfile profile;

  /** The highest level that was seen to leave a syndrome uncovered, and that syndrome. */
  private int witnessed = -1;

  private long witness = Tally.NO_WITNESS;

  protected Levels(Part part, DualProfile profile) {
    this.part = part;
    this.profile = profile;
  }

  /**
   * The syndromes heavier than a level.
   *
   * @param witness one of them, if there are any
   * @param nextCovers true only if it is proved that the next level covers them all
   */
  public record Beyond(long count, long witness, boolean nextCovers) {}

  /** With {@code anyWillDo}, the count may be too low, but is not zero unless it should be. */
  protected abstract Beyond beyond(int level, boolean anyWillDo, Context context);

  /** Adds all the syndromes heavier than a level to the set. */
  protected abstract void list(int level, PointSet points, Context context);

  private Beyond compute(int level, boolean anyWillDo, Context context) {
    Beyond beyond = beyond(level, anyWillDo, context);
    if (beyond.count > 0 && level > witnessed) {
      witnessed = level;
      witness = beyond.witness;
    }
    return beyond;
  }

  /** About how many transforms the goal takes on a part of that radius. */
  public static double transforms(Task task, int radius) {
    Part part = task.part();
    int usual = task.depth().usual;
    double perSyndrome =
        SphereCovering.volume(part.q, part.n(), radius - 1) / Math.pow(part.q, part.r);
    // A true zero among large counts takes a modulus for every twenty bits or so of them.
    double moduli = 1 + Math.floor(Math.log1p(perSyndrome) / Math.log(1 << 20));
    return switch (task.goal()) {
      case RADIUS, HOLE, HOLES ->
          moduli * ((perSyndrome < 1 ? 1 : 2) + Math.log1p(Math.max(0, radius - usual)));
      case DISTRIBUTION -> (1 + moduli) / 2 * Math.max(1, radius - Math.max(1, (usual - 2) / 2));
      case TABLE -> (1 + moduli) * (radius + 1);
    };
  }

  final boolean covers(int radius, Context context) {
    return radius >= profile.upperBound() || compute(radius, true, context).count == 0;
  }

  /** R. The search begins at that level, and takes ever longer steps until it has passed R. */
  final int radius(int first, IntConsumer listener, Context context) {
    int lower = part.leastRadius();
    int upper = profile.upperBound();
    int level = first;
    double share = 0.5;
    for (int step = 0; lower < upper; step++, share /= 2) {
      level = Math.max(lower, Math.min(level, upper - 1));
      Beyond beyond = compute(level, true, context.part(share));
      if (beyond.count == 0) {
        upper = level;
      } else {
        lower = level + 1;
        upper = beyond.nextCovers ? lower : upper;
        if (lower < upper) {
          listener.accept(level);
        }
      }
      int stride = Math.min(1 << Math.max(0, step - 1), (upper - lower + 1) / 2);
      level += beyond.count == 0 ? -stride : stride;
    }
    return upper;
  }

  /** The counts, which end at R, with a syndrome of that weight. */
  final Tally withWitness(Tally tally, Context context) {
    if (witnessed != tally.maximum() - 1) {
      compute(tally.maximum() - 1, true, context);
    }
    return new Tally(tally.counts(), witness);
  }

  /** The cosets by weight, with no witness. */
  final Tally tally(int likely, IntConsumer listener, Context context) {
    int packed = profile.packingRadius(context);
    int upper = profile.upperBound();
    double share = 1.0 / Math.max(1, Math.min(upper - 1, likely) - packed);
    Krawtchouk spheres = new Krawtchouk(part.q, part.n(), 0);
    long[] counts = new long[part.r + 1];
    long left = part.space.size(part.r);
    double bar = 1;
    for (int level = 0; left > 0; level++) {
      if (level <= packed) {
        counts[level] = spheres.next().longValueExact();
      } else if (level == upper) {
        counts[level] = left;
      } else {
        share = Math.min(share, 0.7 * bar);
        bar -= share;
        Beyond beyond = compute(level, false, context.part(share));
        counts[level] = left - beyond.count;
        upper = beyond.nextCovers ? level + 1 : upper;
        if (beyond.count > 0 && level + 1 < upper) {
          listener.accept(level);
        }
      }
      left -= counts[level];
    }
    return new Tally(counts, Tally.NO_WITNESS);
  }
}
