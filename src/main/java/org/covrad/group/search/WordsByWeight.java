package org.covrad.group.search;

import org.covrad.core.algebra.GaloisField;
import org.covrad.words.WordSink;

/**
 * The words met so far, by weight, up to a limit that falls when they outgrow their memory. Those
 * up to the floor count as all met. They arrive on the positions of a class of summands, and are
 * kept on those of the whole code.
 */
final class WordsByWeight extends WordSink {
  /** The number of the sampler's present step. */
  long step;

  private final GaloisField field;
  private final int[] positions;
  private final WordClass[] byWeight;
  private final long[] hashes;
  private long room;
  private double work;

  /** The support of the word in hand, and its entries by position while it is compared. */
  private final int[] placed;

  private final int[] dense;

  WordsByWeight(GaloisField field, int[] positions, int n, int highestLimit, long bytes) {
    this.field = field;
    this.positions = positions;
    this.room = bytes;
    byWeight = new WordClass[highestLimit + 1];
    placed = new int[highestLimit];
    dense = new int[n];
    hashes = new long[n];
    for (int j = 0; j < n; j++) {
      hashes[j] = WordClass.mix(0x9e3779b97f4a7c15L * (j + 1));
    }
  }

  /** The words of a weight within the limit, or null if none was met. */
  WordClass words(int weight) {
    return byWeight[weight];
  }

  /** The seconds of work since the last call. */
  double takeWork() {
    double taken = work;
    work = 0;
    return taken;
  }

  /** Tells words apart by their hashes alone, which is good enough for sampling. */
  @Override
  public void take(int[] support, int[] entries, int weight) {
    for (int i = 0; i < weight; i++) {
      placed[i] = positions[support[i]];
    }
    meet(hash(entries, weight), entries, weight);
  }

  private void meet(long hash, int[] entries, int weight) {
    if (byWeight[weight] == null) {
      byWeight[weight] = new WordClass(field, hashes.length, weight);
    }
    WordClass words = byWeight[weight];
    work += WordClass.meetingSeconds(field.q, weight);
    if (words.meet(hash, step)) {
      words.append(placed, entries);
      room -= words.bytesPerWord();
      while (room < 0) {
        lower(limit - 1);
      }
    }
  }

  /**
   * Takes a word on the whole code's positions, and says whether a multiple of it is now certainly
   * held. It is not if the memory is full, or if another word has its hash.
   */
  boolean include(int[] support, int[] entries, int weight) {
    System.arraycopy(support, 0, placed, 0, weight);
    long hash = hash(entries, weight);
    WordClass words = byWeight[weight];
    int number = words == null ? -1 : words.numberOf(hash);
    if (number < 0) {
      meet(hash, entries, weight);
      return weight <= limit;
    }
    work += WordClass.meetingSeconds(field.q, weight);
    for (int i = 0; i < weight; i++) {
      dense[placed[i]] = entries[i];
    }
    int first = number * weight;
    int ratio = field.multiply(dense[words.positions[first]], field.inverse(words.value(first)));
    boolean same = ratio != 0;
    for (int entry = first; entry < first + weight; entry++) {
      int value = field.q == 2 ? 1 : field.multiply(ratio, words.value(entry));
      same &= dense[words.positions[entry]] == value;
    }
    for (int i = 0; i < weight; i++) {
      dense[placed[i]] = 0;
    }
    return same;
  }

  /** Forgets the words above a weight. */
  void lower(int weight) {
    for (; limit > weight; limit--) {
      WordClass words = byWeight[limit];
      room += words == null ? 0 : (long) words.count * words.bytesPerWord();
      byWeight[limit] = null;
    }
  }

  /** The same for all multiples of the word in hand. */
  private long hash(int[] entries, int weight) {
    long hash = 0;
    if (field.q == 2) {
      for (int i = 0; i < weight; i++) {
        hash += hashes[placed[i]];
      }
      return hash;
    }
    int first = 0;
    for (int i = 1; i < weight; i++) {
      first = placed[i] < placed[first] ? i : first;
    }
    int scale = field.inverse(entries[first]);
    for (int i = 0; i < weight; i++) {
      hash += WordClass.mix(hashes[placed[i]] + field.multiply(scale, entries[i]));
    }
    return hash;
  }
}
