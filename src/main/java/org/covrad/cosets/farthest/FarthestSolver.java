package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** Plans the search of one part, and goes on from there until the question is settled. */
final class FarthestSolver implements Solver {
  /** No preparation brings a proof of the first length within a year, and few one of the second. */
  private static final double HOPELESS_SECONDS = 1e22;

  private static final double UNLIKELY_SECONDS = 1e12;

  private final Task task;
  private final Block block;
  private final FarthestWord search;
  private final Preparation preparation;

  /** The block is the part before it was punctured, and its radius is this much larger. */
  private final int lost;

  private double planned;

  FarthestSolver(Task task, Block block, FarthestWord search) {
    this.task = task;
    this.block = block;
    this.search = search;
    this.preparation = new Preparation(search, task.forced() ? HOPELESS_SECONDS : UNLIKELY_SECONDS);
    this.lost = task.part().punctured < 0 ? 0 : 1;
  }

  /**
   * The plan after about that long. If there is no sample by then, {@code needed} waits for one.
   */
  Optional<Estimate> estimate(double allowed, boolean needed, Context context) {
    preparation.run(allowed, context);
    if (needed && preparation.order == null && preparation.isOpen()) {
      preparation.step(true, context);
    }
    task.depth().expect(search.lower() - lost);
    if (!preparation.isOpen()) {
      return Optional.of(
          task.estimate(Method.FARTHEST, 0, Math.min(search.spent, allowed), 1, this));
    }
    if (preparation.order == null) {
      return Optional.empty();
    }
    planned = seconds();
    double bytes = (double) preparation.order.bytes();
    bytes *= Math.max(1, Math.min(task.threads(), Math.floor(task.memory() / bytes)));
    Estimate plan = task.estimate(Method.FARTHEST, bytes, planned, slabs(), this);
    boolean saved = task.slabs().savedLayout(section()).isPresent();
    return Optional.of(saved ? plan.resuming(task.slabs().savedFraction(section())) : plan);
  }

  /** The proof on all cores, after its preparation on one. A tree by counts outlasts its sample. */
  private double seconds() {
    double proof = preparation.proof * (preparation.order.bits() ? 1 : 1.5);
    double share = Math.min(Preparation.MOST_SECONDS, Preparation.SHARE * proof);
    return Math.max(search.spent, share) + proof / task.cores();
  }

  /** Subtrees differ a thousandfold, so each core needs many. */
  private int slabs() {
    return (int) Math.min(1 << 15, Math.max(32 * task.cores(), 512 * Math.sqrt(preparation.proof)));
  }

  /** Each distance that is sought has its own section of a checkpoint. */
  private String section() {
    return task.name() + " farthest " + preparation.target();
  }

  @Override
  public int radius(int hint, Context context) {
    settle(Preparation.FARTHEST, context);
    return search.lower() - lost;
  }

  @Override
  public boolean covers(int radius, Context context) {
    settle(Math.min(radius, search.length) + lost + 1, context);
    return search.upper - lost <= radius;
  }

  /** It also sets the punctured position, so that the whole block holds the leader. */
  @Override
  public int deepHole(int[] word, Context context) {
    int radius = radius(0, context);
    int[] leader = search.leader();
    for (int j = 0; j < leader.length; j++) {
      word[block.position(j)] = leader[j];
    }
    return radius;
  }

  /**
   * Searches until it is known whether a word has the goal's distance, or which is the farthest.
   */
  private void settle(int goal, Context context) {
    preparation.goal = goal;
    double mark = context.mark();
    Context silent = context.part(0);
    while (preparation.isOpen()) {
      int target = preparation.target();
      Optional<TreeSlabs> job =
          task.slabs()
              .savedLayout(section())
              .flatMap(
                  saved -> TreeSlabs.resume(saved, search.code, search.length - target, silent))
              .or(() -> prepare(target, silent));
      if (job.isPresent()) {
        Tally tally =
            task.slabs()
                .run(section(), job.get(), sum -> sum.maximum() > 0, context.restSince(mark));
        int[][] found = tally.maximum() > 0 ? job.get().word(tally.witness(), silent) : null;
        search.conclude(target, found, silent);
      }
    }
    context.restSince(mark).advance(1);
  }

  /** The proof about that distance, unless its preparation settles it. */
  private Optional<TreeSlabs> prepare(int target, Context context) {
    preparation.run(Preparation.MOST_SECONDS, context);
    if (!preparation.isOpen() || preparation.target() != target) {
      return Optional.empty();
    }
    // Larger samples may have shown the proof to be much longer than was planned.
    if (seconds() > Math.max(Task.BRIEF_SECONDS, 2 * planned)) {
      planned = seconds();
      task.depth().deepen(search.lower() - lost, radius -> planned);
    }
    return Optional.of(new TreeSlabs(preparation.order, search.length - target, slabs(), context));
  }
}
