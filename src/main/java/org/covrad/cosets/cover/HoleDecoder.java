package org.covrad.cosets.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;
import org.covrad.words.Lanes;
import org.covrad.words.distance.Distance;

/**
 * Decides the cosets that the bitmaps leave open. For nearly all, a prepared {@link DecodingBasis}
 * shows a light word. A coset that resists them all is weighed exactly, and if it proves light
 * after all, more bases are prepared.
 */
final class HoleDecoder {
  /** The calls that even the briefest exact weighing takes. */
  private static final int WEIGHING_CALLS = 2000;

  /** The time for more bases, over that of the weighing that they might have saved. */
  private static final int INVESTMENT = 3;

  /** There is room for this many times the bases that a hole takes on average, within a limit. */
  private static final int CHANCES = 48;

  private static final int MOST_BASES_BYTES = 32 << 20;

  /** The counted seconds so far that fewer holes would have saved. */
  double seconds;

  private final Part part;
  private final DecodingBasis.Shape shape;
  private final Lanes lanes;
  private final int mostBases;
  private final long weighingBytes;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<DecodingBasis> bases = new ArrayList<>();

  private final LeaderSearch exact;

  /** The multiples of unit columns that add up to the syndrome, and its coordinates in a basis. */
  private final int[] terms;

  private final long[] image;

  /** It holds at most that many bytes, which the caller has reserved. */
  HoleDecoder(DecodingBasis.Shape shape, long bytes, Context context) {
    this.part = shape.part();
    this.shape = shape;
    double forBases = Math.min(bytes / 2.0, basesBytes(shape));
    this.mostBases = (int) (forBases / shape.bytes());
    this.weighingBytes = (long) (bytes - forBases);
    this.lanes = new Lanes(part.space.field);
    this.terms = new int[part.r];
    this.image = new long[Lanes.longs(lanes.field, part.r)];
    this.exact = new LeaderSearch(part, 16, context.prepaid(weighingBytes));
    double weighing = weighingSeconds(part, shape.radius(), (double) weighingBytes);
    prepare(Math.min(weighing, 4 * shape.tries() * shape.seconds()), context);
  }

  /** The bytes that it can use, if R is that. */
  static double bytes(DecodingBasis.Shape shape, int radius) {
    double bases = basesBytes(shape);
    return bases + Math.max(bases, matchingBytes(shape.part(), radius));
  }

  private static double basesBytes(DecodingBasis.Shape shape) {
    return Math.min(MOST_BASES_BYTES, CHANCES * shape.tries() * shape.bytes());
  }

  /** The bytes to weigh a coset of that weight by matching sums of columns, if that is quicker. */
  private static double matchingBytes(Part part, int weight) {
    return matchingSeconds(part, weight, weight / 2) < listingSeconds(part, weight)
        ? 16 * Long.BYTES * SumBuckets.sums(part.q, part.n(), (weight - 1) / 2)
        : 0;
  }

  /** It tabulates the sums of half the columns, and looks up those of that many terms. */
  private static double matchingSeconds(Part part, int weight, int terms) {
    return Step.CALL.seconds(
        SphereCovering.volume(part.q, part.n(), terms)
            + 16 * SphereCovering.volume(part.q, part.n(), (weight - 1) / 2));
  }

  /** The sets of Brouwer and Zimmermann overlap if the rate is above a half. */
  private static double listingSeconds(Part part, int weight) {
    int terms =
        part.k <= part.r
            ? weight * part.k / part.n()
            : Math.min(weight - 1, (weight + part.k - part.r) / 2);
    return Step.LOOKUP.seconds(2 * SphereCovering.volume(part.q, part.k, terms));
  }

  /** One core's seconds to prove that a coset has that weight, with tables of that many bytes. */
  private static double weighingSeconds(Part part, int weight, double bytes) {
    int terms = matchingBytes(part, weight) <= bytes ? weight / 2 : weight - 2;
    return Step.CALL.seconds(WEIGHING_CALLS)
        + Math.min(listingSeconds(part, weight), matchingSeconds(part, weight, terms));
  }

  /** One core's seconds for all the preparing and weighing, with that many bytes, if R is that. */
  static double setUpSeconds(DecodingBasis.Shape shape, int radius, long bytes) {
    double bases = Math.min(8 * shape.tries(), basesBytes(shape) / shape.bytes());
    return Step.CALL.seconds(8 * WEIGHING_CALLS)
        + 2 * weighingSeconds(shape.part(), radius, (double) bytes)
        + bases * shape.seconds();
  }

  /** One core's seconds for an average hole of a random code. */
  static double holeSeconds(Part part, int radius) {
    DecodingBasis.Shape shape = DecodingBasis.Shape.of(part, radius);
    double tries = shape.tries();
    double bases = basesBytes(shape) / shape.bytes();
    // Some holes have few words, so the failures fall by a power of the bases and no faster.
    double failures = Math.pow(1 + bases / tries / 4, -4);
    return Step.CALL.seconds(4)
        + Math.min(tries, bases) * shape.trySeconds()
        + failures * weighingSeconds(part, radius + 1, Double.POSITIVE_INFINITY) / 4;
  }

  /** The coset's weight if that is above the radius, and otherwise the radius. */
  int weightAbove(long syndrome, int radius, Context context) {
    return decodes(syndrome, radius, context) ? radius : weigh(syndrome, radius, context);
  }

  /** Whether one of the bases shows a word of the coset within the radius. */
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
    for (; !found && tried < bases.size(); tried++) {
      found = bases.get(tried).decodes(terms, count, radius, image);
    }
    double spent = Step.CALL.seconds(4) + tried * shape.trySeconds();
    seconds += spent;
    context.spend(spent);
    return found;
  }

  private int weigh(long syndrome, int radius, Context context) {
    Context own = context.prepaid(weighingBytes);
    Distance distance = exact.distance(syndrome, own);
    if (distance.settle(radius + 1, own)) {
      return distance.solve(own);
    }
    double spent = distance.spentSeconds() + Step.CALL.seconds(WEIGHING_CALLS);
    seconds += bases.size() < mostBases ? 0 : spent;
    prepare(INVESTMENT * spent, context);
    return radius;
  }

  /** Adds the bases that take about that long to make, if there is room. */
  private void prepare(double allowed, Context context) {
    for (double left = allowed; left > 0 && bases.size() < mostBases; left -= shape.seconds()) {
      bases.add(new DecodingBasis(shape, lanes, exact.code, random, context));
    }
  }
}
