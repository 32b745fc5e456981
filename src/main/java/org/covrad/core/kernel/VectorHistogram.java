package org.covrad.core.kernel;

import static org.covrad.core.kernel.Shapes.BYTE;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Counts bytes that lie in a short range, at two instructions a value and vector.
 *
 * <p>min(x, t) - min(x, t - 1) is 1 exactly when x >= t. So each lane sums min(x, t) modulo 256,
 * and over at most 255 vectors the difference of two neighbouring sums is an exact count.
 */
final class VectorHistogram {
  private static final VectorSpecies<Byte> S = Shapes.BYTES;
  private static final int V = S.length();
  private static final int STRIP = 255 * V;
  private static final int THRESHOLDS = 6;

  private static final ThreadLocal<byte[]> SUMS =
      ThreadLocal.withInitial(() -> new byte[(THRESHOLDS + 1) * V]);

  private VectorHistogram() {}

  /** The length is a multiple of the vector's. */
  static int count(byte[] cells, int start, int length, long[] counts, int bias, long times) {
    int largest = Byte.MIN_VALUE;
    byte[] sums = SUMS.get();
    for (int from = start; from < start + length; from += STRIP) {
      int to = Math.min(from + STRIP, start + length);
      int range = range(cells, from, to);
      int least = (byte) range;
      int greatest = range >> 8;
      largest = Math.max(largest, greatest);
      counts[least + bias] += times * (to - from);
      Arrays.fill(sums, THRESHOLDS * V, sums.length, (byte) (least * ((to - from) / V)));
      for (int done = least; done < greatest; done += THRESHOLDS) {
        System.arraycopy(sums, THRESHOLDS * V, sums, 0, V);
        sumMinima(cells, from, to, done, sums);
        for (int t = 1; t <= Math.min(THRESHOLDS, greatest - done); t++) {
          long atLeast = times * difference(sums, t * V);
          counts[done + t + bias] += atLeast;
          counts[done + t - 1 + bias] -= atLeast;
        }
      }
    }
    return largest;
  }

  /** The greatest cell times 256, plus the bits of the least. */
  private static int range(byte[] cells, int from, int to) {
    ByteVector least = ByteVector.fromArray(S, cells, from);
    ByteVector greatest = least;
    for (int i = from + V; i < to; i += V) {
      ByteVector x = ByteVector.fromArray(S, cells, i);
      least = BYTE.cast(least).min(x);
      greatest = BYTE.cast(greatest).max(x);
    }
    return (BYTE.cast(greatest).reduceLanes(VectorOperators.MAX) << 8)
        | (BYTE.cast(least).reduceLanes(VectorOperators.MIN) & 0xff);
  }

  /** Thresholds past 127 wrap round, but lie above the greatest cell and are never read. */
  private static void sumMinima(byte[] cells, int from, int to, int below, byte[] sums) {
    ByteVector t1 = ByteVector.broadcast(S, (byte) (below + 1));
    ByteVector t2 = ByteVector.broadcast(S, (byte) (below + 2));
    ByteVector t3 = ByteVector.broadcast(S, (byte) (below + 3));
    ByteVector t4 = ByteVector.broadcast(S, (byte) (below + 4));
    ByteVector t5 = ByteVector.broadcast(S, (byte) (below + 5));
    ByteVector t6 = ByteVector.broadcast(S, (byte) (below + 6));
    ByteVector s1 = ByteVector.zero(S);
    ByteVector s2 = s1;
    ByteVector s3 = s1;
    ByteVector s4 = s1;
    ByteVector s5 = s1;
    ByteVector s6 = s1;
    for (int i = from; i < to; i += V) {
      ByteVector x = ByteVector.fromArray(S, cells, i);
      s1 = BYTE.cast(s1).add(x.min(t1));
      s2 = BYTE.cast(s2).add(x.min(t2));
      s3 = BYTE.cast(s3).add(x.min(t3));
      s4 = BYTE.cast(s4).add(x.min(t4));
      s5 = BYTE.cast(s5).add(x.min(t5));
      s6 = BYTE.cast(s6).add(x.min(t6));
    }
    BYTE.cast(s1).intoArray(sums, V);
    BYTE.cast(s2).intoArray(sums, 2 * V);
    BYTE.cast(s3).intoArray(sums, 3 * V);
    BYTE.cast(s4).intoArray(sums, 4 * V);
    BYTE.cast(s5).intoArray(sums, 5 * V);
    BYTE.cast(s6).intoArray(sums, 6 * V);
  }

  /** The total over the lanes of the unsigned difference from the vector before. */
  private static int difference(byte[] sums, int at) {
    IntVector lanes =
        Shapes.INT_OF_BYTES.cast(
            ByteVector.fromArray(S, sums, at)
                .sub(ByteVector.fromArray(S, sums, at - V))
                .reinterpretAsInts());
    // Each half adds at most 32 bytes, so neither carries into the other.
    int halves =
        lanes
            .and(0x00ff00ff)
            .add(lanes.lanewise(VectorOperators.LSHR, 8).and(0x00ff00ff))
            .reduceLanes(VectorOperators.ADD);
    return (halves & 0xffff) + (halves >>> 16);
  }
}
