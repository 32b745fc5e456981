package org.covrad.cosets.sums;

import java.util.Optional;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.SlabPlan;
import org.covrad.cosets.SlabPlanner;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Task;

/** Chooses the cut that costs least, if the sums fall as a random code's do. */
public final class SumsPlanner extends SlabPlanner {
  /** No part is done sooner than this. */
  private static final double SET_UP_SECONDS = Step.CALL.seconds(15_000);

  /** Finding the front of a bucket costs as much as this many marks. */
  static final int LOOK_UP_MARKS = 40;

  /** The cells of a bitmap that stays in the second cache, and the tables that stay in the last. */
  private static final double CACHED_CELLS = 1 << 21;

  private static final double CACHED_TABLE_BYTES = 1 << 23;

  private final boolean odd;

  private SumsPlanner(Task task) {
    super(Method.SUMS, task, "sums", task.name() + " sums");
    this.odd = part.space.field.p != 2;
  }

  public static Optional<Estimate> estimate(Task task, double timeToBeat) {
    if (!task.admitsSlabs() || (timeToBeat < 2 * SET_UP_SECONDS && !task.slabs().recorded())) {
      return Optional.empty();
    }
    SumsPlanner planner = new SumsPlanner(task);
    return planner.resumed().or(() -> planner.fresh(timeToBeat));
  }

  /** Longer sums in the tables make for fewer look-ups, but take time and memory to tabulate. */
  @Override
  protected Estimate best(int top, int radius) {
    Estimate best = never();
    for (int terms = 1; terms < Math.max(2, radius); terms++) {
      SumsCut cut = new SumsCut(part, top, terms);
      if (!cut.exists() || (terms > 1 && Buffers.charge(cut.bytes()) > task.memory())) {
        break;
      }
      best = better(best, estimate(plan(cut, radius), radius));
    }
    return best;
  }

  private SlabPlan plan(SumsCut cut, int radius) {
    double cells = (double) part.space.size(part.r - cut.top());
    double syndromes = cells * cut.buckets();
    boolean deep = radius > task.depth().usual;
    int likelyOuter = (int) Math.round(cut.mostOuter() * (1 - 1 / cut.buckets()));
    // A deep code is far from random, and each further outer column may double its sums.
    int outer = deep ? cut.mostOuter() : likelyOuter;
    double steps = (part.q - 1.0) * (part.n() - likelyOuter);
    double shared = Buffers.charge(cut.bytes());
    double mark = markSeconds(odd, cells) + Step.WORD.seconds(shared > CACHED_TABLE_BYTES ? 2 : 0);
    double slab = Step.CALL.seconds(150);
    double lighter = 1 / syndromes;
    for (int level = 1; level <= Math.min(radius, part.r - 1); level++) {
      // If a syndrome has m words on average, the share exp(-m) of the syndromes has none.
      double words = SphereCovering.volume(part.q, part.n(), level) / syndromes;
      double sums = SumBuckets.sums(part.q, outer, level) / syndromes;
      boolean whole = deep && level < radius;
      double wanted = whole ? sums : Math.max(0, Math.log(2 * cells) - (words - sums));
      int terms = Math.min(level, cut.terms());
      double lookUps = SumBuckets.sums(part.q, outer - terms, level - terms);
      double marks = sums * cells + LOOK_UP_MARKS * lookUps;
      slab += sums == 0 ? 0 : Math.min(1, wanted / sums) * marks * mark;
      slab +=
          cells * (Step.WORD.seconds(5.0 / Long.SIZE) + stepSeconds(cells, steps, lighter, whole));
      lighter = words;
    }
    double tables = Step.MISS.seconds(cut.bytes() / Integer.BYTES) * (odd ? 4 : 1);
    double digits = (double) part.n() * part.r * (part.q == 2 ? 1 : part.r + part.q);
    double cores = Math.max(1, task.cores() / task.machines());
    double setUp = SET_UP_SECONDS + Step.LOOKUP.seconds(3 * digits) + tables / cores;
    double bitmaps = Buffers.charge(2 * cells / Byte.SIZE);
    // The slabs of a constructed code are uneven, so any may need a sum for each cell.
    return new SlabPlan(cut, cut.top(), shared, bitmaps, setUp, slab, slab + cells * mark / 2);
  }

  /** For one cell, when a syndrome has that many lighter words. A whole level never ends early. */
  private double stepSeconds(double cells, double steps, double lighter, boolean whole) {
    double marked = -Math.expm1(-lighter);
    if (marked <= SlabBitmap.denseShare(odd)) {
      return Math.min(marked * steps, whole ? steps : Math.log(2 * cells))
          * markSeconds(odd, cells);
    }
    if (odd) {
      double tests = whole ? steps / 2 : Math.min(steps, 1 / marked);
      return (whole ? 0.5 : 1 - marked) * Step.LOOKUP.seconds(9 + 3 * tests);
    }
    double toFill = 1 + Math.log(Long.SIZE * SlabBitmap.TILE) / lighter;
    double taken = whole ? steps : Math.min(steps, toFill);
    return taken * (markSeconds(false, cells) - Step.WORD.seconds(1)) / Long.SIZE;
  }

  /** Each doubling of a bitmap that has left the cache slows a mark by a step. */
  static double markSeconds(boolean odd, double cells) {
    double doublings = Math.max(0, Math.log(cells / CACHED_CELLS) / Math.log(2));
    return Step.WORD.seconds((odd ? 6 : 3) + doublings);
  }
}
