package org.covrad.words.weights;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.runtime.Context;

/**
 * The weights of the words x G, a tile at a time. A tile is all the messages x that share their
 * high digits, the prefix. It is seeded straight from the columns, so no table grows with k.
 */
public abstract class WeightTiles {
  /** The words in one thread's task, at least. */
  private static final int TASK_WORDS = 1 << 16;

  final Space space;
  final int n;
  final int size;
  private final int digits;
  private final char[][] prefixRows;

  WeightTiles(Space space, long[] columns, int rows, int digits) {
    this.space = space;
    this.digits = digits;
    n = columns.length;
    size = (int) space.size(digits);
    prefixRows = Codewords.rows(space, columns, digits, rows);
  }

  /** The low digits, which vary within a tile. */
  public final int digits() {
    return digits;
  }

  public abstract Lister newLister();

  /** One thread's tile, and the first word of each prefix. */
  public abstract class Lister extends Codewords {
    Lister() {
      super(space.field, prefixRows, n);
    }

    /** The weights from {@link Buffers#INT_START} on, by the low digits in the dual encoding. */
    public final int[] weights(long prefix) {
      return weights(of(prefix));
    }

    abstract int[] weights(char[] first);

    /** Adds {@code times} to {@code counts[w]} for each word of weight w. */
    void count(char[] first, long[] counts, long times) {
      int[] weights = weights(first);
      for (int i = Buffers.INT_START; i < Buffers.INT_START + size; i++) {
        counts[weights[i]] += times;
      }
    }
  }

  /**
   * The number of words of each weight from 0 to n in some tiles, each taken so many times. From
   * one thread's words of the prefixes, {@code firsts} makes its way to the first word of each
   * tile.
   */
  public final long[] count(
      long tiles,
      Function<Codewords, LongFunction<char[]>> firsts,
      LongUnaryOperator times,
      Context context) {
    long batch = Math.max(1, TASK_WORDS / (size + n));
    List<long[]> partial = new CopyOnWriteArrayList<>();
    context.forEach(
        (tiles + batch - 1) / batch,
        () -> {
          Lister lister = newLister();
          LongFunction<char[]> first = firsts.apply(lister);
          // The spare cells keep two threads' counts off one cache line.
          long[] counts = new long[n + 17];
          partial.add(counts);
          return task -> {
            for (long i = task * batch; i < Math.min(tiles, (task + 1) * batch); i++) {
              lister.count(first.apply(i), counts, times.applyAsLong(i));
            }
          };
        });
    long[] sums = new long[n + 1];
    partial.forEach(counts -> Arrays.setAll(sums, w -> sums[w] + counts[w]));
    return sums;
  }

  /** The constructor of one kind of tiles. */
  interface Kind {
    WeightTiles create(Space space, long[] columns, int rows, int digits, boolean vectors);
  }

  /** A way to compute tiles of some size, with its seconds a word and its bytes a thread. */
  public record Choice(Kind kind, int digits, double seconds, double bytes) {
    /** The cheapest tiles of 1 to {@code maxDigits} digits that fit a thread's memory. */
    public static Choice best(
        GaloisField field, int n, int maxDigits, boolean listing, double memory) {
      Choice best = LineTiles.cost(field, n);
      for (int digits = 1; digits <= maxDigits && Math.pow(field.q, digits) <= 0x1p26; digits++) {
        best = best.or(TransformTiles.cost(field, n, digits), memory);
        best = best.or(SumTiles.cost(field, n, digits, listing), memory);
      }
      return best;
    }

    private Choice or(Choice other, double memory) {
      return other.seconds < seconds && other.bytes <= memory ? other : this;
    }

    /** The tiles of a matrix of that many rows, given by its columns. */
    public WeightTiles create(Space space, long[] columns, int rows, boolean vectors) {
      return kind.create(space, columns, rows, digits, vectors);
    }
  }
}
