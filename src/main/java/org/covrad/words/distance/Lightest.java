package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.SelfCheck;

/** The lightest word so far; of equally light ones, the first. Any thread may read it. */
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

  /** One thread at a time may offer words. It always wants more. */
  boolean offer(int[] candidate) {
    int candidateWeight = weightOf(candidate);
    if (candidateWeight < weight) {
      word = candidate;
      weight = candidateWeight;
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
