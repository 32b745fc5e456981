package org.covrad.cosets.cover;

import static org.covrad.core.kernel.BitKernels.BITMAPS;
import static org.covrad.core.kernel.BitKernels.QUAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * Which seeds a slab takes at one radius, and what that costs if the code is random. No result
 * rests on it.
 *
 * <p>If the seeds reach a cell m times on average, they leave the share exp(-m) of the cells open.
 * The seeds that reach the most cells for their cost come first, and the last one that is taken
 * saves as much decoding as it costs.
 */
final class Recipe {
  /**
   * Looking into a pair of buckets, and beginning a run of seeds, cost as much as so many seeds.
   */
  static final int BUCKET_SEEDS = 2;

  static final int RUN_SEEDS = 2;

  /** The bytes that stay in each cache. */
  static final int FIRST_CACHE = 32 << 10;

  static final int SECOND_CACHE = 400 << 10;
  private static final int THIRD_CACHE = 10 << 20;

  /**
   * The seeds with so many columns from each half.
   *
   * @param seeds what listing them counts for, in each slab
   * @param reach how often they reach a cell, on average
   * @param price the seconds in each slab for each unit of reach, with a share of their tables'
   */
  record Split(int first, int second, double seeds, double reach, double price) {}

  /** All those that the cut allows, the cheapest first. */
  final List<Split> splits = new ArrayList<>();

  /** What a slab should list. */
  final double seeds;

  /** The most columns that those seeds take from one half. */
  final int terms;

  /** About how many slabs are done at this radius; perhaps less than one. */
  final double slabs;

  /** One core's seconds: for a seed, for a slab in all, and to make the tables. */
  final double seedSeconds;

  final double slabSeconds;
  final double tableSeconds;

  Recipe(Cut cut, int radius, double holeSeconds) {
    Part part = cut.part();
    double cells = (double) cut.size(cut.slab());
    double buckets = (double) cut.size(cut.top());
    // With m words to a coset, a deeper coset ends the work at this radius after about exp(m)
    // others.
    double words = SphereCovering.volume(part.q, part.n(), radius) / cells / buckets;
    this.slabs = Math.min((double) cut.slabs(), Math.exp(words) / cells);
    this.seedSeconds = seedSeconds(cut);
    double[][] sums = new double[2][cut.terms() + 1];
    double[][] making = new double[2][cut.terms() + 1];
    for (int half = 0; half < 2; half++) {
      for (int count = 0; count <= cut.terms(); count++) {
        sums[half][count] = SumBuckets.sums(part.q, cut.columns(half), count);
        making[half][count] = Halves.seconds(cut, sums[half][count]);
      }
    }
    for (int weight = 0; weight <= Math.min(radius, 2 * cut.terms()); weight++) {
      double share = reached(cut, radius - weight) / cells;
      for (int a = Math.max(0, weight - cut.terms()); a <= Math.min(weight, cut.terms()); a++) {
        int b = weight - a;
        double found = sums[0][a] * sums[1][b] / buckets;
        double few = Math.min(sums[0][a], sums[1][b]);
        double listed =
            found + RUN_SEEDS * Math.min(few, found) + BUCKET_SEEDS * Math.min(few, buckets);
        double seconds =
            listed * seedSeconds / Math.min(1, slabs) + (making[0][a] + making[1][b]) / slabs;
        if (found > 0) {
          splits.add(new Split(a, b, listed, found * share, seconds / (found * share)));
        }
      }
    }
    splits.sort(Comparator.comparingDouble(Split::price));
    double decoding = cells * holeSeconds;
    double reach = 0;
    double listed = 0;
    double tables = 0;
    int most = 0;
    for (Split split : splits) {
      double taken = Math.min(1, (Math.log(decoding / split.price) - reach) / split.reach);
      if (taken <= 0) {
        break;
      }
      reach += taken * split.reach;
      listed += taken * split.seeds;
      tables += making[0][split.first] + making[1][split.second];
      making[0][split.first] = 0;
      making[1][split.second] = 0;
      most = Math.max(most, Math.max(split.first, split.second));
    }
    this.seeds = listed;
    this.terms = most;
    this.tableSeconds = tables;
    this.slabSeconds =
        listed * seedSeconds
            + Math.min(1, slabs) * (stepSeconds(cut) + decoding * Math.exp(-reach));
  }

  /**
   * The seconds of further seeds, after that many, that would thin out the holes by the factor e.
   * The sum of the two costs is least if the holes take just as long.
   */
  double marginalSeconds(double listed) {
    double rest = listed;
    for (Split split : splits) {
      rest -= split.seeds;
      if (rest < 0) {
        return split.seeds * seedSeconds / split.reach;
      }
    }
    return slabSeconds;
  }

  /** The cells that a seed reaches with that many errors to spare. */
  private static double reached(Cut cut, int spare) {
    int q = cut.part().q;
    double cells = 0;
    for (int steps = 0; steps < BITMAPS && steps <= spare; steps++) {
      cells +=
          SumBuckets.sums(q, cut.sheet() - cut.row(), steps)
              * SphereCovering.volume(q, cut.row(), spare - steps);
    }
    return cells;
  }

  /** One pass over a quad, among that many bytes. */
  private static double quadSeconds(double bytes) {
    double passes =
        bytes <= FIRST_CACHE ? 1 : bytes <= SECOND_CACHE ? 1.3 : bytes <= THIRD_CACHE ? 3 : 10;
    return Simd.expected()
        ? Step.VECTOR_BYTE.seconds(passes * QUAD * Long.BYTES)
        : Step.WORD.seconds(QUAD);
  }

  private static double seedSeconds(Cut cut) {
    double listing = cut.part().space.field.p == 2 ? 1 : 2;
    double scattered = Math.log1p(cut.bins() / 1024.0) / 3;
    double bytes = cut.bytes(cut.block()) + Balls.bytes(cut) / 3;
    return Step.LOOKUP.seconds(listing + scattered) + cut.quads() * quadSeconds(bytes);
  }

  /** Clearing, stepping and searching a slab's bitmaps. */
  private static double stepSeconds(Cut cut) {
    double seconds = 0;
    for (int digit = cut.row(); digit < cut.sheet(); digit += Cut.stepDigits(cut.part().q)) {
      int spanned = Math.max(cut.block(), digit + 1);
      seconds += quadSeconds(cut.bytes(spanned));
    }
    return seconds * cut.longs(cut.slab()) / QUAD + Step.CALL.seconds(5.0 * cut.bins());
  }
}
