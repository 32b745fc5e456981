package org.covrad.words;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;

/**
 * One step of Stern's method, to be taken again and again. Light words are differences of two
 * combinations of rows that agree on a window of columns. The second list is sorted into buckets by
 * that window. For a coset, its row is added to the first list.
 */
public final class SternStep {
  public final SternParameters parameters;
  private final InformationSet set;
  private final Lanes lanes;
  private final GaloisField field;
  private final WordSink sink;
  private final Combinations left;
  private final Combinations right;

  private final long windowMask;
  private final long bucketFactor;
  private final int bucketShift;
  private final int[] starts;
  private final int[] sorted;
  private final long[][] sortedPlanes;
  private final int[] sortedWeights;
  private final int[] distances;

  /** The word in hand. */
  private final int[] support;

  private final int[] entries;

  public SternStep(InformationSet set, SternParameters parameters, WordSink sink) {
    this.set = set;
    this.parameters = parameters;
    this.sink = sink;
    lanes = set.lanes;
    field = lanes.field;
    left = new Combinations(set, 0, parameters.split(), parameters.left(), !set.isCoset);
    right =
        new Combinations(
            set, parameters.split(), set.k - parameters.split(), parameters.right(), false);
    int windowBits = parameters.window() * lanes.bits;
    int bucketBits =
        Math.min(Math.max(windowBits, 1), 33 - Integer.numberOfLeadingZeros(right.size));
    windowMask = windowBits == 0 ? 0 : -1L >>> (64 - windowBits);
    bucketShift = 64 - bucketBits;
    bucketFactor = windowBits <= bucketBits ? 1L << bucketShift : 0x9e3779b97f4a7c15L;
    starts = new int[(1 << bucketBits) + 1];
    sorted = new int[right.size];
    sortedPlanes = new long[set.planes.length][right.size];
    sortedWeights = new int[right.size];
    distances = new int[right.size];
    support = new int[set.k + set.r];
    entries = new int[set.k + set.r];
    Arrays.fill(entries, 1);
  }

  /** Moves to another information set, and hands its light words to the sink. */
  public void run(SplittableRandom random) {
    set.walk(parameters.exchanges(), parameters.window(), random);
    left.fill(set.isCoset);
    right.fill(false);
    sort();
    compare();
  }

  private void compare() {
    for (int i = 0; i < left.size; i++) {
      int bucket = bucket(left.planes[0][i]);
      if (field.q == 2 && sortedPlanes.length == 2) {
        compareBits(i, starts[bucket], starts[bucket + 1]);
      } else {
        compareLanes(i, starts[bucket], starts[bucket + 1]);
      }
    }
  }

  private int bucket(long first) {
    return (int) (((first & windowMask) * bucketFactor) >>> bucketShift);
  }

  private void sort() {
    long[] firsts = right.planes[0];
    Arrays.fill(starts, 0);
    for (long first : firsts) {
      starts[bucket(first)]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int j = 0; j < firsts.length; j++) {
      int place = --starts[bucket(firsts[j])];
      sorted[place] = j;
      sortedWeights[place] = right.weights[j];
    }
    for (int plane = 0; plane < sortedPlanes.length; plane++) {
      gather(right.planes[plane], sortedPlanes[plane]);
    }
  }

  private void gather(long[] from, long[] to) {
    for (int j = 0; j < to.length; j++) {
      to[j] = from[sorted[j]];
    }
  }

  /** The pairs of a short binary code. */
  private void compareBits(int i, int from, int to) {
    long low = left.planes[0][i];
    long high = left.planes[1][i];
    int most = sink.limit - left.weights[i];
    for (int j = nextNear(low, high, most, from, to);
        j < to;
        j = nextNear(low, high, most, j + 1, to)) {
      int distance =
          Long.bitCount(low ^ sortedPlanes[0][j]) + Long.bitCount(high ^ sortedPlanes[1][j]);
      take(i, sorted[j], distance + sortedWeights[j] + left.weights[i]);
    }
  }

  /** A loop of its own, without calls, so that the compiler unrolls it. */
  private int nextNear(long low, long high, int most, int from, int to) {
    long[] lows = sortedPlanes[0];
    long[] highs = sortedPlanes[1];
    int[] weights = sortedWeights;
    for (int j = from; j < to; j++) {
      if (Long.bitCount(low ^ lows[j]) + Long.bitCount(high ^ highs[j]) + weights[j] <= most) {
        return j;
      }
    }
    return to;
  }

  private void compareLanes(int i, int from, int to) {
    int[] weights = sortedWeights;
    for (int plane = 1; plane < sortedPlanes.length; plane++) {
      addDistances(left.planes[plane][i], sortedPlanes[plane], weights, from, to);
      weights = distances;
    }
    long low = left.planes[0][i];
    long[] lows = sortedPlanes[0];
    int most = sink.limit - left.weights[i];
    for (int j = from; j < to; j++) {
      int weight = Long.bitCount(lanes.nonzero(low ^ lows[j])) + weights[j];
      if (weight <= most) {
        take(i, sorted[j], weight + left.weights[i]);
      }
    }
  }

  private void addDistances(long x, long[] plane, int[] before, int from, int to) {
    for (int j = from; j < to; j++) {
      distances[j] = before[j] + Long.bitCount(lanes.nonzero(x ^ plane[j]));
    }
  }

  private void take(int i, int j, int weight) {
    if (weight > sink.floor && weight <= sink.limit) {
      writeOut(i, j);
      sink.take(support, entries, weight);
    }
  }

  /** Writes out combination i less combination j. */
  private void writeOut(int i, int j) {
    int length = 0;
    for (int at = i; at > 0; at = left.parents[at], length++) {
      support[length] = set.pivots[left.row(at)];
      entries[length] = field.q == 2 ? 1 : left.coefficient(at);
    }
    for (int at = j; at > 0; at = right.parents[at], length++) {
      support[length] = set.pivots[right.row(at)];
      entries[length] = field.q == 2 ? 1 : field.negate(right.coefficient(at));
    }
    for (int plane = 0; plane < sortedPlanes.length; plane++) {
      long x = left.planes[plane][i];
      long y = right.planes[plane][j];
      for (long rest = lanes.nonzero(x ^ y); rest != 0; rest &= rest - 1, length++) {
        int lane = Long.numberOfTrailingZeros(rest);
        if (field.q > 2) {
          int shift = lane + 1 - lanes.bits;
          entries[length] = field.subtract(lanes.read(x, shift), lanes.read(y, shift));
          lane /= lanes.bits;
        }
        support[length] = set.columns[plane * lanes.perLong + lane];
      }
    }
  }
}
