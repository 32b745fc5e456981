package org.covrad.cosets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.slabs.TopDigits;

/** Chooses how a method cuts one task into slabs. No result depends on the choice. */
public abstract class SlabPlanner {
  protected final Method method;
  protected final Task task;
  protected final Part part;

  /** The first word of its layouts in a checkpoint, and the name of its section there. */
  final String kind;

  protected final String section;

  protected SlabPlanner(Method method, Task task, String kind, String section) {
    this.method = method;
    this.task = task;
    this.part = task.part();
    this.kind = kind;
    this.section = section;
  }

  /** The best plan whose slabs fix that many digits, if R is that; or else {@link #never}. */
  protected abstract Estimate best(int top, int radius);

  /** The numbers of top digits that are worth a thought, in rising order. */
  protected IntStream tops() {
    return IntStream.range(0, part.r);
  }

  /** The planner for the lesser question of whether R is at most that. */
  protected SlabPlanner against(int radius) {
    return this;
  }

  /** The planner that takes over if this one's work turns out slower. */
  protected Optional<SlabPlanner> fallback() {
    return Optional.empty();
  }

  /** The plan that goes on with the checkpoint's slabs, if there are any and they fit. */
  public final Optional<Estimate> resumed() {
    return task.slabs()
        .savedLayout(section)
        .map(layout -> TopDigits.parse(layout, kind, part.r))
        .map(top -> task.depth().estimate(radius -> best(top, radius), Double.MAX_VALUE))
        .filter(plan -> plan.bytes() <= task.memory())
        .map(plan -> plan.resuming(task.slabs().savedFraction(section)));
  }

  /** The best plan from the start, if there is any. */
  public final Optional<Estimate> fresh(double timeToBeat) {
    return Optional.of(task.depth().estimate(this::best, timeToBeat))
        .filter(plan -> plan.solver() != Solver.NONE);
  }

  /** The best plan if R is that. If none fits the memory, it is the one that comes nearest. */
  final Estimate best(int radius) {
    List<Estimate> all = tops().mapToObj(top -> best(top, radius)).toList();
    List<Estimate> fitting = all.stream().filter(plan -> plan.bytes() <= task.memory()).toList();
    return fitting.isEmpty()
        ? all.stream().reduce(never(), (a, b) -> b.bytes() < a.bytes() ? b : a)
        : task.bestCut(fitting.size(), fitting::get);
  }

  protected final Estimate never() {
    double never = Double.POSITIVE_INFINITY;
    return task.estimate(method, never, never, 1, Solver.NONE);
  }

  protected static Estimate better(Estimate best, Estimate plan) {
    return best.solver() == Solver.NONE || Estimate.PREFERENCE.compare(plan, best) < 0
        ? plan
        : best;
  }

  /** What a plan for that radius takes with as many workers as fit. */
  protected final Estimate estimate(SlabPlan plan, int radius) {
    double slabs = Space.points(part.q, plan.top()) + 1;
    double fitting = Math.floor((task.memory() - plan.sharedBytes()) / (plan.workerBytes() + 1e-9));
    double workers = Math.max(1, Math.min(Math.min(task.threads(), fitting), slabs));
    double rounds = Math.ceil(slabs / Math.min(task.cores(), workers * task.machines()));
    double pages = Buffers.freshSeconds(plan.sharedBytes() + plan.workerBytes());
    return task.estimate(
        method,
        plan.sharedBytes() + workers * plan.workerBytes(),
        plan.setUpSeconds() + pages + rounds * plan.slabSeconds(),
        slabs,
        new SlabSolver(this, plan, radius));
  }
}
