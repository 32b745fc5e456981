package org.covrad.cosets.bounds;

import java.util.Optional;
import java.util.SplittableRandom;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.Automorphisms;
import org.covrad.words.distance.Distance;
import org.covrad.words.distance.PreparedCode;
import org.covrad.words.distance.ReedSolomon;
import org.covrad.words.distance.SecondOrder;

/** The lower bound on the radius of one part. A word counts once its distance is proved. */
final class Floor {
  /** Words that are tried even in the shortest search. */
  private static final int LEAST_WORDS = 2;

  /** The share of a search that may go into showing one word to be near. */
  private static final double PROBE_SHARE = 1.0 / 16;

  /** The code is prepared as for this many words. */
  private static final int EXPECTED_WORDS = 8;

  int value;
  String name = "sphere covering";

  /** A coset leader whose weight is the bound, or null. */
  int[] witness;

  /** What it would take to prove any word far enough to count, as last estimated. */
  double proofSeconds;

  /** The bound that the latest words, whose proofs would have taken too long, give hope of. */
  private int hope;

  private final SystematicCode code;
  private final Candidates candidates;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Null until the first word is tried. */
  private PreparedCode prepared;

  Floor(SystematicCode code, boolean even, Candidates candidates) {
    this.code = code;
    this.candidates = candidates;
    value = Formulas.sphereCovering(code.field.q, code.n, code.r, even);
  }

  /** The least distance that would be news. */
  int wanted() {
    return witness == null ? value : value + 1;
  }

  /** The bound that the words so far give hope of. */
  int reach() {
    return Math.max(value, hope);
  }

  /** Tries words for about that many seconds of one core, up to a witness of the goal. */
  void improve(double seconds, int goal, Context context) {
    if (prepared == null) {
      ReedSolomon.of(code, context)
          .flatMap(ReedSolomon::deepHole)
          .ifPresent(hole -> offer(code.r, hole));
      prepared = new PreparedCode(code, EXPECTED_WORDS, context);
    }
    if (candidates.points == null && SecondOrder.mayServe(code)) {
      candidates.points = Automorphisms.reedMullerPoints(code, seconds, context).orElse(null);
      Optional.ofNullable(candidates.points).ifPresent(prepared::knowPoints);
    }
    hope = 0;
    // The words end only between two of them, so this limit just counts.
    Limit meter = Limit.counted(Double.POSITIVE_INFINITY);
    Context metered = context.within(meter);
    for (int tried = 0;
        wanted() <= goal && (meter.spent() < seconds || tried < LEAST_WORDS);
        tried++) {
      consider(candidates.next(witness, seconds, random, metered), seconds, metered);
    }
  }

  private void consider(int[] word, double allowed, Context context) {
    Distance distance = prepared.distance(word, context);
    double probing = PROBE_SHARE * allowed;
    double seconds = distance.secondsToSettle(wanted(), probing, context);
    if (distance.upper() >= wanted()) {
      proofSeconds = seconds;
      try {
        boolean far = seconds > allowed || distance.settle(wanted(), context);
        if (far && distance.secondsToSettle(Distance.EXACT, probing, context) <= allowed) {
          distance.solve(context);
        }
      } finally {
        boolean exact = distance.lower() == distance.upper();
        offer(distance.lower(), exact ? distance.lightestWord() : null);
        hope = Math.max(hope, distance.upper());
      }
    }
  }

  void offer(int distance, int[] leader) {
    if (distance >= wanted()) {
      name = distance > value ? "far word" : name;
      value = distance;
      witness = leader;
    }
  }
}
