package org.covrad.words.weights;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Simd;

/**
 * The weights of the words x G, a tile at a time. A tile is all the messages x that share their
 * high digits, the prefix. It is seeded straight from the columns, so no table grows with k.
 */
public interface WeightTiles {
  /** The low digits, which vary within a tile. */
  int digits();

  /** One thread's tile, for listing. */
  Lister newLister();

  /** One thread's tile, for counting. */
  default Counter newCounter() {
    Lister lister = newLister();
    return (prefix, counts, times) -> {
      int[] weights = lister.weights(prefix);
      for (int i = Buffers.INT_START, end = i + lister.size(); i < end; i++) {
        counts[weights[i]] += times;
      }
    };
  }

  /** Counts the words of a tile. */
  interface Counter {
    /** Adds {@code times} to {@code counts[w]} for each word of weight w. */
    void count(long prefix, long[] counts, long times);
  }

  /** Lists the words of a tile. */
  interface Lister {
    int size();

    /** The weights from {@link Buffers#INT_START} on, by the low digits in the dual encoding. */
    int[] weights(long prefix);
  }

  /** The ways to compute a tile. */
  enum Kind {
    LINES,
    TRANSFORM,
    SUMS
  }

  /** A way to compute tiles of some size, with its seconds a word and its bytes a thread. */
  record Choice(Kind kind, int digits, double seconds, double bytes) {
    /** The cheapest tiles of 1 to {@code maxDigits} digits that fit a thread's memory. */
    public static Choice best(
        GaloisField field, int n, int maxDigits, boolean listing, double memory) {
      boolean vectors = Simd.expected();
      Choice best = LineTiles.cost(field, n);
      for (int digits = 1; digits <= maxDigits && Math.pow(field.q, digits) <= 0x1p26; digits++) {
        best = best.or(TransformTiles.cost(field, n, digits, Simd.expected(field.p)), memory);
        if (SumTiles.serves(field, n, digits)) {
          best = best.or(SumTiles.cost(field, n, digits, vectors, listing), memory);
        }
      }
      return best;
    }

    private Choice or(Choice other, double memory) {
      return other.seconds < seconds && other.bytes <= memory ? other : this;
    }

    /** The tiles of a matrix of that many rows, given by its columns. */
    public WeightTiles create(Space space, long[] columns, int rows, boolean vectors) {
      return switch (kind) {
        case LINES -> new LineTiles(space, columns, rows);
        case TRANSFORM -> new TransformTiles(space, columns, rows, digits, vectors);
        case SUMS -> new SumTiles(space, columns, rows, digits, vectors);
      };
    }
  }
}
