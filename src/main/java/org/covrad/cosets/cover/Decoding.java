package org.covrad.cosets.cover;

import java.io.Serializable;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * The means of a {@link HoleDecoder}, and what its work takes one core if the code is random.
 *
 * @param terms the most terms of the sums that are tabulated for matching, or 0
 * @param mostBases those that there is room for
 * @param searchBytes a worker's, for the general search for a coset's weight
 */
record Decoding(Part part, int terms, int mostBases, long searchBytes) implements Serializable {
  /** What even the briefest general search takes. */
  static final double SEARCH_SECONDS = Step.CALL.seconds(2000);

  /** It may try this many times the bases that a hole takes on average. */
  private static final int CHANCES = 48;

  /** For a part of that usual radius, with up to so many bytes for tables and for spare uses. */
  static Decoding of(Part part, int usual, double tableBytes, double spareBytes) {
    Decoding plain = new Decoding(part, 0, 0, 0);
    int bases = (int) Math.min(spareBytes / plain.basisBytes(), CHANCES * plain.tries(usual - 1));
    Decoding matching = new Decoding(part, (usual - 1) / 2, bases, (long) spareBytes);
    boolean pays =
        matching.tableBytes() <= Math.min(tableBytes, SumBuckets.LIMIT)
            && matching.tableSeconds() + matching.proofSeconds(usual - 1)
                < 2 * plain.proofSeconds(usual - 1);
    return pays ? matching : new Decoding(part, 0, bases, (long) spareBytes);
  }

  /** Whether holes are matched against the tables at that radius. */
  boolean matches(int radius) {
    return terms > 0 && radius <= 2 * terms + 1;
  }

  /** The top digits by which the sums of that many terms fall into buckets, a few in each. */
  int top(int count) {
    int filled = Space.digitsWithin(part.q, (long) SumBuckets.sums(part.q, part.n(), count));
    return Math.min(part.r, Math.max(filled, part.r - Space.digitsWithin(part.q, Cut.SLAB_CELLS)));
  }

  double bytes() {
    return tableBytes() + mostBases * basisBytes();
  }

  private double tableBytes() {
    double bytes = 0;
    for (int count = 1; count <= terms; count++) {
      bytes += SumBuckets.bytes(part.q, part.n(), count, Math.pow(part.q, top(count)));
    }
    return bytes;
  }

  private double basisBytes() {
    return (part.q - 1.0) * part.n() * new Lanes(part.space.field).longs(part.r) * Long.BYTES;
  }

  double lookUpSeconds() {
    return Step.MISS.seconds(part.space.field.p == 2 ? 3 : 7);
  }

  private double tableSeconds() {
    return tableBytes() / Integer.BYTES * lookUpSeconds() / 2;
  }

  /** To make one basis, and to try one. */
  double basisSeconds() {
    return Step.LOOKUP.seconds((double) part.n() * (6 * part.r + 8 * part.q));
  }

  double trySeconds() {
    return Step.CALL.seconds(1)
        + Step.WORD.seconds((part.q == 2 ? 1.5 : 3) * (2 * part.r + (part.q - 1.0) * part.k));
  }

  /** The bases that a hole takes on average. The bitmaps have had half of its words. */
  private double tries(int radius) {
    double chance = SphereCovering.volume(part.q, part.r, radius - 1) / Math.pow(part.q, part.r);
    return 1 + 2 / (chance * (part.q - 1) * part.k);
  }

  /** To match an average hole. */
  private double matchSeconds(int radius) {
    double lookUps = 2 * Math.pow(part.q, part.r) / SumBuckets.sums(part.q, part.n(), terms);
    return Math.min(lookUps * lookUpSeconds(), proofSeconds(radius));
  }

  /** The most bases that are worth trying at that radius. */
  int bases(int radius) {
    double worth = matches(radius) ? matchSeconds(radius) / trySeconds() : Double.MAX_VALUE;
    return worth < tries(radius) ? 0 : (int) Math.min(mostBases, 4 * worth);
  }

  /** To prove that a coset has no word within the radius. */
  double proofSeconds(int radius) {
    if (matches(radius)) {
      return SphereCovering.volume(part.q, part.n(), radius - terms) * lookUpSeconds();
    }
    // The sets of Brouwer and Zimmermann overlap if the rate is above a half.
    int listed =
        part.k <= part.r
            ? (radius + 1) * part.k / part.n()
            : Math.min(radius, (radius + 1 + part.k - part.r) / 2);
    return SEARCH_SECONDS
        + Math.min(
            Step.LOOKUP.seconds(2 * SphereCovering.volume(part.q, part.k, listed)),
            Step.CALL.seconds(8 * SphereCovering.volume(part.q, part.n(), (radius + 1) / 2)));
  }

  /** For all the preparing, and the holes that raise the radius, if R is that. */
  double setUpSeconds(int radius) {
    double bases = Math.min(8 * tries(radius), bases(radius));
    return 8 * SEARCH_SECONDS
        + tableSeconds()
        + 2 * proofSeconds(radius - 1)
        + bases * basisSeconds();
  }

  /** For an average hole. */
  double holeSeconds(int radius) {
    double tries = tries(radius);
    // Some holes have few words, so the failures fall by a power of the bases and no faster.
    double failures = Math.pow(1 + bases(radius) / tries / 4, -4);
    return Step.CALL.seconds(4)
        + Math.min(tries, bases(radius)) * trySeconds()
        + failures * (matches(radius) ? matchSeconds(radius) : proofSeconds(radius) / 4);
  }
}
