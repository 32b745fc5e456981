package org.covrad.cosets;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;

/**
 * A {@link SlabPlan} as a job. A slab is given up if R proves to be above a ceiling, or if its
 * worker falls far behind the plan. The unproved tally then ends at a weight that R reaches.
 */
public final class PlannedSlabs implements SlabJob {
  private static final long serialVersionUID = 1;

  private final Part part;
  private final String kind;
  private final SlabPlan plan;
  private final int ceiling;
  private final double overrun;

  /** A Spark executor keeps the job, and so the tables, between tasks, unless it needs the room. */
  private transient SoftReference<Function<Context, SlabPlan.Worker>> kept;

  /** The work may take {@code overrun} times its plan. */
  public PlannedSlabs(Part part, String kind, SlabPlan plan, int ceiling, double overrun) {
    this.part = part;
    this.kind = kind;
    this.plan = plan;
    this.ceiling = ceiling;
    this.overrun = overrun;
  }

  /** The same job, with the same tables, for slabs that may take longer. */
  PlannedSlabs allowing(double newOverrun) {
    PlannedSlabs job = new PlannedSlabs(part, kind, plan, ceiling, newOverrun);
    job.kept = kept;
    return job;
  }

  @Override
  public String layout() {
    return TopDigits.layout(kind, plan.top());
  }

  @Override
  public long count() {
    return part.space.theta(plan.top()) + 1;
  }

  @Override
  public long bytes() {
    return (long) plan.workerBytes();
  }

  @Override
  public long sharedBytes() {
    return (long) plan.sharedBytes();
  }

  @Override
  public boolean threaded() {
    return false;
  }

  @Override
  public void prepare(Context context) {
    workers(context);
  }

  synchronized Function<Context, SlabPlan.Worker> workers(Context context) {
    Function<Context, SlabPlan.Worker> workers = kept == null ? null : kept.get();
    if (workers == null) {
      workers = plan.work().prepare(context);
      kept = new SoftReference<>(workers);
    }
    return workers;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    SlabPlan.Worker worker = workers(context).apply(context);
    // Slabs are uneven, so a worker may save up for a costly one.
    double saved = plan.setUpSeconds() + plan.slabSeconds() * Math.min(256, count() / 16.0);
    double[] credit = {overrun * saved};
    return slab -> {
      Limit limit = Limit.counted(credit[0] + overrun * plan.slowestSeconds());
      Optional<Tally> tally =
          context.attempt(limit, own -> worker.tally(part.space.point(slab), ceiling, own));
      credit[0] = Math.max(0, Math.min(overrun * saved, limit.left()));
      return tally
          .filter(done -> worker.reached() <= ceiling)
          .orElseGet(() -> single(worker.reached(), Tally.NO_WITNESS).unproved());
    };
  }

  /** The tally that counts 1 at that weight. */
  public static Tally single(int weight, long witness) {
    long[] counts = new long[weight + 1];
    counts[weight] = 1;
    return new Tally(counts, witness);
  }
}
