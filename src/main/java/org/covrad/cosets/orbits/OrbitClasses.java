package org.covrad.cosets.orbits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.Restriction;
import org.covrad.group.Group;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.OrbitPlan;
import org.covrad.group.orbits.OrbitTree;

/**
 * The classes of a whole code's cosets under the scalars and some automorphisms. The code is not
 * split, since a map may exchange its summands. It only loses its zero and repeated columns, whose
 * permutations move no coset.
 */
public final class OrbitClasses {
  private static final String SECTION = "classes";

  private final int n;
  private final Restriction distinct;
  private final SyndromeAction action;
  private final Slabs slabs;
  private final OrbitPlan search;

  /**
   * Plans the work.
   *
   * @throws Limits.Exceeded if the method cannot take such a code or group at all
   */
  public OrbitClasses(SystematicCode code, List<Isometry> maps, Slabs slabs, Context context) {
    this(code, maps, slabs, OrbitPlan.maxTable(context.memory()), context);
  }

  OrbitClasses(
      SystematicCode code, List<Isometry> maps, Slabs slabs, int maxTable, Context context) {
    if (!OrbitPlan.takes(code.field.q, code.r)) {
      throw refusal("the code has more than 2^512 cosets, the limit", context);
    }
    this.n = code.n;
    this.distinct = Restriction.toDistinctColumns(code, context);
    SystematicCode own = distinct.code(context);
    Group group =
        new Group(
            own.field,
            own.n,
            maps.stream().map(map -> distinct.restrict(map).orElseThrow()).toList());
    if (group.isTruncated()) {
      throw refusal("the group's stabiliser chain is too long; a subgroup may do", context);
    }
    this.action = new SyndromeAction(own);
    this.slabs = slabs;
    this.search = WeighedOrbits.plan(action, group, slabs, maxTable, context);
    search.sample(Double.POSITIVE_INFINITY, OrbitsMethod.SAMPLE_SECONDS, context);
  }

  private static Limits.Exceeded refusal(String reason, Context context) {
    return new Limits.Exceeded(
        "the classes of cosets cannot be listed: " + reason, 0, context.memory(), Double.NaN);
  }

  /** The estimated time of {@link #deepest}, which is infinite if memory is short. */
  public double seconds(Context context) {
    return search.bytes() > context.memory() ? Double.POSITIVE_INFINITY : search.seconds();
  }

  /** All the classes, by rising weight and then size. */
  public List<CosetOrbit> all(Context context) {
    requireRoom(search.fewestOrbits());
    return classes(true, context);
  }

  /** The classes of the cosets of weight R. */
  public List<CosetOrbit> deepest(Context context) {
    return classes(false, context);
  }

  private List<CosetOrbit> classes(boolean all, Context context) {
    String what = all ? "the list of classes of cosets" : "the list of deep holes";
    Limits.require(what, search.bytes(), context.memory(), search.seconds());
    double leaders = all ? 0.5 : 0.05;
    return search.ask(
        step -> search.group.exactOrder(action.code, step),
        /* exact= */ true,
        (orbits, rest) -> {
          WeighedOrbits weights = new WeighedOrbits(action, orbits, slabs, SECTION, rest);
          return classes(weights, all ? 0 : weights.radius(), context.part(leaders));
        },
        secondsLeft -> {},
        context.part(1 - leaders));
  }

  private List<CosetOrbit> classes(WeighedOrbits weights, int lightest, Context context) {
    Supplier<LongStream> wanted =
        () ->
            LongStream.range(0, weights.orbits.count()).filter(i -> weights.weight(i) >= lightest);
    requireRoom((double) wanted.get().count());
    long[] orbits = wanted.get().toArray();
    CosetOrbit[] classes = new CosetOrbit[orbits.length];
    context.forEach(
        orbits.length,
        () ->
            i -> {
              int[] leader =
                  weights.leader(weights.orbits.representative(orbits[(int) i]), context);
              classes[(int) i] =
                  new CosetOrbit(distinct.padded(leader), weights.orbits.size(orbits[(int) i]));
            });
    // The numbering of the orbits depends on the sizes of the tables, and this order does not.
    return Arrays.stream(classes)
        .sorted(Comparator.comparingInt(CosetOrbit::weight).thenComparing(CosetOrbit::cosets))
        .toList();
  }

  private void requireRoom(double classes) {
    Limits.requireHeap("the list of classes of cosets", 2 * classes * (4.0 * n + 120));
    OrbitTree.requireIndexable((long) classes);
  }
}
