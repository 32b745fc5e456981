package org.covrad.cosets.cover;

import java.util.Optional;
import java.util.function.IntFunction;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Task;

/**
 * Plans the search for a part's deepest coset: it chooses the {@link Cut} with the fewest steps.
 */
public final class CoverPlanner {
  /** The calls that any part takes, to set up and to weigh its first few holes. */
  private static final int SET_UP_CALLS = 20_000;

  /** Smaller slabs are only worth a thought for a checkpoint or a cluster. */
  private static final int SMALL_SLAB = 1 << 21;

  private static final int SHEET_BYTES = 40 << 20;

  /** The most bytes for each kind of work that the plan cannot foresee, and the least. */
  private static final int SPARE_BYTES = 16 << 20;

  private static final int LEAST_SPARE_BYTES = 3 << 19;

  /** A slab may take this many times its plan before it is given up. */
  static final int OVERRUN = 4;

  /** The bytes of tables that are always worth trying without, and those that halve the speed. */
  private static final int LARGE_TABLES = 64 << 20;

  private static final double SLOW_BYTES = 2e9;

  private final Method method;
  final Task task;
  private final Part part;
  final IntFunction<Estimate> otherwise;

  /** A random code's radius, and the one at which it spends most of its time. */
  private final int usual;

  private final int likely;

  /** Whether the radius below the usual one lasts long enough to matter. */
  private final boolean lingers;

  /** Some coset is sure to be heavier than this. */
  private final int floor;

  /** The bytes for further tables; and again, a worker's for further seeds. */
  private final double spareBytes;

  private final DecodingBasis.Shape bases;
  private final long decoderBytes;

  private final double decoderSeconds;

  /** {@code radius} is what R is believed to be. A deep part costs most in weighing its holes. */
  private CoverPlanner(Method method, Task task, IntFunction<Estimate> otherwise, int radius) {
    this.method = method;
    this.task = task;
    this.part = task.part();
    this.otherwise = otherwise;
    // With m words to a coset, the first deeper coset comes after about exp(m) others.
    this.usual = task.depth().usual;
    double words = SphereCovering.volume(part.q, part.n(), usual - 1) / Math.pow(part.q, part.r);
    this.likely = words > Math.log(part.points()) - 1 ? usual - 1 : usual;
    this.lingers = words > 3;
    this.floor = part.leastRadius() - 1;
    double room = task.memory() / 4.0 / task.threads();
    double spare = Math.max(LEAST_SPARE_BYTES, Math.min(SPARE_BYTES, part.points() / 512));
    this.spareBytes = Math.max(LEAST_SPARE_BYTES, Math.min(room, spare));
    this.bases = DecodingBasis.Shape.of(part, lingers ? usual - 1 : usual);
    double wanted = HoleDecoder.bytes(bases, radius);
    this.decoderBytes = (long) Math.max(LEAST_SPARE_BYTES, Math.min(room, wanted));
    this.decoderSeconds = HoleDecoder.setUpSeconds(bases, radius, decoderBytes);
  }

  /**
   * As {@link Method#estimate}, for the method on whose behalf it works.
   *
   * @param otherwise that method's other plan for a given radius, which takes over if this one
   *     turns out slower
   */
  public static Optional<Estimate> estimate(
      Method method, Task task, IntFunction<Estimate> otherwise, double timeToBeat) {
    boolean suited = task.goal() == Goal.RADIUS || task.goal() == Goal.HOLE;
    if (!suited || !task.admitsSlabs()) {
      return Optional.empty();
    }
    Optional<String> saved = task.slabs().savedLayout(CoverSolver.section(task));
    if (saved.isEmpty() && timeToBeat < Step.CALL.seconds(SET_UP_CALLS)) {
      return Optional.empty();
    }
    IntFunction<CoverPlanner> planners =
        radius -> new CoverPlanner(method, task, otherwise, radius);
    if (saved.isPresent()) {
      int top = TopDigits.parse(saved.get(), CoverSlabs.KIND, task.part().r);
      Estimate plan = task.depth().estimate(radius -> planners.apply(radius).best(top), timeToBeat);
      if (plan.feasible()) {
        return Optional.of(plan.resuming(task.slabs().savedFraction(CoverSolver.section(task))));
      }
    }
    Estimate plan = task.depth().estimate(radius -> planners.apply(radius).best(), timeToBeat);
    return Double.isFinite(plan.seconds()) ? Optional.of(plan) : Optional.empty();
  }

  /** The planner for the same task, if R is that. */
  CoverPlanner expecting(int radius) {
    return new CoverPlanner(method, task, otherwise, radius);
  }

  private Estimate best() {
    int least = Math.max(0, part.r - Space.digitsWithin(part.q, Cut.SLAB_CELLS));
    boolean fine = task.slabs().recorded() || task.slabs().distributed();
    int most = fine ? part.r : Math.max(least + 3, part.r - Space.digitsWithin(part.q, SMALL_SLAB));
    return task.bestCut(Math.min(part.r - 1, most) - least + 1, i -> best(least + i));
  }

