package org.covrad.covering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Step;
import org.covrad.covering.Trial.Move;
import org.covrad.group.action.SemilinearMap;

/**
 * The pools of a search, and the fair sharing of work among the moves that fill them. Besides the
 * wanted redundancy and radius, there is a pool for each seed and filler of a {@link Lift}, and in
 * turn for theirs. All its choices follow from counted work, so they repeat.
 */
final class Schedule {
  /** One move for one pool, and the account of its work. */
  static final class Source {
    final CoverPool pool;
    final Move move;

    /** For a lift, the pools of the seeds and then of the fillers of radius 1 to R - 1. */
    final List<CoverPool> bases;

    /** The least seconds that a trial needs to get anywhere. */
    final double least;

    /** The memory that a trial may use. */
    final long bytes;

    private double weight;
    private double spent;
    private int trials;
    private int shortest = Integer.MAX_VALUE;

    /** The total length of the bases' shortest codes, and the seconds spent before it was that. */
    private int baseLengths;

    private double spentBefore;

    /** The seconds that it has had, each divided by its weight at the time. */
    private double served;

    Source(CoverPool pool, Move move, List<CoverPool> bases, double lookups, double bytes) {
      this.bytes = (long) bytes;
      this.pool = pool;
      this.move = move;
      this.bases = bases;
      this.least = Step.LOOKUP.seconds(lookups);
    }

    /** Whether it is a lift that has come within 4% of the shortest code of its pool. */
    private boolean leads() {
      return move == Move.LIFT && shortest <= 1.04 * pool.shortest().length();
    }

    /** A lift's further weight once a base has a shorter code. It halves in 20 ms of work. */
    private double novelty() {
      int lengths = bases.stream().mapToInt(base -> base.shortest().length()).sum();
      spentBefore = lengths == baseLengths ? spentBefore : spent;
      baseLengths = lengths;
      double age = (least + spent - spentBefore) / 0.02;
      return move == Move.LIFT ? 16 / (1 + age * age) : 0;
    }

    /** What it will have been served after one more trial of the usual length. */
    private double servedNext(double budget) {
      return served + Math.max(budget, (least + spent) / (1 + trials)) / weight;
    }
  }

  private static final int TRIALS_IN_ROUND = 64;

  /** A trial's look-ups in the first round. Round i gets i times as many. */
  private static final double TRIAL_LOOKUPS = 250_000;

  /** The walks for the wanted code get so many times the work of all else, or thrice that. */
  private static final double WALK_WEIGHT = 7;

  /** Walks pay best from the first of these numbers of points up to the second. */
  private static final double SMALL = 1 << 9;

  private static final double LARGE = 1 << 13;

  private static final long MOST_LIFT_BYTES = 1 << 28;

  /** A seed is not lifted if it covers each point more often than this, on average. */
  private static final int MOST_DENSITY = 64;

  final CoverPool main;
  private final Space space;
  private final long memory;
  private final Map<List<Integer>, CoverPool> pools = new LinkedHashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<SemilinearMap> cycles;

  /** It leaves out the moves whose tables would need more than that memory. */
  Schedule(Space space, int redundancy, int radius, int wanted, long memory) {
    this.space = space;
    this.memory = memory;
    this.main = pool(redundancy, radius, wanted);
    int degree = Space.digitsWithin(space.field.q, Points.MOST * (space.field.q - 1L) + 1);
    this.cycles = RandomGroups.singerCycles(space, Math.min(redundancy, degree));
  }

  private CoverPool pool(int redundancy, int radius, int wanted) {
    CoverPool known = pools.get(List.of(redundancy, radius));
    if (known != null) {
      return known;
    }
    CoverPool pool = new CoverPool(space, redundancy, radius, wanted);
    pools.put(List.of(redundancy, radius), pool);
    for (int m = 1; m * radius <= redundancy && !pool.isFinished(); m++) {
      int seed = redundancy - m * radius;
      double tops = Space.points(space.field.q, seed) + 1;
      double least = Labelling.bytes(tops, radius);
      double bytes = Math.min((double) Math.min(memory, MOST_LIFT_BYTES), MOST_DENSITY * least);
      if (least <= bytes && space.size(m) <= pool.shortest().length()) {
        int degree = m;
        List<CoverPool> bases = new ArrayList<>(List.of(pool(seed, radius, 0)));
        IntStream.range(1, radius).forEach(j -> bases.add(pool(j * degree, j, 0)));
        sources.add(new Source(pool, Move.LIFT, bases, 50 * tops * radius * radius, bytes));
      }
    }
    double points = Space.points(space.field.q, redundancy);
    // A walk holds about twenty ints for each point, and a few more for each level of its sums.
    double bytes = points * (80 + 8.0 * radius);
    if (pool.points != null && bytes <= memory) {
      for (Move move : List.of(Move.NEW_GROUP, Move.KNOWN_GROUP, Move.SHORTER_CODE, Move.TRIM)) {
        int work = pool.points.sumWork();
        // The steps of a trim meet all sums of R - 1 columns, with no large group to merge them.
        double steps = 3000.0 * radius * work / pool.shortest().length();
        double each = move.isFree() ? 30 * work : 30 + steps;
        sources.add(new Source(pool, move, List.of(), each * points, bytes));
      }
    }
    return pool;
  }

