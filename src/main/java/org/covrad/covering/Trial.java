package org.covrad.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.covering.CoverPool.Find;
import org.covrad.group.action.AffineMap;

/** One share of a round's work: one move, made again and again until the share is spent. */
final class Trial {
  /** The ways to a cover, with their parts of a pool's work. */
  enum Move {
    NEW_GROUP(9.0 / 16),
    KNOWN_GROUP(4.0 / 16),
    SHORTER_CODE(3.0 / 16),
    /** A walk that changes only the columns of a lift whose top is zero. */
    TRIM(1.0 / 3),
    LIFT(1);

    final double weight;

    Move(double weight) {
      this.weight = weight;
    }

    /** Whether it is a walk among all points. */
    boolean isFree() {
      return this != TRIM && this != LIFT;
    }
  }

  private static final long[] NO_POINTS = {};

  final Schedule.Source source;
  final List<Find> finds = new ArrayList<>();

  /** What the schedule has charged for it in advance. */
  final double advance;

  private final CoverPool pool;
  private final Points points;
  private final SingerCycles cycles;
  private final long seed;

  /** Counted seconds. The trial's choices depend on that count, never on the clock. */
  private final double budget;

  private Limit work;
  private Context context;
  private SplittableRandom random;
  private Cover shortest;
  private RandomGroups groups;

  Trial(Schedule.Source source, SingerCycles cycles, double budget, double advance, long seed) {
    this.source = source;
    this.pool = source.pool;
    this.points = pool.points;
    this.cycles = cycles;
    this.budget = Math.max(budget, source.least);
    this.advance = advance;
    this.seed = seed;
    this.shortest = pool.shortest();
  }

  /** Runs it from its start. It keeps its finds if it is cancelled. */
  void run(Context outer) {
    finds.clear();
    shortest = pool.shortest();
    random = new SplittableRandom(seed);
    // A walk ends itself, since it gains nothing until it has a cover.
    boolean lifts = source.move == Move.LIFT;
    work = Limit.counted(lifts ? Tuning.OVERRUN * budget : Double.POSITIVE_INFINITY);
    outer.attempt(work, this::makeMoves);
  }

  private boolean makeMoves(Context within) {
    context = within;
    groups = points == null ? null : new RandomGroups(points, cycles, random, context);
    while (spent() < budget && !isFinished()) {
      switch (source.move) {
        case NEW_GROUP -> grow(groups.abelian(2 * shortest.length()), Tuning.NEW_GROUP_EXPONENT);
        case KNOWN_GROUP ->
            grow(groups.subgroup(pool.choose(random).generators), Tuning.KNOWN_GROUP_EXPONENT);
        case SHORTER_CODE -> shorten(pool.choose(random), 0);
        case TRIM -> trim(favourite(pool));
        case LIFT -> lift(source.bases);
      }
      // A move that leads nowhere must cost something too.
      context.spend(source.move.isFree() ? Step.LOOKUP.seconds(1000) : budget / 32);
    }
    return isFinished();
  }

  /** The counted seconds of its run. */
  double spent() {
    return work.spent();
  }

  /** The shortest cover of this trial and of the pool. */
  Cover shortest() {
    return shortest;
  }

  boolean isFinished() {
    return shortest.length() <= pool.enough;
  }

  /** Most searches are brief and a few are long: the chance of t or more is 1 / t. */
  static long patience(SplittableRandom random) {
    return (long) (1 / (1 - random.nextDouble()));
  }

  private int limit() {
    return shortest.length() - 1 + random.nextInt(2 + (int) (shortest.length() * Tuning.SLACK));
  }

  /** Extends a group until its orbits are long, and walks from nothing under each group. */
  private void grow(List<AffineMap> generators, double exponent) {
    double least = StrictMath.pow(shortest.length(), random.nextDouble(exponent, 1));
    double excess = Tuning.SURPLUS / Math.sqrt(1 - random.nextDouble());
    PointOrbits orbits = new PointOrbits(points, generators, context);
    if (!isEven(orbits, excess)) {
      return;
    }
    for (int tries = 0;
        tries < Tuning.EXTENSIONS && orbits.longest < 2 * shortest.length();
        tries++) {
      if (tries == 0 && orbits.longest >= least) {
        walk(orbits, NO_POINTS, 0, limit());
      }
      List<AffineMap> larger =
          groups.extension(orbits.generators, 2 * shortest.length() / orbits.longest + 2);
      if (larger != null && !isFinished()) {
        PointOrbits coarser = new PointOrbits(points, larger, context);
        if (coarser.count < orbits.count && isEven(coarser, 2 * excess)) {
          orbits = coarser;
          if (orbits.longest >= least) {
            walk(orbits, NO_POINTS, 0, limit());
          }
        }
      }
    }
  }

  /** Whether nearly all the orbits are as long as the longest. */
  private boolean isEven(PointOrbits orbits, double excess) {
    return (orbits.count - 3.0) * orbits.longest <= (1 + excess) * points.count;
  }

  private void shorten(Cover cover, long bottom) {
    boolean bare = bottom > 0 && random.nextBoolean();
    List<AffineMap> subgroup = bare ? List.of() : groups.subgroup(cover.generators);
    walk(new PointOrbits(points, subgroup, context), cover.points, bottom, cover.length() - 1);
  }

  private void trim(Cover cover) {
    long fixed = Arrays.stream(cover.points).filter(point -> point > cover.bottom).count();
    if (fixed < Math.min(cover.length(), shortest.length())) {
      shorten(cover, cover.bottom);
    }
  }

  private void lift(List<CoverPool> bases) {
    CoverPool seeds = bases.get(0);
    int m = (pool.redundancy - seeds.redundancy) / pool.radius;
    List<Cover> codes = bases.stream().skip(1).map(CoverPool::shortest).toList();
    new Lift(seeds.points, codes, cycles.power(m, 1), random, context)
        .search(favourite(seeds), shortest.length(), source.bytes, cover -> note(cover, -1 - m));
  }

  private Cover favourite(CoverPool from) {
    return random.nextBoolean() ? from.shortest() : from.choose(random);
  }

  private void note(Cover cover, int orbits) {
    finds.add(new Find(cover, orbits));
    shortest = cover.length() < shortest.length() ? cover : shortest;
  }

  private void walk(PointOrbits orbits, long[] first, long bottom, int limit) {
    CoverWalk walk = new CoverWalk(orbits, pool.radius, first, bottom, limit, random, context);
    long least = first.length > 0 ? Tuning.PATIENCE_FROM_CODE : Tuning.PATIENCE;
    long patience = Math.min(least * patience(random), 20L * walk.candidateCount());
    try {
      for (long idle = 0; walk.best() == null || walk.best().length() > pool.enough; ) {
        boolean close = walk.fewestUncovered() <= 2 + orbits.count * Tuning.CLOSE_SHARE;
        boolean overdue = idle >= Tuning.PATIENCE && spent() > 2 * budget;
        if (overdue || idle >= patience * (close ? Tuning.CLOSE_PATIENCE : 1)) {
          break;
        }
        idle = walk.step() ? 0 : idle + 1;
      }
    } finally {
      if (walk.best() != null) {
        note(walk.best(), orbits.count);
      }
    }
  }
}
