package org.covrad.cosets.sums;

/** Cells in characteristic 2, where the sum of two is the exclusive or of their numbers. */
final class XorCells implements Cells {
  /** For each digit of a bit's position: the bits where it is 0. */
  private static final long[] HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
  };

  @Override
  public int encode(int cell) {
    return cell;
  }

  @Override
  public void mark(int[] bits, int[] vectors, int from, int to, int offset) {
    // The length is a power of two, and the mask lets the compiler drop the bounds check.
    int mask = bits.length - 1;
    for (int i = from; i < to; i++) {
      int cell = vectors[i] ^ offset;
      bits[(cell >>> 5) & mask] |= 1 << cell;
    }
  }

  /**
   * A step moves whole words, and permutes the bits within each. Rather than permute what it adds,
   * this keeps the result permuted in the same way, which need not change between like steps.
   */
  @Override
  public void pull(long[] bits, int from, long[] words, int count, int[] steps) {
    System.arraycopy(bits, from, words, 0, count);
    int permutation = 0;
    for (int step : steps) {
      permute(words, count, (permutation ^ step) % Long.SIZE);
      permutation = step % Long.SIZE;
      if (add(bits, from ^ (step >>> 6), words, count) == -1) {
        return;
      }
    }
    permute(words, count, permutation);
  }

  /** Returns the bits that all the words then have. */
  private static long add(long[] bits, int offset, long[] words, int count) {
    int mask = bits.length - 1;
    long common = -1;
    for (int i = 0; i < count; i++) {
      long word = words[i] | bits[(i ^ offset) & mask];
      words[i] = word;
      common &= word;
    }
    return common;
  }

  /** Moves the bit at each position to that position's exclusive or with the step. */
  private static void permute(long[] words, int count, int step) {
    for (int rest = step; rest != 0; rest &= rest - 1) {
      int distance = Integer.lowestOneBit(rest);
      long half = HALVES[Integer.numberOfTrailingZeros(rest)];
      for (int i = 0; i < count; i++) {
        words[i] = ((words[i] & half) << distance) | ((words[i] >>> distance) & half);
      }
    }
  }
}
