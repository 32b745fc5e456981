package org.covrad.core.kernel;

/** The bitmaps' loops, a long at a time. */
final class ScalarBits implements BitKernels {
  static final BitKernels INSTANCE = new ScalarBits();

  private ScalarBits() {}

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
    for (int i = from; i < to; i++) {
      int seed = seeds[i];
      int quad = at + (seed >>> CENTRE_BITS & (1 << ROW_BITS) - 1) * rowPitch;
      int mask = byWeight[seed >>> WEIGHT_SHIFT] + (seed & (1 << CENTRE_BITS) - 1) * centrePitch;
      for (int word = 0; word < QUAD; word++) {
        bits[quad + word] |= masks[mask + word];
      }
    }
  }

  @Override
  public void step(long[] bits, int from, int to, int stride, int q) {
    for (int first = from; first < to; first += BitKernels.line(q) * stride) {
      for (int quad = first; quad < Math.min(to, first + stride); quad += QUAD) {
        if (q == 2) {
          for (int word = quad; word < quad + WORDS; word++) {
            stepSquare(bits, word, word + stride, word + 2 * stride, word + 3 * stride);
          }
        } else {
          for (int word = quad; word < quad + QUAD - WORDS; word += WORDS) {
            stepLine(bits, word, word + q * stride, stride);
          }
        }
      }
    }
  }

  /** The neighbours of a and d are b and c, and the other way round. */
  private static void stepSquare(long[] bits, int a, int b, int c, int d) {
    long a2 = bits[a + 2 * WORDS];
    long b2 = bits[b + 2 * WORDS];
    long c2 = bits[c + 2 * WORDS];
    long d2 = bits[d + 2 * WORDS];
    long a3 = bits[a + 3 * WORDS];
    long b3 = bits[b + 3 * WORDS];
    long c3 = bits[c + 3 * WORDS];
    long d3 = bits[d + 3 * WORDS];
    long ad1 = bits[a + WORDS] | bits[d + WORDS];
    long bc1 = bits[b + WORDS] | bits[c + WORDS];
    add(bits, a, bc1 | d2, b2 | c2 | d3, b3 | c3);
    add(bits, b, ad1 | c2, a2 | d2 | c3, a3 | d3);
    add(bits, c, ad1 | b2, a2 | d2 | b3, a3 | d3);
    add(bits, d, bc1 | a2, b2 | c2 | a3, b3 | c3);
  }

  private static void add(long[] bits, int word, long zero, long one, long two) {
    bits[word] |= zero;
    bits[word + WORDS] |= one;
    bits[word + 2 * WORDS] |= two;
  }

  private static void stepLine(long[] bits, int first, int end, int stride) {
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    for (int i = first; i < end; i += stride) {
      a |= bits[i + WORDS];
      b |= bits[i + WORDS + 1];
      c |= bits[i + WORDS + 2];
      d |= bits[i + WORDS + 3];
    }
    for (int i = first; i < end; i += stride) {
      bits[i] |= a;
      bits[i + 1] |= b;
      bits[i + 2] |= c;
      bits[i + 3] |= d;
    }
  }

  @Override
  public int drain(long[] bits, int from, int to, int stride, int q) {
    for (int quad = from; quad < to; quad += QUAD) {
      int end = quad + BitKernels.line(q) * stride;
      for (int word = quad; word < quad + WORDS; word++) {
        if ((q == 2 ? squareFill(bits, word, stride) : lineFill(bits, word, end, stride)) != -1) {
          return quad;
        }
      }
      for (int i = quad; i < end; i += stride) {
        bits[i] = bits[i + 1] = bits[i + 2] = bits[i + 3] = 0;
      }
    }
    return to;
  }

  /** The bits that a step would leave in bitmap 0 of every quad of the line. */
  private static long squareFill(long[] bits, int a, int stride) {
    int b = a + stride;
    int c = b + stride;
    int d = c + stride;
    long ad = (bits[a] | bits[d + 2 * WORDS]) & (bits[d] | bits[a + 2 * WORDS]);
    long bc = (bits[b] | bits[c + 2 * WORDS]) & (bits[c] | bits[b + 2 * WORDS]);
    return (ad | bits[b + WORDS] | bits[c + WORDS]) & (bc | bits[a + WORDS] | bits[d + WORDS]);
  }

  private static long lineFill(long[] bits, int first, int end, int stride) {
    long all = -1;
    long any = 0;
    for (int i = first; i < end; i += stride) {
      all &= bits[i];
      any |= bits[i + WORDS];
    }
    return all | any;
  }
}
