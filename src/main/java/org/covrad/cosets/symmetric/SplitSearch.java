package org.covrad.cosets.symmetric;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;
import org.covrad.group.Group;
import org.covrad.group.RandomProducts;
import org.covrad.group.Subgroups;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.Subspace;

/** Looks for the subgroup and the invariant subspace that make the least work. */
final class SplitSearch {
  /** The search goes on for these shares of its best time so far, and of the time to beat. */
  private static final double SHARE = 0.12;

  private static final double LOSING_SHARE = 0.03;

  /** A split within this factor of the fewest cells that the group could leave ends the search. */
  private static final double NEAR_ENOUGH = 2.5;

  private static final double MOST_SECONDS = 20;

  /** The limit while no plan would end within a day, so that a refusal comes soon. */
  private static final double BLIND_SECONDS = 0.25;

  /** The first try needs no chain, which is dear for a long code, and takes so many generators. */
  private static final int FEW_GENERATORS = 4;

  private static final int STALE_ATTEMPTS = 300;

  /** About the products of maps in one proposal of a subgroup. */
  private static final int PROPOSAL_PRODUCTS = 300;

  private static final double DAY = 86400;

  private final Task task;
  private final Part part;
  private final Action action;
  private final Function<Work, Estimate> costs;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Context context;
  private Estimate cost;
  private Survey best;
  private Work work;

  /** The counted seconds of the present search so far. */
  private double spent;

  private int attempts;
  private int improvedAt;
  private List<Isometry> subgroup = List.of();

  SplitSearch(Task task, Action action, Function<Work, Estimate> costs, Context context) {
    this.task = task;
    this.part = task.part();
    this.action = action;
    this.costs = costs;
    this.context = context;
  }

  /** The seconds of the best split so far, if it is feasible. */
  double seconds() {
    return cost != null && cost.feasible() ? cost.seconds() : Double.POSITIVE_INFINITY;
  }

  /** The work of the best split, if there is one. */
  Optional<Work> work() {
    return Optional.ofNullable(work);
  }

  Split split() {
    return best.split(context);
  }

  /** The group of the best split. */
  Group group() {
    return new Group(action.code.field, action.code.n, subgroup);
  }

  /** Tries the group and then some of its subgroups, for a share of the time that is at stake. */
  void search(List<Isometry> generators, double timeToBeat) {
    spent = 0;
    Group group = new Group(action.code.field, action.code.n, generators);
    boolean few = generators.size() <= FEW_GENERATORS;
    attempt(
        few ? generators : RandomProducts.few(generators, FEW_GENERATORS - 1, random), part.r / 2);
    if (spent + group.chainSeconds() > allowance(timeToBeat)) {
      return;
    }
    attempt(group.generators(), part.r / 2);
    Subgroups subgroups = new Subgroups(group, random);
    // No subgroup leaves fewer cells on a side than the whole group would if it acted freely.
    double fewest = Math.pow(part.q, part.r) / group.order().doubleValue();
    while (Step.LOOKUP.seconds(3 * fewest) < timeToBeat * task.cores()
        && (work == null || work.cells() > NEAR_ENOUGH * 2 * fewest)
        && !isStale()
        && spent < allowance(timeToBeat)) {
      int rank = part.r / 2 + random.nextInt(-part.r / 6, part.r / 6 + 1);
      attempt(subgroups.propose(subgroup), rank);
    }
  }

  /** The longer the best split has stood, the less a better one is to be hoped for. */
  private boolean isStale() {
    return attempts > STALE_ATTEMPTS + 4 * improvedAt && seconds() < 100;
  }

  private double allowance(double timeToBeat) {
    if (Math.min(timeToBeat, seconds()) > DAY) {
      return BLIND_SECONDS;
    }
    return Math.min(MOST_SECONDS, Math.min(SHARE * seconds(), LOSING_SHARE * timeToBeat));
  }

  /** With no group but the scalars, every subspace is invariant. */
  void tryScalars() {
    Subgroup scalars = subgroup(List.of());
    for (int rank = 1; rank < part.r; rank++) {
      if (Split.fits(part, rank)) {
        consider(List.of(), scalars, Subspace.ofUnits(scalars.space(), rank * part.space.field.m));
      }
    }
  }

  /** Tries one subgroup, on subspaces near that rank. */
  void attempt(List<Isometry> generators, int rank) {
    context.checkCancelled();
    attempts++;
    Subgroup group = subgroup(generators);
    spent +=
        PROPOSAL_PRODUCTS * Isometry.productSeconds(part.space.field, part.n())
            + MeatAxe.seconds(group.space(), generators.size());
    int m = part.space.field.m;
    for (Subspace outer : group.subspacesAround(rank * m, random)) {
      int outerRank = outer.rank() / m;
      // Even with a single orbit on each side, a lopsided split has both sides to walk.
      if (Split.fits(part, outerRank)
          && new Work(task, part.r - outerRank, 1, 1, 1 << 10, 1).setUpSeconds() < seconds()) {
        consider(generators, group, outer);
      }
    }
  }

  private Subgroup subgroup(List<Isometry> generators) {
    return new Subgroup(action.onSyndromes(generators), random);
  }

  private void consider(List<Isometry> generators, Subgroup group, Subspace outer) {
    Survey survey = new Survey(task, group, outer, random, context);
    if (isBetter(costs.apply(survey.roughly()))) {
      Work close = survey.closely();
      Estimate estimate = costs.apply(close);
      if (isBetter(estimate)) {
        cost = estimate;
        best = survey;
        improvedAt = work == null || close.cells() < 0.8 * work.cells() ? attempts : improvedAt;
        work = close;
        subgroup = generators;
      }
    }
    spent += survey.seconds();
  }

  private boolean isBetter(Estimate estimate) {
    return cost == null || Estimate.PREFERENCE.compare(estimate, cost) < 0;
  }
}
