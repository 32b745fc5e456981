package org.covrad.cosets;

import java.util.Arrays;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;
import org.covrad.words.distance.Distance;
import org.covrad.words.distance.Lightest;
import org.covrad.words.distance.PreparedCode;

/**
 * Finds leaders of cosets whose weights are known, without a table. That takes far less time than
 * finding the weights did.
 */
public final class LeaderSearch {
  private final Part part;

  /** The part as a code, with the positions in the part's order. */
  public final SystematicCode code;

  private final PreparedCode prepared;

  /** For about that many cosets. */
  public LeaderSearch(Part part, long cosets, Context context) {
    this.part = part;
    // The unit columns come first, so they are the checks, and a syndrome is its own word.
    code = SystematicCode.withColumns(part.space, part.r, part.allColumns(), context);
    prepared = new PreparedCode(code, cosets, context);
  }

  /** Writes a leader of the tally's witness into the part's positions, and returns its weight. */
  public static int write(Part part, Tally deepest, int[] word, Context context) {
    write(part, deepest.witness(), deepest.maximum(), word, context);
    return deepest.maximum();
  }

  /** The same for a syndrome whose coset has that weight. */
  public static void write(Part part, long syndrome, int weight, int[] word, Context context) {
    new LeaderSearch(part, 1, context).write(syndrome, weight, word, context);
  }

  /** The same for one of many syndromes. */
  public void write(long syndrome, int weight, int[] word, Context context) {
    int[] leader = distance(syndrome, context).wordOfWeight(weight, context.part(0));
    Lightest.checked(leader, weight, code, digits(syndrome, code.r));
    for (int j = 0; j < leader.length; j++) {
      word[part.positions[j]] = leader[j];
    }
  }

  /** The weight of the coset, as an interval that narrows. */
  public Distance distance(long syndrome, Context context) {
    return prepared.distance(digits(syndrome, code.n), context);
  }

  private int[] digits(long syndrome, int length) {
    int[] digits = new int[length];
    Arrays.setAll(digits, i -> i < code.r ? part.space.digit(syndrome, i) : 0);
    return digits;
  }
}
