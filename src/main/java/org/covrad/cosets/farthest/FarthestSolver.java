package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;

/** Plans the search of one part, and goes on from there until the question is settled. */
final class FarthestSolver implements Solver {
  /** The goal of a search for the radius itself. */
  private static final int FARTHEST = -1;

  /**
   * A preparation ends once the proof has this much work, which nothing would bring within a year.
   */
  private static final double HOPELESS_WORK = 1e32;

  /** That is seldom done past this, so the other methods are asked without more delay. */
  private static final double UNLIKELY_WORK = 1e21;

  private static final double MOST_PREPARATION = 1e11;

  private final Task task;
  private final Block block;
  private final FarthestWord search;
  private final Preparation preparation;

  /** The block is the part before it was punctured, and its radius is this much larger. */
  private final int lost;

  private double plannedSeconds;

  FarthestSolver(Task task, Block block, FarthestWord search) {
    this.task = task;
    this.block = block;
    this.search = search;
    this.preparation = new Preparation(search, task.forced() ? HOPELESS_WORK : UNLIKELY_WORK);
    this.lost = task.part().punctured < 0 ? 0 : 1;
  }

  /**
   * The plan after about that much work. Where that gives no estimate there is none, unless {@code
   * needed} is set.
   */
  Optional<Estimate> estimate(Method method, double allowed, boolean needed, Context context) {
    preparation.run(FARTHEST, allowed, context);
    if (needed && preparation.order == null && preparation.isOpen(FARTHEST)) {
      preparation.step(FARTHEST, true, context);
    }
    task.depth().expect(search.lower() - lost);
    if (!preparation.isOpen(FARTHEST)) {
      double seconds = SearchTree.seconds(Math.min(search.spent, allowed));
      return Optional.of(task.estimate(method, 0, seconds, 1, this));
    }
    if (preparation.order == null) {
      return Optional.empty();
    }
    plannedSeconds = seconds();
    double bytes = (double) preparation.order.bytes();
    bytes *= Math.max(1, Math.min(task.threads(), Math.floor(task.memory() / bytes)));
    Estimate plan = task.estimate(method, bytes, plannedSeconds, slabs(), this);
    String section = section(FARTHEST);
    return Optional.of(
        task.slabs().savedLayout(section).isPresent()
            ? plan.resuming(task.slabs().savedFraction(section))
            : plan);
  }

  private double seconds() {
    return SearchTree.seconds(preparation.work) / task.cores();
  }

  /** Subtrees differ a thousandfold, so each core needs many. */
  private int slabs() {
    return (int) Math.min(1 << 15, Math.max(32.0 * task.cores(), Math.sqrt(preparation.work) / 64));
  }

  /** Each distance that is sought has its own section of a checkpoint. */
  private String section(int goal) {
    return task.name()
        + " farthest "
        + (search.lower() + search.reached - preparation.target(goal));
  }

  @Override
  public int radius(int hint, Context context) {
    settle(FARTHEST, context);
    return search.lower() - lost;
  }

  @Override
  public boolean covers(int radius, Context context) {
    if (radius + lost < search.upper() && radius + lost >= search.lower()) {
      settle(search.lower() + search.reached - (radius + lost + 1), context);
    }
    return search.upper() <= radius + lost;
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

  /** Searches until it is known whether a word has that agreement, or which is the least. */
  private void settle(int goal, Context context) {
    Context rest = context;
    while (preparation.isOpen(goal)) {
      double mark = rest.mark();
      int target = preparation.target(goal);
      Optional<TreeSlabs> saved =
          task.slabs()
              .savedLayout(section(goal))
              .flatMap(layout -> TreeSlabs.resume(layout, search.code, target, context.part(0)));
      if (saved.isPresent()) {
        run(saved.get(), goal, rest);
      } else {
        preparation.run(goal, MOST_PREPARATION, context.part(0));
        if (preparation.isOpen(goal) && preparation.target(goal) == target) {
          reconsider();
          run(new TreeSlabs(preparation.order, target, slabs(), context.part(0)), goal, rest);
        }
      }
      rest = rest.restSince(mark);
    }
    rest.advance(1);
  }

  /** Larger samples may have shown the proof to be much longer than was planned. */
  private void reconsider() {
    double seconds = seconds();
    if (seconds > Math.max(Task.BRIEF_SECONDS, 2 * plannedSeconds)) {
      plannedSeconds = seconds;
      task.depth().deepen(search.lower() - lost, radius -> seconds);
    }
  }

  private void run(TreeSlabs job, int goal, Context context) {
    int target = preparation.target(goal);
    Tally tally = task.slabs().run(section(goal), job, sum -> sum.maximum() > 0, context.part(1));
    if (tally.maximum() > 0) {
      search.offer(job.word(tally.witness(), context.part(0)), context);
      SelfCheck.require(search.reached <= target, "the search found a word that is too near");
    } else {
      search.least = target + 1;
    }
  }
}
