package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.SelfCheck;

/**
 * The lightest word so far. Of equally light ones it is the least in lexicographic order, so the
 * order in which threads offer them changes nothing.
 */
public final class Lightest {
  private volatile int[] word;
  private volatile int weight;

  Lightest(int[] word) {
    this.word = word;
    this.weight = weightOf(word);
  }

  public static int weightOf(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += -entry >>> 31;
    }
    return weight;
  }

  /** Checks a word that is about to be given out, by its weight and its syndrome. */
  public static int[] checked(int[] word, int weight, SystematicCode code, int[] syndrome) {
    SelfCheck.require(weightOf(word) == weight, "a word does not have the weight that was found");
    SelfCheck.require(Arrays.equals(code.syndrome(word), syndrome), "a word is not in its coset");
    return word;
  }

  /** It always wants more. */
  synchronized boolean offer(int[] candidate) {
    int gain = weight - weightOf(candidate);
    if (gain > 0 || (gain == 0 && Arrays.compare(candidate, word) < 0)) {
      word = candidate;
      weight -= gain;
    }
    return true;
  }

  int weight() {
    return weight;
  }

  /** The word itself, which nobody may change. */
  int[] word() {
    return word;
  }
}
