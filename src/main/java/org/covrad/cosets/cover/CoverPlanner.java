package org.covrad.cosets.cover;

import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SlabPlanner;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Task;

/**
 * Plans the search for a part's deepest coset: it chooses the {@link Cut} with the fewest steps.
 */
public final class CoverPlanner extends SlabPlanner {
  /** What any part takes, to be planned, to set up and to weigh its first few holes. */
  public static final double SET_UP_SECONDS = Step.CALL.seconds(75_000);

  /** Smaller slabs are only worth a thought for a checkpoint or a cluster. */
  private static final int SMALL_SLAB = 1 << 21;

  private static final int SHEET_BYTES = 40 << 20;

  /** The most bytes for each kind of work that the plan cannot foresee, and the least. */
  private static final int SPARE_BYTES = 16 << 20;

  private static final int LEAST_SPARE_BYTES = 3 << 19;

  /** The bytes of tables that are always worth trying without, and those that halve the speed. */
  private static final int LARGE_TABLES = 32 << 20;

  private static final double SLOW_BYTES = 4e8;

  private final SlabPlanner fallback;

  /** Only heavier cosets are looked for. */
  private final int floor;

  /** A random code's radius, and the words that a coset has within one less. */
  private final int usual;

  private final double words;
  private final double spareBytes;
  private final Decoding decoding;

  /** For a task whose goal is the radius or a hole; another planner may have to take over. */
  public CoverPlanner(Task task, SlabPlanner fallback) {
    this(task, fallback, task.part().leastRadius() - 1, task.name() + " radius");
  }

  private CoverPlanner(Task task, SlabPlanner fallback, int floor, String section) {
    super(Method.SEEDED, task, "cover", section);
    this.fallback = fallback;
    this.floor = floor;
    this.usual = task.depth().usual;
    this.words = SphereCovering.volume(part.q, part.n(), usual - 1) / Math.pow(part.q, part.r);
    double spare = Math.min(SPARE_BYTES, part.points() / 64);
    this.spareBytes =
        Math.max(LEAST_SPARE_BYTES, Math.min(task.memory() / 8.0 / task.threads(), spare));
    this.decoding = Decoding.of(part, usual, task.memory() / 4.0, spareBytes);
  }

  /** The slabs of the whole search serve too, if the checkpoint has any. */
  @Override
  protected SlabPlanner against(int radius) {
    return radius > floor && task.slabs().savedLayout(section).isEmpty()
        ? new CoverPlanner(task, fallback, radius, task.name() + " above " + radius)
        : this;
  }

  @Override
  protected Optional<SlabPlanner> fallback() {
    return Optional.of(fallback);
  }

  @Override
  protected IntStream tops() {
    int least = Math.max(0, part.r - Space.digitsWithin(part.q, Cut.SLAB_CELLS));
    boolean fine = task.slabs().recorded() || task.slabs().distributed();
    int most = fine ? part.r : Math.max(least + 3, part.r - Space.digitsWithin(part.q, SMALL_SLAB));
    return IntStream.rangeClosed(least, Math.min(part.r - 1, most));
  }

  @Override
  protected Estimate best(int top, int radius) {
    Estimate best = never();
    int slab = part.r - top;
    int step = Cut.stepDigits(part.q);
    int quadCells = BitKernels.WORDS * Long.SIZE;
    int shortest = Math.min(slab - step, Math.max(1, Space.digitsWithin(part.q, quadCells)));
    // A longer row is of use only if it fills its quads better.
    int longest = shortest + (Math.pow(part.q, shortest) < 0.9 * quadCells ? 1 : 0);
    for (int row = Math.max(1, shortest); row <= longest; row++) {
      double last = Double.POSITIVE_INFINITY;
      for (int sheet = row + step; sheet <= slab; sheet += step) {
        Cut cut = new Cut(part, row, row, sheet, slab, 0);
        if (cut.size(row) > Cut.ROW_CELLS || cut.bytes(sheet) > SHEET_BYTES) {
          break;
        }
        if (sheet + step > slab || cut.bytes(sheet + step) > Recipe.FIRST_CACHE) {
          Estimate plan = bestBlock(cut, radius);
          if (plan.seconds() > last) {
            break;
          }
          last = plan.seconds();
          best = better(best, plan);
        }
      }
    }
    return best;
  }

