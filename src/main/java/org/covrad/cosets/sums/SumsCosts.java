package org.covrad.cosets.sums;

import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;
import org.covrad.cosets.Task;

/** What a cut costs, if the sums fall as a random code's do. No result rests on it. */
final class SumsCosts {
  /** No part is done sooner than this. */
  static final double SET_UP_SECONDS = Step.CALL.seconds(15_000);

  /** The cells of a bitmap that stays in the second cache, and the tables that stay in the last. */
  private static final double CACHED_CELLS = 1 << 21;

  private static final double CACHED_TABLE_BYTES = 1 << 23;

  /** Finding the front of a bucket costs as much as this many marks. */
  private static final int LOOK_UP_MARKS = 40;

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
      stepSeconds += Step.WORD.seconds(5 * cells / Long.SIZE) + cells * stepSeconds(lighter, whole);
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
      return (whole ? 0.5 : 1 - marked) * Step.LOOKUP.seconds(9 + 3 * tests);
    }
    double toFill = 1 + Math.log(Long.SIZE * SlabBitmap.TILE) / lighter;
    double taken = whole ? steps : Math.min(steps, toFill);
    return taken * (Step.WORD.seconds(2) + missSeconds()) / Long.SIZE;
  }

  /** Each doubling of a bitmap that has left the cache slows an access by a step. */
  private double missSeconds() {
    return Step.WORD.seconds(Math.max(0, Math.log(cells / CACHED_CELLS) / Math.log(2)));
  }

  private double markSeconds() {
    return Step.WORD.seconds(odd ? 6 : 3) + missSeconds();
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
    double mark =
        markSeconds() + (cut.sharedBytes(part) > CACHED_TABLE_BYTES ? Step.WORD.seconds(2) : 0);
    double busy = Math.min(task.cores(), workers() * task.machines());
    return (work * mark + stepSeconds + Step.CALL.seconds(150)) * Math.ceil(cut.slabs(part) / busy);
  }

  private double setUpSeconds() {
    double tables = Buffers.freshSeconds(bytes());
    for (int terms = 1; terms <= cut.terms(); terms++) {
      double sums = SumBuckets.sums(part.q, outer, terms);
      double places = SumBuckets.bytes(sums, cut.buckets(part)) / Integer.BYTES;
      tables += Step.MISS.seconds(places) + Step.CALL.seconds(odd ? 2 * sums : 0);
    }
    double digits = (double) part.n() * part.r * (part.q == 2 ? 1 : part.r + part.q);
    double cores = Math.max(1, task.cores() / task.machines());
    return SET_UP_SECONDS + Step.LOOKUP.seconds(3 * digits) + tables / cores;
  }
}
