package org.covrad.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.covrad.code.Structure;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.Depth;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.LeaderCounts;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.WeightTable;
import org.covrad.cosets.bounds.BoundsMethod;
import org.covrad.cosets.bounds.RadiusBounds;
import org.covrad.cosets.decode.Decoder;
import org.covrad.cosets.decode.DeepClasses;
import org.covrad.cosets.orbits.OrbitClasses;

/**
 * The questions on a code's cosets. A code is a direct sum of parts, whose radii add and whose
 * distributions convolve. Every part is planned, and may be refused, before any is started.
 */
public final class Cosets {
  private final SystematicCode code;
  private final Structure structure;
  private final Planner planner;
  private final Slabs slabs;

  Cosets(Structure structure, Request request) {
    this.structure = structure;
    this.code = structure.code;
    this.planner = new Planner(request);
    this.slabs = request.slabs();
  }

  /** The planned work on all the parts. */
  private final class Work {
    final DirectSum sum;
    final List<PartRun> runs = new ArrayList<>();
    final long memory;
    final String what;
    Estimate total = planner.nothing();

    /** {@code what} names the question in a refusal. */
    Work(String what, Goal goal, Context context) {
      this.what = what;
      sum = new DirectSum(code, goal != Goal.TABLE, context);
      SlabRunner runner = slabs.runner();
      memory = runner.memory(context);
      int cores = runner.cores(context);
      int machines = runner.machines();
      int threads = runner.threads(context);
      for (Part part : sum.parts) {
        String name = "part " + runs.size();
        boolean searches = total.feasible();
        Function<Depth, Task> tasks =
            depth ->
                new Task(
                    structure,
                    planner.isForced(),
                    searches,
                    part,
                    depth,
                    name,
                    goal,
                    slabs,
                    memory,
                    cores,
                    machines,
                    threads);
        PartRun run = new PartRun(part, tasks, planner, context);
        runs.add(run);
        total = total.then(run.plan());
      }
    }

    Work require() {
      runs.forEach(run -> run.require(what));
      Limits.require(planner.refused(what), total.bytes(), memory, total.seconds());
      return this;
    }

    /** Puts a question to one part, as its share of the whole work. */
    <T> T ask(PartRun run, Context context, BiFunction<Solver, Context, T> question) {
      double share = total.seconds() > 0 ? run.plan().seconds() / total.seconds() : 0;
      return run.ask(what, context.part(share), question);
    }
  }

  /** The plan for {@link #radius}. It takes no time just if no method would run. */
  public Estimate estimate(Context context) {
    Work work = new Work("the plan", Goal.RADIUS, context);
    // Splitting and planning read each entry several times, which counts on a long code.
    return work.runs.isEmpty()
        ? work.total
        : work.total.after(Step.CALL.seconds(3.0 * code.k * code.r));
  }

  public int radius(int hint, Context context) {
    Work work = new Work("the covering radius", Goal.RADIUS, context).require();
    int radius = work.sum.singles.length;
    for (PartRun run : work.runs) {
      // What the other parts cannot account for of the hint on the whole radius.
      int own = hint - (code.r - run.part.r);
      radius += work.ask(run, context, (solver, share) -> solver.radius(own, share));
    }
    return radius;
  }

  /** Whether R is at most {@code radius}. Only the costliest part can stop early. */
  public boolean covers(int radius, Context context) {
    if (radius >= code.r || radius < SphereCovering.radius(code.field.q, code.n, code.r)) {
      return radius >= code.r;
    }
    Work work = new Work("the covering test", Goal.RADIUS, context);
    double seconds = work.total.feasible() ? work.total.seconds() : Double.POSITIVE_INFINITY;
    if (!planner.isForced() && BoundsMethod.budget(seconds) > 0) {
      Optional<Boolean> decided =
          RadiusBounds.deciding(
                  code, List.of(), radius, BoundsMethod.budget(seconds) / 2, context.part(0))
              .decide(radius);
      if (decided.isPresent()) {
        return decided.get();
      }
    }
    work.runs.sort((a, b) -> Double.compare(a.plan().seconds(), b.plan().seconds()));
    int lower = work.sum.singles.length;
    int upper = code.r;
    for (Part part : work.sum.parts) {
      lower += part.leastRadius();
    }
    for (int i = 0; lower <= radius && radius < upper; i++) {
      work.require();
      PartRun run = work.runs.get(i);
      if (i == work.runs.size() - 1) {
        int own = radius - (upper - run.part.r);
        return work.ask(run, context, (solver, share) -> solver.covers(own, share));
      }
      int exact = work.ask(run, context, (solver, share) -> solver.radius(0, share));
      lower += exact - run.part.leastRadius();
      upper += exact - run.part.r;
    }
    return radius >= upper;
  }

