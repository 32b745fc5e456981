package org.covrad.words.distance;

import java.util.function.Predicate;

/** The lightest word so far; of equally light ones, the first. Any thread may read it. */
final class Lightest {
  /** If not null, the rounds hand all their words to this instead. */
  final Predicate<int[]> each;

  private int[] word;
  private int weight;

  Lightest(int[] word) {
    this(word, null);
  }

  Lightest(int[] word, Predicate<int[]> each) {
    this.each = each;
    this.word = word;
    this.weight = weightOf(word);
  }

  static int weightOf(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += entry == 0 ? 0 : 1;
    }
    return weight;
  }

  synchronized void offer(int[] candidate) {
    int candidateWeight = weightOf(candidate);
    if (candidateWeight < weight) {
      word = candidate;
      weight = candidateWeight;
    }
  }

  synchronized int weight() {
    return weight;
  }

  /** The word itself, which nobody may change. */
  synchronized int[] word() {
    return word;
  }
}
