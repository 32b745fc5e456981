package org.covrad.core.kernel;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The bitmaps' loops on vectors of 256 bits. With 128 bits each loop runs twice, once for each half
 * of the cells of a quad.
 */
final class VectorBits implements BitKernels {
  static final BitKernels INSTANCE = new VectorBits();

  private static final VectorSpecies<Long> S =
      Shapes.BITS < 256 ? LongVector.SPECIES_128 : LongVector.SPECIES_256;
  private static final int V = S.length();
  private static final LongVector EMPTY = LongVector.zero(S);
  private static final LongVector FULL = LongVector.broadcast(S, -1);
  private static final Class<? extends LongVector> LONG = LongVector.zero(S).getClass();

  /**
   * No place is as large as this. The compiler needs to see that, to fold the bitmaps' offsets into
   * the addresses.
   */
  private static final int PLACES = (1 << 30) - 1;

  /** Java 17 has no instruction to test a mask of two lanes. */
  private static final boolean MASKS = V > 2;

  private VectorBits() {}

  @Override
  public void stamp(
      long[] bits,
      int at,
      int rowPitch,
      int[] seeds,
      int from,
      int to,
      long[] masks,
      int[] byWeight,
      int centrePitch) {
    for (int half = 0; half < WORDS; half += V) {
      for (int i = from; i < to; i++) {
        int seed = seeds[i];
        int a = at + half + (seed >>> CENTRE_BITS & (1 << ROW_BITS) - 1) * rowPitch & PLACES;
        int m =
            byWeight[seed >>> WEIGHT_SHIFT] + half + (seed & (1 << CENTRE_BITS) - 1) * centrePitch
                & PLACES;
        LongVector.fromArray(S, bits, a).or(LongVector.fromArray(S, masks, m)).intoArray(bits, a);
        LongVector.fromArray(S, bits, a + 4)
            .or(LongVector.fromArray(S, masks, m + 4))
            .intoArray(bits, a + 4);
        LongVector.fromArray(S, bits, a + 8)
            .or(LongVector.fromArray(S, masks, m + 8))
            .intoArray(bits, a + 8);
        LongVector.fromArray(S, bits, a + 12)
            .or(LongVector.fromArray(S, masks, m + 12))
            .intoArray(bits, a + 12);
      }
    }
  }

  @Override
  public void step(long[] bits, int from, int to, int stride, int q) {
    if (q == 2) {
      stepSquares(bits, from, to, stride);
    } else if (q == 3) {
      stepTriples(bits, from, to, stride);
    } else {
      stepLines(bits, from, to, stride, q);
    }
  }

  private static void stepLines(long[] bits, int from, int to, int stride, int q) {
    int span = q * stride;
    for (int half = 0; half < WORDS; half += V) {
      for (int i = from + half, stop = i + stride; i < to; ) {
        int a = i & PLACES;
        LongVector one = LongVector.fromArray(S, bits, a + 4);
        LongVector two = LongVector.fromArray(S, bits, a + 8);
        LongVector three = LongVector.fromArray(S, bits, a + 12);
        int row = i + stride;
        do {
          int b = row & PLACES;
          one = LONG.cast(one).or(LongVector.fromArray(S, bits, b + 4));
          two = LONG.cast(two).or(LongVector.fromArray(S, bits, b + 8));
          three = LONG.cast(three).or(LongVector.fromArray(S, bits, b + 12));
          row += stride;
        } while (row != i + span);
        do {
          row -= stride;
          int b = row & PLACES;
          LONG.cast(one).or(LongVector.fromArray(S, bits, b)).intoArray(bits, b);
          LONG.cast(two).or(LongVector.fromArray(S, bits, b + 4)).intoArray(bits, b + 4);
          LONG.cast(three).or(LongVector.fromArray(S, bits, b + 8)).intoArray(bits, b + 8);
        } while (row != i);
        i += QUAD;
        if (i == stop) {
          i += span - stride;
          stop += span;
        }
      }
    }
  }

  private static void stepTriples(long[] bits, int from, int to, int stride) {
    for (int half = 0; half < WORDS; half += V) {
      for (int i = from + half, stop = i + stride; i < to; ) {
        int a = i & PLACES;
        int b = i + stride & PLACES;
        int c = i + 2 * stride & PLACES;
        LongVector a1 = LongVector.fromArray(S, bits, a + 4);
        LongVector b1 = LongVector.fromArray(S, bits, b + 4);
        LongVector c1 = LongVector.fromArray(S, bits, c + 4);
        LongVector a2 = LongVector.fromArray(S, bits, a + 8);
        LongVector b2 = LongVector.fromArray(S, bits, b + 8);
        LongVector c2 = LongVector.fromArray(S, bits, c + 8);
        LongVector one = a1.or(b1).or(c1);
        LongVector two = a2.or(b2).or(c2);
        LongVector three =
            LongVector.fromArray(S, bits, a + 12)
                .or(LongVector.fromArray(S, bits, b + 12))
                .or(LongVector.fromArray(S, bits, c + 12));
        one.or(LongVector.fromArray(S, bits, a)).intoArray(bits, a);
        two.or(a1).intoArray(bits, a + 4);
        three.or(a2).intoArray(bits, a + 8);
        one.or(LongVector.fromArray(S, bits, b)).intoArray(bits, b);
        two.or(b1).intoArray(bits, b + 4);
        three.or(b2).intoArray(bits, b + 8);
        one.or(LongVector.fromArray(S, bits, c)).intoArray(bits, c);
        two.or(c1).intoArray(bits, c + 4);
        three.or(c2).intoArray(bits, c + 8);
        i += QUAD;
        if (i == stop) {
          i += 2 * stride;
          stop += 3 * stride;
        }
      }
    }
  }

