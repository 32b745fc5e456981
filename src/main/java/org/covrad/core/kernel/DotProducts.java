package org.covrad.core.kernel;

/**
 * Dot products over GF(p), for odd p, of one linear form with many vectors. An instance owns
 * scratch space, and belongs to one thread.
 *
 * <p>A vector's digits are packed a few to a 32-bit word, in fields wide enough for any dot product
 * before it is reduced. A form's coefficients are packed from the top field down. So the top field
 * of the product of two words is the dot product of their digits: higher terms overflow, and lower
 * ones fit their own fields. Vectors are stored by word, so that a loop runs along one array, and
 * the compiler makes vector code of it.
 */
public final class DotProducts {
  /** The words that one pass over the vectors takes. */
  private static final int PASS = 3;

  private final int p;

  /** The bits below the top field. */
  private final int shift;

  /** 2^32 / p, rounded up. */
  private final int reciprocal;

  private final int digits;
  private final int perWord;
  private final int length;
  private final int[] zeros;
  private final int[] sums;

  /** For up to {@code capacity} vectors of that many digits at a time. */
  public DotProducts(int p, int digits, int capacity) {
    this.p = p;
    this.digits = digits;
    this.shift = Integer.SIZE - fieldBits(p, digits);
    this.perWord = Integer.SIZE / fieldBits(p, digits);
    this.reciprocal = (int) ((1L << Integer.SIZE) / p + 1);
    this.length = Buffers.roundUp(capacity, Butterflies.LANES);
    this.zeros = new int[length];
    this.sums = new int[length];
  }

  /** Where p is too large for {@link #finish}, a digit has a whole word, and sums are longs. */
  private static int fieldBits(int p, int digits) {
    long largest = digits * (p - 1L) * (p - 1);
    return largest <= Integer.MAX_VALUE / p
        ? Long.SIZE - Long.numberOfLeadingZeros(largest)
        : Integer.SIZE;
  }

  /** The words of one vector. */
  public static int words(int p, int digits) {
    int perWord = Integer.SIZE / fieldBits(p, digits);
    return (digits + perWord - 1) / perWord;
  }

  /** Packs vectors that are given as numbers in base p. */
  public int[][] pack(long[] numbers) {
    int[][] vectors = new int[words(p, digits)][length];
    for (int i = 0; i < numbers.length; i++) {
      long rest = numbers[i];
      for (int digit = 0; rest != 0; digit++, rest /= p) {
        vectors[digit / perWord][i] |=
            (int) (rest % p) << (digit % perWord * (Integer.SIZE - shift));
      }
    }
    return vectors;
  }

  /** Packs the coefficients of the lowest digits. Those of the others are zero. */
  public int[] form(int[] coefficients) {
    int words = Math.max(1, (coefficients.length + perWord - 1) / perWord);
    int[] form = new int[Buffers.roundUp(words, PASS)];
    for (int digit = 0; digit < coefficients.length; digit++) {
      form[digit / perWord] |=
          coefficients[digit] << (shift - digit % perWord * (Integer.SIZE - shift));
    }
    return form;
  }

  /** The packed images of the vectors under the matrix that has those forms as its rows. */
  public int[][] map(int[][] vectors, int[][] rows) {
    int[][] images = new int[vectors.length][length];
    for (int digit = digits - 1; digit >= 0; digit--) {
      append(vectors, rows[digit], length, 1 << (Integer.SIZE - shift), images[digit / perWord]);
    }
    return images;
  }

  /**
   * Multiplies each of the first {@code count} targets by the radix, and adds its vector's dot
   * product with the form, from 0 to p - 1. It may go on to a multiple of {@link
   * Butterflies#LANES}.
   */
  public void append(int[][] vectors, int[] form, int count, int radix, int[] target) {
    if (shift == 0) {
      appendWide(vectors, form, count, radix, target);
      return;
    }
    int[] earlier = zeros;
    int word = 0;
    for (; word + PASS < form.length; word += PASS) {
      add(vectors, form, word, earlier, count);
      earlier = sums;
    }
    finish(vectors, form, word, earlier, count, radix, target);
  }

  /** Past the last word any will do, since the form is zero there. */
  private static int[] word(int[][] vectors, int word) {
    return vectors[Math.min(word, vectors.length - 1)];
  }

  private void add(int[][] vectors, int[] form, int word, int[] earlier, int count) {
    int[] x = vectors[word];
    int[] y = vectors[word + 1];
    int[] z = vectors[word + 2];
    int a = form[word];
    int b = form[word + 1];
    int c = form[word + 2];
    int[] target = sums;
    for (int i = 0; i < count; i++) {
      target[i] = earlier[i] + a * x[i] + b * y[i] + c * z[i];
    }
  }

  /**
   * Adds the last three words, and reduces. Modulo 2^32, a sum s times the reciprocal exceeds 2^32
   * (s mod p) / p by less than s, which is below 2^31 / p. Rounding that up to 16 bits adds at most
   * 2^16, which is below 2^31 / p too. So p times the fraction has the whole part s mod p.
   */
  private void finish(
      int[][] vectors, int[] form, int word, int[] earlier, int count, int radix, int[] target) {
    int[] x = vectors[word];
    int[] y = word(vectors, word + 1);
    int[] z = word(vectors, word + 2);
    int a = form[word];
    int b = form[word + 1];
    int c = form[word + 2];
    for (int i = 0; i < count; i++) {
      int sum = (earlier[i] + a * x[i] + b * y[i] + c * z[i]) >>> shift;
      target[i] = target[i] * radix + (((((sum * reciprocal) >>> 16) + 1) * p) >>> 16);
    }
  }

  private void appendWide(int[][] vectors, int[] form, int count, int radix, int[] target) {
    for (int i = 0; i < count; i++) {
      long sum = 0;
      for (int word = 0; word < Math.min(form.length, vectors.length); word++) {
        sum += (long) form[word] * vectors[word][i];
      }
      target[i] = target[i] * radix + (int) (sum % p);
    }
  }
}
