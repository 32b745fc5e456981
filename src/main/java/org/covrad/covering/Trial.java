package org.covrad.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.covering.CoverPool.Find;
import org.covrad.group.action.AffineMap;

/** One share of a round's work: walks that start in one of four ways, until the share is spent. */
final class Trial {
  private enum Start {
    NEW_GROUP,
    SHORTER_CODE,
    KNOWN_GROUP,
    CONCATENATION
  }

  private static final int[] NO_POINTS = {};

  final CoverPool pool;

  /** The pools of smaller redundancies. */
  private final List<CoverPool> bases;

  private final Points points;
  private final SingerCycles cycles;
  private final SplittableRandom random;
  private final long budget;
  private final List<Find> finds = new ArrayList<>();
  private final Start start;
  private Cover shortest;
  private Effort effort;
  private RandomGroups groups;

  /** A trial for the first of the pools. */
  Trial(
      List<CoverPool> pools, SingerCycles cycles, int number, int round, SplittableRandom random) {
    this.pool = pools.get(0);
    this.bases = pools.subList(1, pools.size());
    this.points = pool.points;
    this.cycles = cycles;
    this.random = random;
    this.budget = Tuning.TRIAL_EFFORT * round;
    // Half of the trials take a new group, a quarter a known one, and most others a known code.
    this.start =
        number % 16 == 0 && !bases.isEmpty()
            ? Start.CONCATENATION
            : number % 2 == 1 || number % 16 == 0
                ? Start.NEW_GROUP
                : number % 4 == 2 ? Start.KNOWN_GROUP : Start.SHORTER_CODE;
    this.shortest = pool.shortest();
  }

  void run(Effort effort, Context context) {
    this.effort = effort;
    this.groups = new RandomGroups(points, cycles, random, effort, context);
    while (effort.spent() < budget && !isFinished()) {
      switch (start) {
        case NEW_GROUP -> grow(groups.abelian(2 * shortest.length()), Tuning.NEW_GROUP_EXPONENT);
        case KNOWN_GROUP ->
            grow(groups.subgroup(pool.choose(random).generators), Tuning.KNOWN_GROUP_EXPONENT);
        case SHORTER_CODE -> shorten(pool.choose(random));
        case CONCATENATION -> concatenate();
      }
      // A start that leads to no walk must cost something too.
      effort.spend(1000);
    }
  }

  /** The shortest cover of this trial and of the pool. */
  Cover shortest() {
    return shortest;
  }

  boolean isFinished() {
    return shortest.length() <= pool.enough;
  }

  void addFindsToPool() {
    finds.forEach(pool::add);
  }

  private int limit() {
    return shortest.length() - 1 + random.nextInt(2 + (int) (shortest.length() * Tuning.SLACK));
  }

  /** Extends a group until its orbits are long, and walks from nothing under each group. */
  private void grow(List<AffineMap> generators, double exponent) {
    double least = StrictMath.pow(shortest.length(), random.nextDouble(exponent, 1));
    double excess = Tuning.SURPLUS / Math.sqrt(1 - random.nextDouble());
    PointOrbits orbits = new PointOrbits(points, generators, effort);
    if (!isEven(orbits, excess)) {
      return;
    }
    for (int tries = 0;
        tries < Tuning.EXTENSIONS && orbits.longest < 2 * shortest.length();
        tries++) {
      if (tries == 0 && orbits.longest >= least) {
        walk(orbits, NO_POINTS, limit());
      }
      List<AffineMap> larger =
          groups.extension(orbits.generators, 2 * shortest.length() / orbits.longest + 2);
      if (larger != null && !isFinished()) {
        PointOrbits coarser = new PointOrbits(points, larger, effort);
        if (coarser.count < orbits.count && isEven(coarser, 2 * excess)) {
          orbits = coarser;
          if (orbits.longest >= least) {
            walk(orbits, NO_POINTS, limit());
          }
        }
      }
    }
  }

  /** Whether nearly all the orbits are as long as the longest. */
  private boolean isEven(PointOrbits orbits, double excess) {
    return (orbits.count - 3.0) * orbits.longest <= (1 + excess) * points.count;
  }

  private void shorten(Cover cover) {
    List<AffineMap> subgroup = groups.subgroup(cover.generators);
    walk(new PointOrbits(points, subgroup, effort), cover.points, cover.length() - 1);
  }

  private void concatenate() {

    CoverPool base = bases.get(random.nextInt(bases.size()));
    int m = (points.dimension - base.points.dimension) / pool.radius;
    if (base.shortest().length() * points.space.size(m) < shortest.length()) {
      Cover blocks = Concatenation.of(base.shortest(), m, pool.radius, points, cycles, random);
      walk(new PointOrbits(points, blocks.generators, effort), blocks.points, limit());
    }
  }

  /** Most walks are brief and a few are long: the chance of t times the least patience is 1 / t. */
  private void walk(PointOrbits orbits, int[] first, int limit) {
    CoverWalk walk = new CoverWalk(orbits, pool.radius, first, limit, random, effort);
    long least = first.length > 0 ? Tuning.PATIENCE_FROM_CODE : Tuning.PATIENCE;
    long patience =
        Math.min(least * (long) (1 / (1 - random.nextDouble())), 20L * walk.candidateCount());
    try {
      for (long idle = 0; walk.best() == null || walk.best().length() > pool.enough; ) {
        boolean close = walk.fewestUncovered() <= 2 + orbits.count * Tuning.CLOSE_SHARE;
        boolean overdue = idle >= Tuning.PATIENCE && effort.spent() > 2 * budget;
        if (overdue || idle >= patience * (close ? Tuning.CLOSE_PATIENCE : 1)) {
          break;
        }
        idle = walk.step() ? 0 : idle + 1;
      }
    } finally {
      Cover cover = walk.best();
      if (cover != null) {
        finds.add(new Find(cover, orbits.count));
        shortest = cover.length() < shortest.length() ? cover : shortest;
      }
    }
  }
}
