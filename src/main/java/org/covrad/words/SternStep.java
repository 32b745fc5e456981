package org.covrad.words;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.runtime.Context;

/**
 * One step of Stern's method, to be taken again and again. Light words are differences of two
 * combinations of rows that agree on a window of columns. For a coset, its row is added to the
 * first list.
 */
public final class SternStep {
  /** A step takes a millisecond or so, and its caller looks whether to go on. */
  private final Context alone = Context.of(1);

  public final SternParameters parameters;
  private final InformationSet set;
  private final WordSink sink;
  private final Combinations left;
  private final Combinations right;
  private final Buckets buckets;
  private final IntBinaryOperator near = this::take;

  /** The numbers of the columns, of which the first make the window. */
  private final int[] columns;

  /** The combination of the first list that is in hand, and its entries. */
  private int number;

  private final long[] head;

  /** The word in hand. */
  private final int[] support;

  private final int[] entries;

  public SternStep(InformationSet set, SternParameters parameters, WordSink sink) {
    this.set = set;
    this.parameters = parameters;
    this.sink = sink;
    int split = parameters.split();
    left = new Combinations(set, 0, split, parameters.left(), !set.isCoset, alone);
    right = new Combinations(set, split, set.k - split, parameters.right(), false, alone);
    buckets = new Buckets(right, 0, parameters.window(), sink.limit);
    columns = IntStream.range(0, set.r).toArray();
    head = new long[set.longs];
    support = new int[set.k + set.r];
    entries = new int[set.k + set.r];
    Arrays.fill(entries, 1);
  }

  /** Moves to another information set, and hands its light words to the sink. */
  public void run(SplittableRandom random) {
    set.walk(parameters.exchanges(), random);
    for (int c = 0; c < parameters.window(); c++) {
      InformationSet.swap(columns, c, columns, c + random.nextInt(set.r - c));
    }
    left.fill(set.isCoset);
    right.fill(false);
    buckets.sort(set.window(Arrays.copyOf(columns, parameters.window())), alone);
    for (number = 0; number < left.size; number++) {
      for (int w = 0; w < head.length; w++) {
        head[w] = left.planes[w][number];
      }
      buckets.meet(head, 0, sink.limit - left.weights[number], near);
    }
  }

  private int take(int other, int weight) {
    if (weight + left.weights[number] > sink.floor) {
      sink.take(support, entries, writeOut(other));
    }
    return sink.limit - left.weights[number];
  }

  /** Writes out the head less a combination of the second list, and returns the weight. */
  private int writeOut(int other) {
    Lanes lanes = set.lanes;
    int length = left.write(number, false, support, entries, 0);
    length = right.write(other, true, support, entries, length);
    for (int i = 0; i < length; i++) {
      support[i] = set.pivots[support[i]];
    }
    for (int w = 0; w < head.length; w++) {
      long y = right.planes[w][other];
      for (long rest = lanes.nonzero(head[w] ^ y); rest != 0; rest &= rest - 1, length++) {
        int lane = Long.numberOfTrailingZeros(rest);
        if (lanes.bits > 1) {
          int shift = lane + 1 - lanes.bits;
          entries[length] = lanes.field.subtract(lanes.read(head[w], shift), lanes.read(y, shift));
          lane /= lanes.bits;
        }
        support[length] = set.columns[w * lanes.perLong + lane];
      }
    }
    return length;
  }
}
