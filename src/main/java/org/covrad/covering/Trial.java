package org.covrad.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.SemilinearMap;

/**
 * One share of a round's work: one move, made again and again until the share is spent. Its choices
 * depend on the counted work, never on the clock.
 */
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

  /** A trial of lifts is given up at so many times its share. A walk ends itself. */
  private static final int OVERRUN = 8;

  /** The tries to add a generator to a group. */
  private static final int EXTENSIONS = 3;

  /** The usual limit on a group's surplus of orbits, over one whose orbits all are long. */
  private static final double SURPLUS = 0.08;

  final Schedule.Source source;
  final List<Cover> finds = new ArrayList<>();

  /** What the schedule has charged for it in advance. */
  final double advance;

  /** The shortest cover of this trial and of the pool. */
  Cover shortest;

  Limit work;

  private final CoverPool pool;
  private final List<SemilinearMap> cycles;
  private final long seed;
  private final double budget;
  private Context context;
  private SplittableRandom random;
  private RandomGroups groups;

  Trial(
      Schedule.Source source,
      List<SemilinearMap> cycles,
      double budget,
      double advance,
      long seed) {
    this.source = source;
    this.pool = source.pool;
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
    work = Limit.counted(source.move == Move.LIFT ? OVERRUN * budget : Double.POSITIVE_INFINITY);
    outer.attempt(work, this::makeMoves);
  }

  private boolean makeMoves(Context within) {
    context = within;
    groups = pool.points == null ? null : new RandomGroups(pool.points, cycles, random, context);
    while (work.spent() < budget && !isFinished()) {
      switch (source.move) {
        case NEW_GROUP -> grow(groups.abelian(2 * shortest.length()), 0.5);
        case KNOWN_GROUP -> grow(groups.subgroup(pool.choose(random).generators()), 0.3);
        case SHORTER_CODE -> shorten(pool.choose(random), 0);
        case TRIM -> trim(pool.favourite(random));
        case LIFT -> lift(source.bases);
      }
      // A move that leads nowhere must cost something too.
      context.spend(source.move.isFree() ? Step.LOOKUP.seconds(1000) : budget / 32);
    }
    return isFinished();
  }

  boolean isFinished() {
    return shortest.length() <= pool.enough;
  }

  /** Most searches are brief and a few are long: the chance of t or more is 1 / t. */
  static long patience(SplittableRandom random) {
    return (long) (1 / (1 - random.nextDouble()));
  }

  /**
   * Extends a group, and walks from nothing under each whose longest orbit has n^e points, for a
   * random e from {@code exponent} to 1.
   */
  private void grow(List<SemilinearMap> generators, double exponent) {
    double least = StrictMath.pow(shortest.length(), random.nextDouble(exponent, 1));
    double surplus = SURPLUS / Math.sqrt(1 - random.nextDouble());
    PointOrbits orbits = new PointOrbits(pool.points, generators, context);
    if (orbits.surplus() > surplus || orbits.longest >= 2 * shortest.length()) {
      return;
    }
    begin(orbits, least);
    for (int i = 0; i < EXTENSIONS && orbits.longest < 2 * shortest.length(); i++) {
      List<SemilinearMap> larger =
          groups.extension(orbits.generators, 2 * shortest.length() / orbits.longest + 2);
      if (larger != null && !isFinished()) {
        PointOrbits coarser = new PointOrbits(pool.points, larger, context);
        if (coarser.count < orbits.count && coarser.surplus() <= 2 * surplus) {
          orbits = coarser;
          begin(orbits, least);
        }
      }
    }
  }

  /** It may begin a tenth longer than the shortest code, since its find may shorten well. */
  private void begin(PointOrbits orbits, double leastOrbit) {
    if (orbits.longest >= leastOrbit) {
      int limit = shortest.length() - 1 + random.nextInt(2 + shortest.length() / 10);
      walk(orbits, new long[0], 0, limit);
    }
  }

  private void shorten(Cover cover, int bottom) {
    boolean bare = bottom > 0 && random.nextBoolean();
    List<SemilinearMap> subgroup = bare ? List.of() : groups.subgroup(cover.generators());
    PointOrbits orbits = new PointOrbits(pool.points, subgroup, context);
    walk(orbits, cover.columns(), bottom, cover.length() - 1);
  }

  private void trim(Cover cover) {
    long unit = cover.space().size(cover.bottom());
    long fixed = Arrays.stream(cover.columns()).filter(column -> column >= unit).count();
    if (fixed < Math.min(cover.length(), shortest.length())) {
      shorten(cover, cover.bottom());
    }
  }

  private void walk(PointOrbits orbits, long[] start, int bottom, int limit) {
    new CoverWalk(orbits, pool, bottom, limit, this::note, random, context)
        .run(start, () -> work.spent() > 2 * budget);
  }

  private void lift(List<CoverPool> bases) {
    CoverPool seeds = bases.get(0);
    int m = (pool.redundancy - seeds.redundancy) / pool.radius;
    List<Cover> codes = bases.stream().skip(1).map(CoverPool::shortest).toList();
    new Lift(seeds.points, codes, cycles.get(m - 1), random, context)
        .search(seeds.favourite(random), shortest.length(), source.bytes, this::note);
  }

  private void note(Cover cover) {
    // A longer find of the same origin would only be dropped by the pool.
    finds.removeIf(old -> old.origin() == cover.origin() && old.length() >= cover.length());
    finds.add(cover);
    shortest = cover.length() < shortest.length() ? cover : shortest;
  }
}
