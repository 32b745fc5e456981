package org.covrad.cosets.bounds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;

/**
 * Proved bounds on the covering radius, both inclusive.
 *
 * <p>Each way to get them takes at most about {@code seconds}, on the context's threads, and the
 * caller must hold no lease of memory. The search is seeded. Only {@link #best} reads the clock;
 * the others count their work, and end at the same place on any machine. {@code candidates} are
 * words of the code's length that may be far from it, such as those with a unit syndrome under the
 * user's own H. They are read one at a time, from the last to the first, so the list may make them
 * on demand.
 *
 * @param lowerName "sphere covering", "supercode" or "far word"; a direct sum joins its parts' with
 *     " + "
 * @param upperName "redundancy", "dual distance", "Janwa", "Delsarte" or "Mattson", likewise
 * @param witness a word of weight {@code lower} at exactly that distance from the code
 */
public record RadiusBounds(
    int lower, String lowerName, int upper, String upperName, Optional<int[]> witness) {

  /** Every bound on a radius or a distance passes this test. */
  public RadiusBounds {
    SelfCheck.require(lower <= upper, "the proved bounds " + lower + " and " + upper + " cross");
  }

  /** The best bounds in the time. If they meet, it returns after a brief search for a witness. */
  public static RadiusBounds best(
      SystematicCode code, List<int[]> candidates, double seconds, Context context) {
    return new Stages(code, candidates, true, true, OptionalInt.empty()).run(seconds, context);
  }

  /**
   * For a caller with another way to the radius: it gives up early where the bounds are unlikely to
   * meet. With {@code witnessed}, bounds that meet are of use only with a witness.
   */
  public static RadiusBounds meeting(
      SystematicCode code,
      List<int[]> candidates,
      boolean witnessed,
      double seconds,
      Context context) {
    return new Stages(code, candidates, false, witnessed, OptionalInt.empty())
        .run(seconds, context);
  }

  /** Like {@link #meeting}, but it stops as soon as the bounds {@link #decide} that radius. */
  public static RadiusBounds deciding(
      SystematicCode code, List<int[]> candidates, int radius, double seconds, Context context) {
    return new Stages(code, candidates, false, false, OptionalInt.of(radius)).run(seconds, context);
  }

  /** Whether the covering radius is known. */
  public boolean meet() {
    return lower == upper;
  }

  /** Whether the covering radius is at most that, if the bounds tell. */
  public Optional<Boolean> decide(int radius) {
    return lower <= radius && radius < upper ? Optional.empty() : Optional.of(upper <= radius);
  }
}
