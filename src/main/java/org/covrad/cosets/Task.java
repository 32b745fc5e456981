package org.covrad.cosets;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;

/**
 * What a method is asked to do, and on which machines.
 *
 * @param structure that of the whole code, whose cache of groups serves its parts too
 * @param forced whether the caller named a method
 * @param searches false once an earlier part is out of reach: the refusal need not wait for more
 * @param name the part's name in a checkpoint
 * @param memory the bytes for tables on one machine
 * @param cores those of all the machines
 * @param threads those of one machine
 */
public record Task(
    Structure structure,
    boolean forced,
    boolean searches,
    Part part,
    Depth depth,
    String name,
    Goal goal,
    Slabs slabs,
    long memory,
    int cores,
    int machines,
    int threads) {
  /** Work shorter than this is not worth cutting into slabs, for any purpose. */
  public static final double BRIEF_SECONDS = 1;

  /** Recorded or distributed slabs should take a core no longer than this, if that costs little. */
  private static final double SLAB_SECONDS = 20;

  /** The whole code. */
  public SystematicCode code() {
    return structure.code;
  }

  /** Those that the caller gave, of the whole code. */
  public List<Isometry> automorphisms() {
    return structure.given;
  }

  /** A plan for this task; it is feasible if it fits the memory and ends within the limit. */
  public Estimate estimate(
      Method method, double bytes, double seconds, double count, Solver solver) {
    boolean feasible = bytes <= memory && seconds <= Limits.MAX_SECONDS;
    return new Estimate(method, bytes, seconds, count, feasible, false, seconds, solver);
  }

  /** Whether a table of all cosets can be used: a cluster cannot share one. */
  public boolean admitsWholeTable() {
    return part.isPacked() && (goal == Goal.TABLE || !slabs.distributed());
  }

  /** The checkpoint's tally, or else that of work on a whole table, which must have a witness. */
  public Tally whole(double bytes, Supplier<Tally> work, Context context) {
    return slabs.once(
        name + " whole",
        TopDigits.layout("whole", 0),
        () -> {
          try (MemoryBudget.Lease unused = context.reserve((long) bytes)) {
            return work.get();
          }
        });
  }

  /** A plan for such work, with nothing left to do if the checkpoint holds the tally. */
  public Estimate resumingWhole(Estimate plan) {
    return slabs.savedLayout(name + " whole").isPresent() ? plan.resuming(0.999) : plan;
  }

  public boolean admitsSlabs() {
    return part.isPacked() && goal != Goal.TABLE;
  }

  /**
   * The fastest of {@code count} ever finer cuts that fits; but a checkpoint or a cluster is worth
   * some time for shorter slabs.
   */
  public Estimate bestCut(int count, IntFunction<Estimate> cuts) {
    Estimate best = cuts.apply(0);
    int chosen = 0;
    for (int cut = 1; cut < count; cut++) {
      Estimate finer = cuts.apply(cut);
      if (best.bytes() > memory || Estimate.PREFERENCE.compare(finer, best) < 0) {
        best = finer;
        chosen = cut;
      }
    }
    double affordable = Math.max(BRIEF_SECONDS, 1.5 * best.seconds());
    while ((slabs.recorded() || slabs.distributed()) && ++chosen < count && isCoarse(best)) {
      Estimate finer = cuts.apply(chosen);
      if (finer.seconds() > affordable) {
        break;
      }
      best = finer;
    }
    return best;
  }

  private boolean isCoarse(Estimate plan) {
    return plan.slabs() < 8 * cores || plan.seconds() * cores / plan.slabs() > SLAB_SECONDS;
  }
}