  /** The best plan whose slabs fix that many digits. It takes for ever if there is none. */
  Estimate best(int top) {
    double never = Double.POSITIVE_INFINITY;
    Estimate best = task.estimate(method, never, never, 1, Solver.NONE);
    int slab = part.r - top;
    int step = Cut.stepDigits(part.q);
    int quadCells = BitKernels.WORDS * Long.SIZE;
    int shortest = Math.min(slab - step, Math.max(1, Space.digitsWithin(part.q, quadCells)));
    // A longer row is of use only if it fills its quads better.
    int longest =
        part.space.size(Math.max(0, shortest)) < 0.9 * quadCells ? shortest + 1 : shortest;
    for (int row = Math.max(1, shortest); row <= longest; row++) {
      Estimate last = null;
      for (int sheet = row + step; sheet <= slab; sheet += step) {
        Cut cut = new Cut(part, row, row, sheet, slab, 0);
        if (cut.size(row) > Cut.ROW_CELLS || cut.bytes(sheet) > SHEET_BYTES) {
          break;
        }
        if (sheet + step <= slab && cut.bytes(sheet + step) <= Recipe.FIRST_CACHE) {
          continue;
        }
        Estimate plan = bestBlock(cut);
        if (plan != null && last != null && plan.seconds() > last.seconds()) {
          break;
        }
        last = plan;
        best = plan == null ? best : better(plan, best);
      }
    }
    return best;
  }

  /** The block is the largest that fits the first cache, or the next if that saves many bins. */
  private Estimate bestBlock(Cut cut) {
    int step = Cut.stepDigits(part.q);
    Estimate best = null;
    for (int block = cut.row(); block < cut.sheet(); block += step) {
      boolean largest = block + step == cut.sheet() || cut.bytes(block + step) > Recipe.FIRST_CACHE;
      Cut blocked = new Cut(part, cut.row(), block, cut.sheet(), cut.slab(), 0);
      if (largest && cut.bytes(block) <= Recipe.SECOND_CACHE && blocked.exists()) {
        Cut widest = withTables(blocked, usual, task.memory() / 2.0);
        best = better(plan(widest), best);
        if (CoverSlabs.sharedBytes(widest) > LARGE_TABLES) {
          best = better(plan(withTables(blocked, usual, LARGE_TABLES)), best);
        }
      }
    }
    return best;
  }

  private static Estimate better(Estimate plan, Estimate best) {
    return best == null || Estimate.PREFERENCE.compare(plan, best) < 0 ? plan : best;
  }

  /** The plan that takes as many of the cut's tables as pay. */
  private Estimate plan(Cut widest) {
    Recipe last = new Recipe(widest, usual);
    // The radius below takes the most seeds, and the most time for a slab.
    Recipe first = lingers ? new Recipe(widest, usual - 1) : last;
    int terms = Math.max(first.terms, last.terms);
    double needed = CoverSlabs.sharedBytes(widest.withTerms(terms));
    Cut cut = withTables(widest, terms + 2, Math.max(needed, spareBytes));
    double seeds = Math.max(first.seeds, last.seeds);
    double setUp =
        Step.CALL.seconds(SET_UP_CALLS)
            + Math.max(first.tableSeconds, last.tableSeconds) / Math.min(2, task.threads())
            + decoderSeconds
            + Step.FRESH_BYTE.seconds(cut.bytes(cut.sheet()) + Integer.BYTES * seeds);
    double early = lingers ? Math.max(1, first.slabs) : 0;
    double slab = (likely == usual ? last : first).slabSeconds;
    double credit =
        setUp + early * first.slabSeconds + slab * Math.min(256, 4 + cut.slabs() / 16.0);
    double room = 2 * seeds + Math.min(16 * seeds + LEAST_SPARE_BYTES / 16.0, spareBytes / 4);
    CoverSlabs job =
        new CoverSlabs(
            new CoverSlabs.Means(cut, likely, room, bases, decoderBytes),
            floor,
            part.r,
            OVERRUN * slab,
            OVERRUN * credit);
    double fitting = Math.floor((task.memory() - job.sharedBytes()) / (job.bytes() + 1e-9));
    double workers = Math.max(1, Math.min(Math.min(task.threads(), fitting), (double) cut.slabs()));
    double busy = Math.min(task.cores(), workers * task.machines());
    double rounds = Math.ceil(cut.slabs() / busy);
    double lateRounds = rounds - (lingers ? Math.floor(first.slabs / busy) : 0);
    double seconds =
        setUp + Math.ceil(early / busy) * first.slabSeconds + lateRounds * last.slabSeconds;
    double bytes = job.sharedBytes() + workers * job.bytes();
    double slowed = seconds * (1 + Math.min(1, bytes / SLOW_BYTES));
    Solver solver = new CoverSolver(this, job, rounds);
    return task.estimate(method, bytes, slowed, (double) cut.slabs(), solver);
  }

  /** The cut with the most terms, up to that many, whose tables fit. */
  private Cut withTables(Cut bare, int most, double bytes) {
    int terms = 0;
    while (terms < Math.min(most, bare.columns(0))
        && SumBuckets.sums(part.q, bare.columns(0), terms + 1) <= SumBuckets.LIMIT
        && CoverSlabs.sharedBytes(bare.withTerms(terms + 1)) <= bytes) {
      terms++;
    }
    return bare.withTerms(terms);
  }
}
