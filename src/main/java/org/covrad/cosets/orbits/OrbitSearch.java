package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.slabs.Slabs;
import org.covrad.group.Group;

/** Listing and weighing the orbits of one code under one group: the plan, and then the work. */
final class OrbitSearch {
  /** A plan rests on this many paths through the tree, if they fit its share of the time. */
  private static final int PATHS = 8;

  private static final double SAMPLE_SHARE = 0.03;
  private static final double MOST_SAMPLE_SECONDS = 0.5;

  /** What is built for a plan is outside the memory budget. */
  private static final double SAMPLE_BYTES = 32 << 20;

  /** The work goes on to this many times its forecast before it is planned anew. */
  private static final double MARGIN = 2;

  private final SystematicCode code;
  private final Group group;
  private final Function<Context, BigInteger> provedOrder;
  private final OrbitCosts costs;
  private final Slabs slabs;
  private final long memory;
  private final int cores;
  private final int maxTable;
  private OrbitTree tree;
  private Forecast forecast;

  /**
   * Makes no more than a lower bound on the cost.
   *
   * @param provedOrder gives the group's order with proof, which a plan can do without
   */
  OrbitSearch(
      SystematicCode code,
      Group group,
      Function<Context, BigInteger> provedOrder,
      Slabs slabs,
      int maxTable,
      Context context) {
    this.code = code;
    this.group = group;
    this.provedOrder = provedOrder;
    this.costs = new OrbitCosts(code, group.order());
    this.slabs = slabs;
    this.memory = context.memory();
    this.cores = Math.min(context.threads(), Runtime.getRuntime().availableProcessors());
    this.maxTable = maxTable;
    this.forecast = new Forecast(fewestOrbits(), 0, 0);
  }

  /** Whether the sizes of a code's sections and groups are within the range of a double. */
  static boolean takes(int q, int r) {
    return Math.pow(q, r) <= 0x1p512;
  }

  /** Improves the forecast by building some paths of the tree, unless it has lost already. */
  void sample(double timeToBeat, Context context) {
    if (seconds() > Math.min(timeToBeat, Limits.MAX_SECONDS) || bytes() > memory) {
      return;
    }
    Context single = context.step(1, memory);
    begin(single);
    // With this many orbits, most are regular, and the transform under the group usually wins.
    boolean many = 8 * fewestOrbits() > Math.pow(code.field.q, code.r / 2.0);
    double stake = many ? Math.min(timeToBeat, seconds() / 6) : timeToBeat;
    tree.meter.allow(Math.min(MOST_SAMPLE_SECONDS, SAMPLE_SHARE * stake), SAMPLE_BYTES);
    SplittableRandom random = new SplittableRandom(0);
    try {
      for (int path = 0; path < PATHS; path++) {
        tree.root.sample(random, single);
      }
    } catch (WorkMeter.Overrun e) {
      // The forecast rests on what there is.
    }
    forecast = tree.root.forecast();
  }

  private void begin(Context context) {
    if (tree == null) {
      tree = new OrbitTree(code, group, maxTable, context);
    }
  }

  /** No orbit is larger than the group. */
  double fewestOrbits() {
    return Math.max(1, Math.pow(code.field.q, code.r) / group.order().doubleValue());
  }

  double seconds() {
    return OrbitCosts.START_SECONDS + work() / cores;
  }

  private double work() {
    return forecast.seconds() + costs.weighingSeconds(forecast.orbits());
  }

  double bytes() {
    return Math.max(
        0, forecast.bytes() + forecast.orbits() * orbitBytes() - OrbitCosts.SCRATCH_BYTES);
  }

  private double orbitBytes() {
    return OrbitCosts.ORBIT_BYTES + (slabs.recorded() ? OrbitCosts.RECORDED_ORBIT_BYTES : 0);
  }

  /**
   * Lists and weighs the orbits, and puts a question to the result.
   *
   * @param section begins the names of the checkpoint's sections
   * @param overseer hears the seconds that are left whenever the work outgrows its forecast. If
   *     memory runs out, it first hears the longest time that a plan may have.
   */
  <T> T ask(
      String section,
      Function<WeighedOrbits, T> question,
      DoubleConsumer overseer,
      Context context) {
    if (!provedOrder.apply(context.part(0)).equals(group.order())) {
      throw new IllegalStateException("the random stabiliser chain missed a part of the group");
    }
    begin(context);
    for (Context rest = context; ; ) {
      double mark = rest.mark();
      long lease = Math.min(memory, (long) (MARGIN * bytes()));
      double room = (double) lease + OrbitCosts.SCRATCH_BYTES;
      try (MemoryBudget.Lease unused = context.reserve(lease)) {
        tree.meter.report(rest, work());
        tree.meter.allow(MARGIN * work() + 1, room);
        tree.root.complete(context);
        double orbits = (double) tree.root.count();
        if (tree.meter.affords(costs.weighingSeconds(orbits))
            && tree.meter.bytes() + orbits * orbitBytes() <= room) {
          tree.meter.allow(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
          return question.apply(new WeighedOrbits(tree, slabs, section, context));
        }
      } catch (WorkMeter.Overrun e) {
        // The tree keeps what was built.
      }
      replan(overseer);
      rest = rest.restSince(mark);
    }
  }

  private void replan(DoubleConsumer overseer) {
    Forecast seen = tree.root.forecast();
    forecast =
        new Forecast(
            seen.orbits(),
            Math.max(seen.seconds(), tree.meter.seconds()),
            Math.max(seen.bytes(), tree.meter.bytes()));
    overseer.accept(bytes() > memory ? Limits.MAX_SECONDS : seconds());
    Limits.require("listing the orbits of the cosets", bytes(), memory, seconds());
  }
}
