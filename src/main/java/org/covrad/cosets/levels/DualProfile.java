package org.covrad.cosets.levels;

import org.covrad.core.algebra.MacWilliams;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;

/** What the weights of a part's dual words say of its levels. */
public final class DualProfile {
  private final Part part;
  private final long[] counts;

  /** 1 if the counts are those of the extension by a parity bit, and else 0. */
  private final int extension;

  /**
   * @param counts the dual words by weight. For a binary part they may be those of its extension by
   *     a parity bit: the part's own dual words and their complements, of length n + 1.
   */
  public DualProfile(Part part, long[] counts) {
    this.part = part;
    this.counts = counts;
    this.extension = counts.length - (part.n() + 1);
  }

  /** Delsarte's bound, or the redundancy if that is lower. An extension's radius is one more. */
  int upperBound() {
    int distinct = 0;
    for (int w = 1; w < counts.length; w++) {
      distinct += counts[w] == 0 ? 0 : 1;
    }
    return Math.min(distinct - extension, part.r);
  }

  /** (d - 1) / 2: up to that weight, every word is the only leader of its coset. */
  int packingRadius(Context context) {
    return (MacWilliams.minimumDistance(part.q, counts.length - 1, counts, context) - 1) / 2;
  }

  /** The function of the dual weight whose transform counts the words of at most that weight. */
  public Ball ball(int level) {
    return new Ball(part, counts, level);
  }
}
