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
  @Override
  public String name() {
    return "farthest";
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    Part part = task.part();

    // With no other plan so far, an estimate is wanted even if it takes longer than planning may.
    boolean needed =
        task.searches()
            && Double.isInfinite(timeToBeat)
            && (task.forced()
                || FarthestCosts.leastSample(part.q, part.n(), part.k)
                    <= FarthestCosts.NEEDED_SAMPLE);
    double seconds = FarthestCosts.planningSeconds(timeToBeat, task.forced(), task.searches());
    if ((task.goal() != Goal.RADIUS && task.goal() != Goal.HOLE)
        || seconds == 0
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
        .estimate(this, seconds / FarthestCosts.UNIT_SECONDS, needed, context.part(0));
  }
}
