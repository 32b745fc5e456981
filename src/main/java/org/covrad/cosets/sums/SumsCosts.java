package org.covrad.cosets.sums;

import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Buffers;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Task;

/**
 * What a cut costs, if the sums fall as a random code's do. The constants are one core's seconds,
 * fitted to random codes, and no result rests on them.
 */
final class SumsCosts {
  /** No part is done sooner than this. */
  static final double SET_UP_SECONDS = 3e-4;

  /** Marking one sum, while the bitmap stays in the second cache. */
  private static final double MARK_SECONDS = 1.0e-9;

  private static final double CACHED_CELLS = 1 << 21;

  /** What each doubling of a larger bitmap adds to that, or to a dense step on 64 cells. */
  private static final double MISS_SECONDS = 0.4e-9;

  /** What a table that is larger than the last cache adds to a mark. */
  private static final double STREAM_SECONDS = 0.8e-9;

  private static final double CACHED_TABLE_BYTES = 1 << 23;

  /** Reducing a sum in odd characteristic. */
  private static final double REDUCE_SECONDS = 1.5e-9;

  /** Adding two whole syndromes and splitting the sum, in odd characteristic. */
  private static final double ODD_SUM_SECONDS = 25e-9;

  /** Finding the front of a bucket costs as much as this many marks. */
  private static final int LOOK_UP_MARKS = 40;

  /** Sorting one sum into a table. */
  private static final double ENTRY_SECONDS = 13e-9;

  /** One digit of a column's multiple, or of its change of basis. */
  private static final double DIGIT_SECONDS = 4e-9;

  /** For 64 cells: beginning a level, and one dense step in characteristic 2. */
  private static final double LEVEL_WORD_SECONDS = 2e-9;

  private static final double STEP_WORD_SECONDS = 0.9e-9;

  /** For an unmarked cell, in odd characteristic: beginning its tests, and each test. */
  private static final double OPEN_CELL_SECONDS = 14e-9;

  private static final double TEST_SECONDS = 4e-9;

  /** Handing out one slab, and adding up its tally. */
  private static final double SLAB_SECONDS = 3e-6;

  private final Task task;
  private final Part part;
  private final SumsCut cut;
  private final double cells;
  private final boolean odd;
  private final int outer;
  private final double steps;

  /** One slab's listing of sums, as {@link #work}, and the seconds of its steps. */
  private double slabWork;

  private double stepSeconds;

  /** {@code radius} is what R is believed to be. */
  SumsCosts(Task task, SumsCut cut, int radius) {
    this.task = task;
    this.part = task.part();
    this.cut = cut;
    this.cells = cut.cells(part);
    this.odd = part.space.field.p != 2;
    boolean deep = radius > task.depth().usual;
    int likelyOuter = (int) Math.round(cut.mostOuter(part) * (1 - 1 / cut.buckets(part)));
    // A deep code is far from random, and each further outer column may double its sums.
    this.outer = deep ? cut.mostOuter(part) : likelyOuter;
    this.steps = (part.q - 1.0) * (part.n() - likelyOuter);
    double syndromes = cells * cut.buckets(part);
    double lighter = 1 / syndromes;
    for (int level = 1; level <= Math.min(radius, part.r - 1); level++) {
      // If a syndrome has m words on average, the share exp(-m) of the syndromes has none.
      double words = SphereCovering.volume(part.q, part.n(), level) / syndromes;
      double sums = SumBuckets.sums(part.q, outer, level) / syndromes;
      boolean whole = deep && level < radius;
      double wanted = whole ? sums : Math.max(0, Math.log(2 * cells) - (words - sums));
      if (sums > 0) {
        int terms = Math.min(level, cut.terms());
        double lookUps = SumBuckets.sums(part.q, outer - terms, level - terms);
        slabWork += Math.min(1, wanted / sums) * work(sums * cells, lookUps);
      }
      stepSeconds += cells / Long.SIZE * LEVEL_WORD_SECONDS + cells * stepSeconds(lighter, whole);
      lighter = words;
    }
  }

  /** The listing of sums, counted in marks. */
  static double work(double marks, double lookUps) {
    return marks + LOOK_UP_MARKS * lookUps;
  }

  /** The share of marked cells from which it is quicker to look at the unmarked ones. */
  static double denseShare(int p) {
    return p == 2 ? 1.0 / 256 : 0.2;
  }

  /** For one cell, when a syndrome has that many lighter words. A whole level never ends early. */
  private double stepSeconds(double lighter, boolean whole) {
    double marked = -Math.expm1(-lighter);
    if (marked <= denseShare(part.space.field.p)) {
      return Math.min(marked * steps, whole ? steps : Math.log(2 * cells)) * markSeconds();
    }
    if (odd) {
      double tests = whole ? steps / 2 : Math.min(steps, 1 / marked);
      return (whole ? 0.5 : 1 - marked) * (OPEN_CELL_SECONDS + tests * TEST_SECONDS);
    }
    double toFill = 1 + Math.log(Long.SIZE * SlabBitmap.TILE) / lighter;
    double taken = whole ? steps : Math.min(steps, toFill);
    return taken * (STEP_WORD_SECONDS + missSeconds()) / Long.SIZE;
  }

  private double missSeconds() {
    return MISS_SECONDS * Math.max(0, Math.log(cells / CACHED_CELLS) / Math.log(2));
  }

  private double markSeconds() {
    return MARK_SECONDS + missSeconds() + (odd ? REDUCE_SECONDS : 0);
  }

  double slabWork() {
    return slabWork;
  }

  /** The workers of one machine. */
  private double workers() {
    double room = task.memory() - cut.sharedBytes(part);
    double fitting = Math.floor(room / Math.max(Double.MIN_NORMAL, cut.workerBytes(part)));
    return Math.max(1, Math.min(Math.min(task.threads(), cut.slabs(part)), fitting));
  }

  double bytes() {
    return cut.sharedBytes(part) + workers() * cut.workerBytes(part);
  }

  double seconds() {
    return setUpSeconds() + slabSeconds(slabWork);
  }

  /** All the slabs, if each lists that much. */
  double slabSeconds(double work) {
    double mark = markSeconds() + (cut.sharedBytes(part) > CACHED_TABLE_BYTES ? STREAM_SECONDS : 0);
    double busy = Math.min(task.cores(), workers() * task.machines());
    return (work * mark + stepSeconds + SLAB_SECONDS) * Math.ceil(cut.slabs(part) / busy);
  }

  private double setUpSeconds() {
    double tables = Buffers.freshSeconds(bytes());
    for (int terms = 1; terms <= cut.terms(); terms++) {
      double sums = SumBuckets.sums(part.q, outer, terms);
      double places = SumBuckets.bytes(sums, cut.buckets(part)) / Integer.BYTES;
      tables += places * ENTRY_SECONDS + (odd ? 2 * sums * ODD_SUM_SECONDS : 0);
    }
    double digits = (double) part.n() * part.r * (part.q == 2 ? 1 : part.r + part.q);
    double cores = Math.max(1, task.cores() / task.machines());
    return SET_UP_SECONDS + digits * DIGIT_SECONDS + tables / cores;
  }
}
