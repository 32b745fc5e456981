package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;
import org.covrad.group.Group;
import org.covrad.group.RandomProducts;
import org.covrad.group.Subgroups;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.WideSpace;

/** Looks for the subgroup and the invariant subspace that make the least work. */
final class SplitSearch {
  /** The search goes on for these shares of its best time so far, and of the time to beat. */
  private static final double SHARE = 0.12;

  private static final double LOSING_SHARE = 0.03;
  private static final double MOST_SECONDS = 20;

  /** The limit while no plan would end within a day, so that a refusal comes soon. */
  private static final double BLIND_SECONDS = 0.25;

  private static final double DAY = 86400;

  /** A split within this factor of the fewest cells that the group could leave ends the search. */
  private static final double NEAR_ENOUGH = 2.5;

  /** The first tries need no chain, which is dear for a long code, and take few generators. */
  private static final int FEW_GENERATORS = 4;

  private static final int STALE_ATTEMPTS = 300;

  /** About the products of maps in one proposal of a subgroup. */
  private static final int PROPOSAL_PRODUCTS = 300;

  private static final int SAMPLES = 12;

  private final Task task;
  private final Part part;
  private final int length;
  private final Action action;
  private final Function<Work, Estimate> costs;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Context context;

  /** The best split so far, with its cost and its group. */
  private Work best;

  private Estimate cost;
  private List<Isometry> subgroup = List.of();

  /** The counted seconds of the present search so far. */
  private double spent;

  private int attempts;
  private int improvedAt;

  SplitSearch(Task task, Extension extension, Function<Work, Estimate> costs, Context context) {
    this.task = task;
    this.part = task.part();
    this.length = extension.code.n;
    this.action = new Action(part, extension);
    this.costs = costs;
    this.context = context;
  }

  /** The seconds of the best split so far, if it is feasible. */
  double seconds() {
    return cost != null && cost.feasible() ? cost.seconds() : Double.POSITIVE_INFINITY;
  }

  Optional<Work> best() {
    return Optional.ofNullable(best);
  }

  /** The group of the best split. */
  Group group() {
    return new Group(part.space.field, length, subgroup);
  }

  /** Tries the group and then some of its subgroups, for a share of the time that is at stake. */
  void search(List<Isometry> generators, double timeToBeat) {
    spent = 0;
    Group group = new Group(part.space.field, length, generators);
    boolean few = generators.size() <= FEW_GENERATORS;
    attempt(
        few ? generators : RandomProducts.few(generators, FEW_GENERATORS - 1, random), part.r / 2);
    Subgroups subgroups = new Subgroups(group, random);
    if (best == null || spent < allowance(timeToBeat)) {
      // Where a group keeps no useful subspace, the stabiliser of a position most often does.
      attempt(subgroups.stabiliser(generators, 1), part.r / 2);
    }
    if (spent + group.chainSeconds() > allowance(timeToBeat)) {
      return;
    }
    attempt(group.generators(), part.r / 2);
    // No subgroup leaves fewer cells on a side than the whole group would if it acted freely.
    double fewest = Math.pow(part.q, part.r) / group.order().doubleValue();
    while (Step.LOOKUP.seconds(3 * fewest) < timeToBeat * task.cores()
        && (best == null || best.cells() > NEAR_ENOUGH * 2 * fewest)
        // The longer the best split has stood, the less a better one is to be hoped for.
        && (attempts <= STALE_ATTEMPTS + 4 * improvedAt || seconds() >= 100)
        && spent < allowance(timeToBeat)) {
      attempt(
          subgroups.propose(subgroup), part.r / 2 + random.nextInt(-part.r / 6, part.r / 6 + 1));
    }
  }

  private double allowance(double timeToBeat) {
    if (Math.min(timeToBeat, seconds()) > DAY) {
      return BLIND_SECONDS;
    }
    return Math.min(MOST_SECONDS, Math.min(SHARE * seconds(), LOSING_SHARE * timeToBeat));
  }

  /** Tries what the maps generate with the scalars, on subspaces near that rank. */
  void attempt(List<Isometry> maps, int rank) {
    context.checkCancelled();
    attempts++;
    List<LinearMap> generators = action.matrices(maps);
    List<LinearMap> samples = RandomProducts.few(generators, SAMPLES, random);
    int m = part.space.field.m;
    UnaryOperator<List<LinearMap>> linear =
        all -> all.stream().map(map -> map.block(0, part.r * m)).toList();
    MeatAxe axe = new MeatAxe(linear.apply(generators), linear.apply(samples), random);
    spent +=
        PROPOSAL_PRODUCTS * Isometry.productSeconds(part.space.field, length)
            + MeatAxe.seconds(samples.get(0).to, generators.size());
    // The scalars make every invariant subspace one over GF(q).
    for (Echelon outer : axe.around(rank * m)) {
      int inner = part.r - outer.rank() / m;
      // Even with a single orbit on each side, a lopsided split has both sides to walk.
      double points = (double) part.space.size(Math.max(inner, part.r - inner));
      if (Split.fits(part, inner) && Step.LOOKUP.seconds(4 * points) < seconds()) {
        LinearMap from = basis(outer, samples.get(0).to.withDimension(part.r * m));
        LinearMap to = from.inverse(context);
        List<LinearMap> own = generators.stream().map(map -> from.then(map).then(to)).toList();
        consider(maps, new Split(part, inner, from, own));
      }
    }
  }

  /** A basis of the syndromes over GF(q) that ends with one of the subspace. */
  private LinearMap basis(Echelon outer, WideSpace space) {
    int m = part.space.field.m;
    long[] vectors = new long[part.r];
    // A subspace over GF(q) has pivots at all the digits of a coordinate, or at none.
    for (int i = 0, front = 0, back = part.r; i < part.r; i++) {
      long[] rest = outer.reduce(space.unit(i * m));
      if (space.digit(rest, i * m) != 0) {
        vectors[front++] = part.space.size(i);
      } else {
        vectors[--back] = space.number(space.addMultiple(space.unit(i * m), space.p - 1, rest));
      }
    }
    return Split.basis(part, vectors);
  }

  /** Puts the element with the longest cycles first. If that is a generator, it saves one. */
  private Split withLongCycles(Split split, Survey survey) {
    List<LinearMap> elements = RandomProducts.few(split.generators, SAMPLES, random);
    List<LinearMap> generators = new ArrayList<>(split.generators);
    LinearMap first = null;
    int longest = 0;
    for (LinearMap map : Stream.concat(generators.stream(), elements.stream()).toList()) {
      int cycle = survey.cycle(split.onRows(map));
      first = cycle > longest ? map : first;
      longest = Math.max(longest, cycle);
    }
    generators.remove(first);
    generators.add(0, first);
    return new Split(part, split.inner, split.basis, generators);
  }

  /** The best of many rough estimates is likely to be a lucky one, and gets a closer look. */
  private void consider(List<Isometry> maps, Split found) {
    Survey survey = new Survey(random);
    Split split = withLongCycles(found, survey);
    if (isBetter(survey.work(task, split, 2))) {
      Work close = survey.work(task, split, 8);
      if (isBetter(close)) {
        improvedAt = best == null || close.cells() < 0.8 * best.cells() ? attempts : improvedAt;
        best = close;
        cost = costs.apply(close);
        subgroup = maps;
      }
    }
    spent += survey.seconds;
  }

  private boolean isBetter(Work work) {
    return best == null || Estimate.PREFERENCE.compare(costs.apply(work), cost) < 0;
  }
}
