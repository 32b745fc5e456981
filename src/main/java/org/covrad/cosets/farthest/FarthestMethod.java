package org.covrad.cosets.farthest;

import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;

/** The radius and a deep hole of a part with few codewords, by a search for its farthest word. */
public final class FarthestMethod implements Method {
  /** Planning takes this share of the time to beat, between these limits. */
  private static final double SHARE = 0.04;

  private static final double LEAST_SECONDS = 1e-4;
  private static final double MOST_SECONDS = 0.2;

  @Override
  public String name() {
    return "farthest";
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    Part part = task.part();

    // With no other plan so far, an estimate is wanted even if it takes longer than planning may.
    boolean needed =
        Double.isInfinite(timeToBeat)
            && (task.forced()
                || (task.searches()
                    && TreeSample.leastWork(part.q, part.n(), part.k)
                        <= Preparation.NEEDED_SAMPLE));
    // No other method plans after a forced one, and a refusal that is certain need not wait.
    double seconds =
        Math.min(
            MOST_SECONDS * (!task.searches() ? 0.01 : task.forced() ? 3 : 1), SHARE * timeToBeat);
    if ((task.goal() != Goal.RADIUS && task.goal() != Goal.HOLE)
        || seconds < LEAST_SECONDS
        || (part.isPacked() && !FarthestWord.admits(part.q, part.n(), Math.max(1, part.k)))) {
      return Optional.empty();
    }
    Block block = part.block.withoutRepeats(context);
    int k = block.columns.length;
    int n = k + block.rows.length;
    if (!FarthestWord.admits(part.q, n, k)
        || (!needed && FarthestWord.setUpSeconds(part.q, n, k) > seconds)) {
      return Optional.empty();
    }
    Optional<FarthestWord> search = FarthestWord.of(block.code(context), context);
    if (search.isEmpty()) {
      return Optional.empty();
    }
    return new FarthestSolver(task, block, search.get())
        .estimate(this, SearchTree.work(seconds), needed, context.part(0));
  }
}
