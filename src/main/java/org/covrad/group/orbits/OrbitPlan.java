package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.group.Group;
import org.covrad.group.action.LinearMap;

/** Listing the orbits of one group and then using them: the forecast, and then the work. */
public final class OrbitPlan {
  /** A forecast rests on this many paths through the tree, if there is time for them. */
  private static final int PATHS = 16;

  /** What is built for a forecast is outside the memory budget, and so is some scratch space. */
  private static final double SAMPLE_BYTES = 32 << 20;

  private static final double SCRATCH_BYTES = 2 << 20;

  /** The work goes on to this many times its forecast before it is planned anew. */
  private static final double MARGIN = 2;

  public final Group group;

  private final Section section;
  private final Function<Isometry, LinearMap> action;
  private final DoubleFunction<Forecast> use;
  private final int maxTable;
  private final long memory;
  private final int cores;
  private OrbitTree tree;
  private Forecast listing;

  /** The seconds of the listing that one core spent on the forecast. */
  private double sampled;

  /**
   * Makes no more than a lower bound on the cost.
   *
   * @param action gives an element's matrix on the vectors, of which the group keeps the section
   * @param use gives what it takes to use that many orbits
   */
  public OrbitPlan(
      Section section,
      Function<Isometry, LinearMap> action,
      Group group,
      DoubleFunction<Forecast> use,
      int maxTable,
      Context context) {
    this.section = section;
    this.action = action;
    this.group = group;
    this.use = use;
    this.maxTable = maxTable;
    this.memory = context.memory();
    this.cores = Math.min(context.threads(), Runtime.getRuntime().availableProcessors());
    this.listing = new Forecast(fewestOrbits(), 0, 0);
  }

  /** Whether the sizes of the sections of GF(q)^dimension are within the range of a double. */
  public static boolean takes(int q, int dimension) {
    return Math.pow(q, dimension) <= 0x1p512;
  }

  /** The most points of one table, when all may take that many bytes. */
  public static int maxTable(long memory) {
    return (int) Math.min(1 << 22, (memory + SCRATCH_BYTES) / 64);
  }

  /** No orbit is larger than the group. */
  public double fewestOrbits() {
    return Math.max(1, section.space().size() / group.order().doubleValue());
  }

  /** On all the cores. */
  public double seconds() {
    // The group's chain is built for the forecast, for the proof of its order, and for the root.
    return 3 * group.chainSeconds()
        + sampled
        + (listing.seconds() - sampled + use.apply(listing.orbits()).seconds()) / cores;
  }

  public double bytes() {
    return Math.max(0, listing.bytes() + use.apply(listing.orbits()).bytes() - SCRATCH_BYTES);
  }

  /**
   * Improves the forecast by building some paths of the tree for up to {@code allowed} seconds,
   * unless it has lost already. Returns the seconds that this took.
   */
  public double sample(double timeToBeat, double allowed, Context context) {
    if (seconds() > Math.min(timeToBeat, Limits.MAX_SECONDS) || bytes() > memory) {
      return 0;
    }
    tree = new OrbitTree(section, action, group, maxTable, context);
    Limit limit = Limit.counted(allowed);
    SplittableRandom random = new SplittableRandom(0);
    List<Forecast> paths = new ArrayList<>();
    Consumer<Context> sampling =
        limited -> {
          while (paths.size() < PATHS && !tree.root.isComplete()) {
            paths.add(tree.root.sample(random, limit, limited));
            listing = paths.stream().reduce(Forecast::plus).orElseThrow().times(1.0 / paths.size());
          }
        };
    build(limit, SAMPLE_BYTES, sampling, context.step(1, memory));
    sampled = tree.spent().seconds();
    return sampled;
  }

  /** Works on the tree until it passes a limit. The forecast is then at least what was built. */
  private void build(Limit limit, double room, Consumer<Context> work, Context context) {
    tree.room = room;
    try {
      context.attempt(
          limit,
          limited -> {
            work.accept(limited);
            return tree;
          });
    } catch (Limits.Exceeded full) {
      if (tree.spent().bytes() <= room) {
        throw full;
      }
    }
    Forecast spent = tree.spent();
    listing =
        tree.root.isComplete()
            ? spent.withOrbits((double) tree.root.count())
            : new Forecast(
                listing.orbits(),
                Math.max(listing.seconds(), spent.seconds()),
                Math.max(listing.bytes(), spent.bytes()));
  }

  /**
   * Lists the orbits, and puts a question to the list while their memory is reserved.
   *
   * @param order gives the group's order with proof, which a forecast can do without
   * @param exact whether the orbits must be whole. Without the proof they might be those of
   *     subgroups, which serve a sum over all the points as well, as long as no ladder joins them.
   * @param overseer hears the seconds that are left whenever the work outgrows its forecast. If
   *     memory runs out, it first hears the longest time that a plan may have.
   */
  public <T> T ask(
      Function<Context, BigInteger> order,
      boolean exact,
      BiFunction<OrbitList, Context, T> question,
      DoubleConsumer overseer,
      Context context) {
    tree = tree != null ? tree : new OrbitTree(section, action, group, maxTable, context);
    for (Context rest = context; ; ) {
      double mark = rest.mark();
      double allowed = MARGIN * seconds() * cores + 1;
      double share = listing.seconds() / (seconds() * cores);
      long lease = Math.min(memory, (long) (MARGIN * bytes() + SAMPLE_BYTES));
      try (MemoryBudget.Lease unused = context.reserve(lease)) {
        build(
            Limit.counted(allowed),
            lease + SCRATCH_BYTES,
            limited -> tree.root.complete(limited),
            rest.part(share));
        rest = rest.restSince(mark);
        if (tree.root.isComplete()
            && bytes() <= lease
            && use.apply(listing.orbits()).seconds() <= allowed) {
          SelfCheck.require(
              !(exact || tree.joins) || order.apply(context.part(0)).equals(group.order()),
              "the generators of a group do not give its order");
          return question.apply(tree.root, rest);
        }
      }
      overseer.accept(bytes() > memory ? Limits.MAX_SECONDS : seconds());
      Limits.require("listing the orbits", bytes(), memory, seconds());
    }
  }
}
