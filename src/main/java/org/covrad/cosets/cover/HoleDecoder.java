package org.covrad.cosets.cover;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;
import org.covrad.words.InformationSet;
import org.covrad.words.distance.Distance;

/**
 * Decides the cosets that the bitmaps leave open. For nearly all, a prepared {@link DecodingBasis}
 * shows a light word. A coset that resists them is decided exactly, and if it proves light after
 * all, more bases are tried from then on. A long code's cosets are decided by matching sums of
 * columns against a table of others, and a short code's by the general search for a distance.
 */
final class HoleDecoder {
  /** The time for more bases, over that of the exact work that they might have saved. */
  private static final int INVESTMENT = 3;

  /** What the workers of one JVM have in common. */
  static final class Tables {
    private final Decoding plan;
    private final LeaderSearch search;
    private final InformationSet own;

    /** Table i has the sums of i + 1 columns. */
    private final SumBuckets[] sums;

    /** Each is made when it is first tried. Two threads may both make one; either will do. */
    private final AtomicReferenceArray<DecodingBasis> bases;

    Tables(Decoding plan, Context context) {
      Part part = plan.part();
      this.plan = plan;
      this.search = new LeaderSearch(part, 16, context.prepaid(plan.searchBytes()));
      this.own = InformationSet.of(search.code, context);
      this.bases = new AtomicReferenceArray<>(plan.mostBases());
      this.sums = new SumBuckets[plan.terms()];
      long[] all = part.allColumns();
      Arrays.setAll(
          sums,
          i -> new SumBuckets(part.space, all, i + 1, part.r, plan.top(i + 1), false, context));
    }
  }

  /** The counted seconds so far that fewer holes would have saved. */
  double seconds;

  private final Tables tables;
  private final Decoding plan;
  private final Part part;

  /** The multiples of unit columns that add up to the syndrome, and its coordinates in a basis. */
  private final int[] terms;

  private final long[] image;

  /** By radius: the most bases that are worth trying. And those that have been paid for. */
  private final int[] worthwhile;

  private double paid;

  HoleDecoder(Tables tables) {
    this.tables = tables;
    this.plan = tables.plan;
    this.part = plan.part();
    this.terms = new int[part.r];
    this.image = new long[tables.own.longs];
    this.worthwhile = new int[part.r + 1];
    Arrays.setAll(worthwhile, plan::bases);
  }

  /** The coset's weight if that is above the radius, and otherwise the radius. */
  int weightAbove(long syndrome, int radius, Context context) {
    if (decodes(syndrome, radius, context)) {
      return radius;
    }
    Limit work = Limit.counted(Double.MAX_VALUE);
    Context own = context.prepaid(plan.searchBytes()).within(work);
    if (!plan.matches(radius)) {
      own.spend(Decoding.SEARCH_SECONDS);
      Distance distance = tables.search.distance(syndrome, own);
      if (distance.settle(radius + 1, own)) {
        return distance.solve(own);
      }
    } else if (!matches(syndrome, radius, own)) {
      return weightAbove(syndrome, radius + 1, context);
    }
    double spent = work.spent();
    seconds += paid < worthwhile[radius] ? 0 : spent;
    paid =
        Math.max(
            paid, Math.min(worthwhile[radius], paid + INVESTMENT * spent / plan.basisSeconds()));
    return radius;
  }

  /** Whether the unit columns or one of the bases show a word of the coset within the radius. */
  boolean decodes(long syndrome, int radius, Context context) {
    int count = 0;
    long rest = syndrome;
    for (int i = 0; i < part.r; i++) {
      long higher = part.q == 2 ? rest >>> 1 : rest / part.q;
      int digit = (int) (rest - higher * part.q);
      terms[count] = i * (part.q - 1) + digit - 1;
      count += Integer.signum(digit);
      rest = higher;
    }
    int tried = 0;
    boolean found = count <= radius;
    for (int most = Math.min((int) paid, worthwhile[radius]); !found && tried < most; tried++) {
      if (tables.bases.get(tried) == null) {
        tables.bases.set(tried, new DecodingBasis(tables.own, tried));
      }
      found = tables.bases.get(tried).decodes(terms, count, radius, image);
    }
    double spent = Step.CALL.seconds(4) + tried * plan.trySeconds();
    seconds += spent;
    context.spend(spent);
    return found;
  }

  /** Whether a nonzero syndrome is a sum of at most that many columns. The likeliest come first. */
  private boolean matches(long syndrome, int radius, Context context) {
    return IntStream.iterate(radius, weight -> weight > 0, weight -> weight - 1)
        .anyMatch(
            weight ->
                !SumBuckets.search(
                    tables.sums,
                    syndrome,
                    weight,
                    HoleDecoder::lacks,
                    plan.lookUpSeconds(),
                    0,
                    context));
  }

  private static boolean lacks(int[] entries, int from, int to, int low) {
    int i = from;
    while (i < to && entries[i] != low) {
      i++;
    }
    return i == to;
  }
}