  /** Gives a cover to the pool of its redundancy, and says whether it can be of use. */
  boolean add(Cover cover) {
    CoverPool pool = pools.get(List.of(cover.redundancy(), main.radius));
    if (pool != null) {
      pool.add(cover);
    }
    return pool != null || main.isFinished();
  }

  /** Whether the wanted code is found, or no move could find it. */
  boolean isFinished() {
    return main.isFinished() || sources.stream().noneMatch(source -> source.pool.equals(main));
  }

  /** The trials of a round. Each goes to the move that would then have had least for its weight. */
  List<Trial> round(int round, SplittableRandom random) {
    sources.removeIf(source -> source.pool.isFinished());
    weigh(round);
    double budget = Step.LOOKUP.seconds(TRIAL_LOOKUPS * round);
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < TRIALS_IN_ROUND) {
      Source next = sources.get(0);
      for (Source source : sources) {
        next = source.servedNext(budget) < next.servedNext(budget) ? source : next;
      }
      double advance = next.servedNext(budget) - next.served;
      next.served += advance;
      trials.add(new Trial(next, cycles, budget, advance, random.nextLong()));
    }
    return trials;
  }

  /** Takes the finds of a round's trials, and settles the accounts by the work that they did. */
  void settle(List<Trial> trials) {
    for (Trial trial : trials) {
      Source source = trial.source;
      for (Cover find : trial.finds) {
        source.pool.add(find);
        source.shortest = Math.min(source.shortest, find.length());
      }
      source.served += trial.work.spent() / source.weight - trial.advance;
      source.spent += trial.work.spent();
      source.trials++;
    }
  }

  /** A lift gets more work when its codes are new, and so do the pools that good lifts draw on. */
  private void weigh(int round) {
    List<CoverPool> drawnOn =
        sources.stream()
            .filter(source -> source.pool.equals(main) && source.leads())
            .flatMap(source -> source.bases.stream())
            .toList();
    double others = 0;
    for (Source source : sources) {
      double size = (double) space.theta(source.pool.redundancy);
      double forSeeds =
          source.move == Move.LIFT ? 1.0 / 8 : Math.min(1, Math.min(size / SMALL, LARGE / size));
      source.weight =
          source.move.weight
              * (source.pool.equals(main) ? 1 : forSeeds)
              * (1 + source.novelty())
              * (drawnOn.contains(source.pool) ? 4 : 1);
      others += source.pool.equals(main) && source.move.isFree() ? 0 : source.weight;
    }
    // The free walks for the wanted code get most, unless the space is large and lifts may lead.
    // They still get half while the best code is not much better than a random one.
    int q = space.field.q;
    double points = Space.points(q, main.redundancy);
    double sums = SphereCovering.volume(q, main.shortest().length(), main.radius) / (q - 1);
    // Walks in a large space are slow to start, so the lifts have the first rounds.
    boolean early = round <= 4;
    boolean poor = !early && sums > points * StrictMath.log(points) / 2;
    boolean lifted = early || !drawnOn.isEmpty();
    double promise = Math.min(3, 16 * (LARGE / points) * (LARGE / points));
    double least = !lifted ? 1 : poor ? 1 / WALK_WEIGHT : 0;
    for (Source source : sources) {
      if (source.pool.equals(main) && source.move.isFree()) {
        source.weight *= others * WALK_WEIGHT * Math.max(least, promise);
      } else if (source.pool.equals(main) && source.move == Move.TRIM && lifted) {
        source.weight *= others;
      }
    }
  }
}
