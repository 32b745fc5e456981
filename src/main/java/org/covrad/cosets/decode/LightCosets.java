package org.covrad.cosets.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Space;

/**
 * A Bloom filter, with one hash, of the syndromes of the words of one low weight. It fits the
 * cache, as the table of all weights may not, and most neighbours of a light coset are heavier. It
 * also knows a column before which none of the words that share a hash begins.
 */
final class LightCosets {
  private static final int MAX_HASH_BITS = 24;

  /** A filter has from 2^4 to 2^8 bits for each word, so few other cosets pass. */
  private static final int MAX_WORDS = 1 << (MAX_HASH_BITS - 4);

  private final int hashBits;
  private final long[] bits;
  private final char[] starts;

  private LightCosets(double words) {
    this.hashBits = Math.min(MAX_HASH_BITS, Math.getExponent(words) + 8);
    this.bits = new long[(1 << hashBits) / Long.SIZE];
    this.starts = new char[1 << (hashBits - 3)];
    Arrays.fill(starts, Character.MAX_VALUE);
  }

  /**
   * One for each weight below the radius, while the words are few.
   *
   * @param multiples the q - 1 of the first column, then those of the second, and so on
   */
  static LightCosets[] of(Space space, long[] multiples, int radius) {
    List<LightCosets> filters = new ArrayList<>();
    double words = 1;
    for (int w = 0; w < radius && words <= MAX_WORDS; w++) {
      filters.add(new LightCosets(words));
      filters.get(w).enter(space, multiples, 0, 0, w, Character.MAX_VALUE);
      words *= (multiples.length - w * (space.field.q - 1.0)) / (w + 1);
    }
    return filters.toArray(new LightCosets[0]);
  }

  private void enter(Space space, long[] multiples, long syndrome, int from, int more, int start) {
    if (more == 0) {
      int hash = hash(syndrome, hashBits);
      bits[hash >> 6] |= 1L << hash;
      starts[hash >> 3] = (char) Math.min(starts[hash >> 3], start);
      return;
    }
    int perColumn = space.field.q - 1;
    for (int t = from, j = from / perColumn; t < multiples.length; j++) {
      for (int end = t + perColumn; t < end; t++) {
        enter(
            space, multiples, space.add(syndrome, multiples[t]), end, more - 1, Math.min(start, j));
      }
    }
  }

  /** No leader of this coset, which has that weight, has an earlier column. */
  int start(long syndrome) {
    return starts[hash(syndrome, hashBits - 3)];
  }

  boolean mayHold(long syndrome) {
    int hash = hash(syndrome, hashBits);
    return (bits[hash >> 6] >>> hash & 1) != 0;
  }

  /** Fibonacci hashing, to that many bits. */
  static int hash(long syndrome, int bits) {
    return (int) ((syndrome * 0x9e3779b97f4a7c15L) >>> -bits);
  }
}
