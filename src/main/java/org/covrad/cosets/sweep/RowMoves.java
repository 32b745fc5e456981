package org.covrad.cosets.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.ByteKernels;
import org.covrad.core.kernel.ByteKernels.Shuffle;
import org.covrad.core.kernel.Primer;
import org.covrad.core.runtime.Context;

/**
 * Copies of a row under the affine maps b to u b + t. Such a map moves each digit by itself, so it
 * is a reordering of blocks and one shuffle within them. Both are tabulated when first needed.
 */
final class RowMoves {
  private static final int CACHED = 32;
  private static final Map<String, RowMoves> RECENT = new ConcurrentHashMap<>();

  private final Space space;
  private final boolean vectors;
  private final ByteKernels kernels;
  private final int length;
  private final int block;
  private final int blocks;

  /** By factor and shift. Two threads may both make an entry; either will do. */
  private final AtomicReferenceArray<Shuffle> shuffles;

  private final AtomicReferenceArray<int[]> orders;

  /** By factor: the multiples of the positions within a block, or of the blocks. */
  private final int[][] multiples;

  private RowMoves(Space space, int digits, boolean vectors) {
    int q = space.field.q;
    this.space = space;
    // A block holds a digit at least. Narrow vectors cannot shuffle as many cells as scalars can.
    this.vectors = vectors && q <= ByteKernels.of(true).maxBlock();
    this.kernels = ByteKernels.of(this.vectors);
    this.length = (int) space.size(digits);
    // Powers of two fill one vector exactly; other blocks do better across two.
    int most =
        space.field.p == 2 && 2 * q <= kernels.maxBlock()
            ? kernels.maxBlock() / 2
            : kernels.maxBlock();
    this.block = (int) space.size(Math.min(digits, Space.digitsWithin(q, most)));
    if (block == 1 && digits > 1) {
      throw new IllegalArgumentException("no shuffle takes a digit of GF(" + q + ")");
    }
    this.blocks = length / block;
    int factors = block == 1 ? 0 : q;
    this.shuffles = new AtomicReferenceArray<>(factors * block);
    this.orders = new AtomicReferenceArray<>(factors * blocks);
    this.multiples = new int[factors][];
    for (int factor = 1; factor < factors; factor++) {
      multiples[factor] = new int[Math.max(block, blocks)];
      for (int b = 0; b < multiples[factor].length; b++) {
        multiples[factor][b] = (int) space.scale(factor, b);
      }
    }
  }

  static RowMoves of(Space space, int digits, boolean vectors) {
    if (RECENT.size() > CACHED) {
      RECENT.clear();
    }
    GaloisField field = space.field;
    String key = field.q + Arrays.toString(field.modulus()) + digits + vectors;
    return RECENT.computeIfAbsent(key, unused -> new RowMoves(space, digits, vectors));
  }

  /** How far past the end of its row a copy may write. */
  int overrun() {
    return block == 1 ? 0 : shuffle(1, 0).overrun();
  }

  /** Has the vector kernels compiled that a sweep with these moves needs. */
  void prime(Context context) {
    if (vectors && block > 1) {
      Primer.sweep(space.field.q, shuffle(1, 0), context);
    }
  }

  /** A multiple of a position in a row. */
  int scale(int factor, int position) {
    if (factor == 1 || block == 1) {
      return factor == 1 ? position : space.field.multiply(factor, position);
    }
    return multiples[factor][position / block] * block + multiples[factor][position % block];
  }

  /** Sets cell b of the target from cell {@code factor * b + shift} of the source. */
  void copy(int factor, int shift, byte[] source, int from, byte[] target, int to) {
    if (block > 1) {
      shuffle(factor, shift % block).copy(source, from, order(factor, shift / block), target, to);
      return;
    }
    // A field too large for a shuffle has rows of one digit or none.
    GaloisField field = space.field;
    for (int b = 0; b < length; b++) {
      target[to + b] = source[from + field.add(field.multiply(factor, b), shift)];
    }
  }

  private Shuffle shuffle(int factor, int shift) {
    int key = factor * block + shift;
    if (shuffles.get(key) == null) {
      shuffles.set(key, kernels.shuffle(images(factor, shift, block, 1)));
    }
    return shuffles.get(key);
  }

  private int[] order(int factor, int shift) {
    int key = factor * blocks + shift;
    if (orders.get(key) == null) {
      orders.set(key, images(factor, shift, blocks, block));
    }
    return orders.get(key);
  }

  private int[] images(int factor, int shift, int count, int unit) {
    int[] images = new int[count];
    for (int b = 0; b < count; b++) {
      images[b] = unit * (int) space.add(multiples[factor][b], shift);
    }
    return images;
  }
}