  public List<BigInteger> distribution(Context context) {
    Work work = new Work("the coset-leader distribution", Goal.DISTRIBUTION, context).require();
    LeaderCounts.requireRoom(code);
    List<List<BigInteger>> parts = new ArrayList<>();
    for (PartRun run : work.runs) {
      parts.add(LeaderCounts.checked(run.part, work.ask(run, context, Solver::distribution)));
    }
    return LeaderCounts.convolve(code.field.q, work.sum.singles.length, parts, context);
  }

  /** A leader of a coset of weight R. */
  public int[] deepHole(Context context) {
    Work work = new Work("a deep hole", Goal.HOLE, context).require();
    int[] word = new int[code.n];
    for (int row : work.sum.singles) {
      word[code.checkPosition(row)] = 1;
    }
    for (PartRun run : work.runs) {
      work.ask(run, context, (solver, share) -> solver.deepHole(word, share));
    }
    return word;
  }

  /** The orbits of all the cosets under the scalars and the maps, which are automorphisms. */
  public List<CosetOrbit> classes(List<Isometry> maps, Context context) {
    if (planner.isForced() && !planner.isForcedTo(Method.ORBITS)) {
      throw new IllegalArgumentException(
          "only the algorithm 'orbits' sorts all cosets into classes");
    }
    List<CosetOrbit> classes = new OrbitClasses(code, maps, slabs, context).all(context);
    BigCounts.withTotal(classes.stream().map(CosetOrbit::cosets).toList(), code.field.q, code.r);
    return classes;
  }

  /**
   * The same for the deepest cosets alone, which can also be listed and then sorted into orbits.
   */
  public List<CosetOrbit> deepHoleClasses(List<Isometry> maps, Context context) {
    if (planner.isForcedTo(Method.ORBITS)) {
      return new OrbitClasses(code, maps, slabs, context).deepest(context);
    }
    Work work = new Work("the list of deep holes", Goal.HOLES, context);
    boolean free = !planner.isForced() && !maps.isEmpty();
    double listing = work.total.feasible() ? work.total.seconds() : Double.POSITIVE_INFINITY;
    Optional<OrbitClasses> orbits =
        free && listing > Task.BRIEF_SECONDS ? byOrbits(maps, listing, context) : Optional.empty();
    double mark = context.mark();
    try {
      return orbits.isPresent()
          ? orbits.get().deepest(context)
          : byListing(work.require(), maps, context);
    } catch (Limits.Exceeded refusal) {
      // Only a run shows that there are too many deepest cosets to list.
      if (!free || orbits.isPresent() || !work.total.feasible()) {
        throw refusal;
      }
      return byOrbits(maps, Limits.MAX_SECONDS, context)
          .orElseThrow(() -> refusal)
          .deepest(context.restSince(mark));
    }
  }

  private Optional<OrbitClasses> byOrbits(List<Isometry> maps, double timeToBeat, Context context) {
    try {
      return Optional.of(new OrbitClasses(code, maps, slabs, context))
          .filter(orbits -> orbits.seconds(context) < Math.min(timeToBeat, Limits.MAX_SECONDS));
    } catch (Limits.Exceeded unsuited) {
      return Optional.empty();
    }
  }

  private List<CosetOrbit> byListing(Work work, List<Isometry> maps, Context context) {
    List<PointSet> points = new ArrayList<>();
    int[] radii = new int[work.runs.size()];
    for (int i = 0; i < radii.length; i++) {
      PartRun run = work.runs.get(i);
      PointSet own = new PointSet(run.part.space);
      radii[i] = work.ask(run, context.part(0.9), (solver, share) -> solver.deepest(own, share));
      points.add(own);
    }
    return new DeepClasses(code, work.sum, points, radii).orbits(maps, context.part(0.1));
  }

  /** The estimated seconds for {@link #decoder}, which are infinite if it does not fit. */
  double tableSeconds(Context context) {
    Estimate total = new Work("the coset table", Goal.TABLE, context).total;
    return total.feasible() ? total.seconds() : Double.POSITIVE_INFINITY;
  }

  /** The tables of all the parts. They hold their memory until the decoder's lease is closed. */
  public Decoder decoder(Context context) {
    Work work = new Work("the coset table", Goal.TABLE, context).require();
    double kept = 0;
    double passing = 0;
    for (PartRun run : work.runs) {
      double table = Math.min(run.plan().bytes(), run.plan().solver().tableBytes());
      kept += table;
      passing = Math.max(passing, Double.isInfinite(table) ? 0 : run.plan().bytes() - table);
    }
    Limits.require(work.what, kept + passing, context.memory(), work.total.seconds());
    MemoryBudget.Lease lease = context.reserve((long) (kept + passing));
    try {
      List<WeightTable> tables = new ArrayList<>();
      for (PartRun run : work.runs) {
        tables.add(work.ask(run, context, Solver::table));
      }
      lease.pin((long) kept);
      return new Decoder(code, work.sum, tables, lease);
    } catch (RuntimeException | Error e) {
      lease.close();
      throw e;
    }
  }
}