  private static void stepSquares(long[] bits, int from, int to, int stride) {
    for (int half = 0; half < WORDS; half += V) {
      for (int i = from + half, stop = i + stride; i < to; ) {
        int a = i & PLACES;
        int b = i + stride & PLACES;
        int c = i + 2 * stride & PLACES;
        int d = i + 3 * stride & PLACES;
        LongVector a3 = LongVector.fromArray(S, bits, a + 12);
        LongVector b3 = LongVector.fromArray(S, bits, b + 12);
        LongVector c3 = LongVector.fromArray(S, bits, c + 12);
        LongVector d3 = LongVector.fromArray(S, bits, d + 12);
        LongVector a2 = LongVector.fromArray(S, bits, a + 8);
        LongVector b2 = LongVector.fromArray(S, bits, b + 8);
        LongVector c2 = LongVector.fromArray(S, bits, c + 8);
        LongVector d2 = LongVector.fromArray(S, bits, d + 8);
        LongVector a1 = LongVector.fromArray(S, bits, a + 4);
        LongVector b1 = LongVector.fromArray(S, bits, b + 4);
        LongVector c1 = LongVector.fromArray(S, bits, c + 4);
        LongVector d1 = LongVector.fromArray(S, bits, d + 4);
        // The neighbours of a and d are b and c, and the other way round.
        LongVector ad1 = a1.or(d1);
        LongVector bc1 = b1.or(c1);
        LongVector.fromArray(S, bits, a).or(bc1).or(d2).intoArray(bits, a);
        LongVector.fromArray(S, bits, b).or(ad1).or(c2).intoArray(bits, b);
        LongVector.fromArray(S, bits, c).or(ad1).or(b2).intoArray(bits, c);
        LongVector.fromArray(S, bits, d).or(bc1).or(a2).intoArray(bits, d);
        LongVector ad2 = a2.or(d2);
        LongVector bc2 = b2.or(c2);
        a1.or(bc2).or(d3).intoArray(bits, a + 4);
        b1.or(ad2).or(c3).intoArray(bits, b + 4);
        c1.or(ad2).or(b3).intoArray(bits, c + 4);
        d1.or(bc2).or(a3).intoArray(bits, d + 4);
        LongVector ad3 = a3.or(d3);
        LongVector bc3 = b3.or(c3);
        a2.or(bc3).intoArray(bits, a + 8);
        b2.or(ad3).intoArray(bits, b + 8);
        c2.or(ad3).intoArray(bits, c + 8);
        d2.or(bc3).intoArray(bits, d + 8);
        i += QUAD;
        if (i == stop) {
          i += 3 * stride;
          stop += 4 * stride;
        }
      }
    }
  }

  @Override
  public int drain(long[] bits, int from, int to, int stride, int q) {
    return q == 2 ? drainSquares(bits, from, to, stride) : drainLines(bits, from, to, stride, q);
  }

  private static int drainLines(long[] bits, int from, int to, int stride, int q) {
    int span = q * stride;
    for (int i = from; i < to; i += QUAD) {
      for (int half = 0; half < WORDS; half += V) {
        int a = i + half & PLACES;
        LongVector all = LongVector.fromArray(S, bits, a);
        LongVector any = LongVector.fromArray(S, bits, a + 4);
        int row = a + stride;
        do {
          int b = row & PLACES;
          all = LONG.cast(all).and(LongVector.fromArray(S, bits, b));
          any = LONG.cast(any).or(LongVector.fromArray(S, bits, b + 4));
          row += stride;
        } while (row != a + span);
        LongVector set = LONG.cast(all).or(LONG.cast(any));
        if (MASKS ? !set.eq(FULL).allTrue() : set.reduceLanes(VectorOperators.AND) != -1) {
          return i;
        }
      }
      for (int row = i; row != i + span; row += stride) {
        for (int half = 0; half < WORDS; half += V) {
          EMPTY.intoArray(bits, row + half);
        }
      }
    }
    return to;
  }

  private static int drainSquares(long[] bits, int from, int to, int stride) {
    for (int i = from; i < to; i += QUAD) {
      int a = i & PLACES;
      int b = i + stride & PLACES;
      int c = i + 2 * stride & PLACES;
      int d = i + 3 * stride & PLACES;
      for (int half = 0; half < WORDS; half += V) {
        LongVector ad =
            LongVector.fromArray(S, bits, a + half)
                .or(LongVector.fromArray(S, bits, d + half + 8))
                .and(
                    LongVector.fromArray(S, bits, d + half)
                        .or(LongVector.fromArray(S, bits, a + half + 8)))
                .or(LongVector.fromArray(S, bits, b + half + 4))
                .or(LongVector.fromArray(S, bits, c + half + 4));
        LongVector bc =
            LongVector.fromArray(S, bits, b + half)
                .or(LongVector.fromArray(S, bits, c + half + 8))
                .and(
                    LongVector.fromArray(S, bits, c + half)
                        .or(LongVector.fromArray(S, bits, b + half + 8)))
                .or(LongVector.fromArray(S, bits, a + half + 4))
                .or(LongVector.fromArray(S, bits, d + half + 4));
        LongVector set = ad.and(bc);
        if (MASKS ? !set.eq(FULL).allTrue() : set.reduceLanes(VectorOperators.AND) != -1) {
          return i;
        }
      }
      for (int half = 0; half < WORDS; half += V) {
        EMPTY.intoArray(bits, a + half);
        EMPTY.intoArray(bits, b + half);
        EMPTY.intoArray(bits, c + half);
        EMPTY.intoArray(bits, d + half);
      }
    }
    return to;
  }
}