  /** The block is the largest that fits the first cache, or the next if that saves many bins. */
  private Estimate bestBlock(Cut cut, int radius) {
    int step = Cut.stepDigits(part.q);
    Estimate best = never();
    for (int block = cut.row(); block < cut.sheet(); block += step) {
      boolean largest = block + step == cut.sheet() || cut.bytes(block + step) > Recipe.FIRST_CACHE;
      Cut blocked = new Cut(part, cut.row(), block, cut.sheet(), cut.slab(), 0);
      if (largest && cut.bytes(block) <= Recipe.SECOND_CACHE && blocked.exists()) {
        Cut widest = withTables(blocked, usual, task.memory() / 4.0);
        best = better(best, plan(widest, radius));
        if (Halves.bytes(widest) > LARGE_TABLES) {
          best = better(best, plan(withTables(blocked, usual, LARGE_TABLES), radius));
        }
      }
    }
    return best;
  }

  /**
   * The plan that takes as many of the cut's tables as pay. A deep part costs most in its holes.
   */
  private Estimate plan(Cut widest, int radius) {
    Recipe last = new Recipe(widest, usual, decoding.holeSeconds(usual));
    // With m words to a coset, the first deeper coset comes after about exp(m) others. So the
    // radius below the usual one may last, and it takes the most seeds and time for a slab.
    Recipe first =
        words > 3 ? new Recipe(widest, usual - 1, decoding.holeSeconds(usual - 1)) : last;
    int likely = words > Math.log(part.points()) - 1 ? usual - 1 : usual;
    int terms = Math.max(first.terms, last.terms);
    double spare = Math.max(LEAST_SPARE_BYTES, Math.min(spareBytes, part.points() / 512));
    Cut cut = withTables(widest, terms + 2, Math.max(Halves.bytes(widest.withTerms(terms)), spare));
    double seeds = Math.max(first.seeds, last.seeds);
    double room = 2 * seeds + Math.min(16 * seeds + LEAST_SPARE_BYTES / 16.0, spare / 4);
    double shared = Buffers.charge(Halves.bytes(cut) + Balls.bytes(cut) + decoding.bytes());
    double bins = (double) SeedBins.pitch(cut, room) * cut.bins() * Integer.BYTES;
    double own = Buffers.charge(bins + cut.bytes(cut.sheet()) + decoding.searchBytes());
    double setUp =
        SET_UP_SECONDS
            // Each of about six tables begins with all the multiples of the columns.
            + Step.CALL.seconds(6 * 4 * (part.q - 1.0) * part.n())
            + Math.max(first.tableSeconds, last.tableSeconds) / Math.min(2, task.threads())
            + decoding.setUpSeconds(radius)
            + Step.FRESH_BYTE.seconds(cut.bytes(cut.sheet()) + Integer.BYTES * seeds);
    // Every worker begins below the usual radius.
    double early = Math.min(1, Math.max(task.cores(), first.slabs) / cut.slabs());
    double late = first == last ? 1 - early : 1 - Math.floor(first.slabs) / cut.slabs();
    double slab =
        (early * first.slabSeconds + late * last.slabSeconds)
            * (1 + Math.min(1, Math.pow((shared + 2 * own) / SLOW_BYTES, 2)));
    double slowest = Math.max(first.slabSeconds, last.slabSeconds);
    Covering work = new Covering(cut, decoding, floor, likely, room);
    return estimate(new SlabPlan(work, cut.top(), shared, own, setUp, slab, slowest), radius);
  }

  /** The cut with the most terms, up to that many, whose tables fit. */
  private Cut withTables(Cut bare, int most, double bytes) {
    int terms = 0;
    while (terms < Math.min(most, bare.columns(0))
        && SumBuckets.sums(part.q, bare.columns(0), terms + 1) <= SumBuckets.LIMIT
        && Buffers.charge(Halves.bytes(bare.withTerms(terms + 1))) <= bytes) {
      terms++;
    }
    return bare.withTerms(terms);
  }
}
