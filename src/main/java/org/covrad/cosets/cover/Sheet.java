package org.covrad.cosets.cover;

import static org.covrad.core.kernel.BitKernels.QUAD;
import static org.covrad.core.kernel.BitKernels.WORDS;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.kernel.Buffers;

/**
 * One thread's bitmaps for the syndromes that differ only in their lowest digits.
 *
 * <p>A cell is set in bitmap j only if its coset has a word of weight at most the radius less j.
 * Three things set cells, and each keeps that rule:
 *
 * <ul>
 *   <li>A seed of weight w sets the cells of its row that are within the radius less w + j of it.
 *   <li>A step changes one digit outside the row, and takes a cell from bitmap j + 1 to bitmap j.
 *       The steps go depth first, so that most of them work within the cache.
 *   <li>If the sheet before differs in one digit, its bitmap j + 1 is the start of bitmap j. That
 *       moves no data: the quads begin one bitmap later, and the drained bitmap 0 of each becomes
 *       the empty last bitmap of the one before it.
 * </ul>
 */
final class Sheet {
  /** The quads move on this many times, and then start afresh. */
  private static final int MOVES = 256;

  private final Cut cut;
  private final int q;
  private final int stepDigits;
  private final int rowLongs;
  private final int rowCells;
  private final BitKernels kernels;
  private final Balls balls;
  private final SeedBins bins;
  private final long[] bits;

  /** By quad of a row and by a seed's weight: where its masks begin. */
  private final int[][] masksByWeight;

  private int start;

  /** The radius, and the digits above the sheet, for which the bitmaps are drained; or else -1. */
  private int lastRadius = -1;

  private long lastTop = -1;

  Sheet(Cut cut, SeedBins bins, boolean vectors) {
    this.cut = cut;
    this.q = cut.part().q;
    this.stepDigits = Cut.stepDigits(q);
    this.rowLongs = longs(cut.row());
    this.rowCells = (int) cut.size(cut.row());
    this.kernels = BitKernels.of(vectors);
    this.balls = Balls.of(cut);
    this.bins = bins;
    this.bits = Buffers.longs(longs(cut.sheet()) + MOVES * WORDS);
    this.masksByWeight = new int[cut.quads()][2 * cut.terms() + 1];
  }

  private int longs(int digits) {
    return (int) cut.longs(digits);
  }

  /**
   * Covers a sheet with the balls of that radius, and offers each cell that stays open to {@code
   * wantsMore}. Says whether it took them all.
   *
   * @param top the digits above the sheet, which lies in the slab whose seeds the bins hold
   */
  boolean forEachHole(long top, int radius, IntPredicate wantsMore) {
    begin(top, radius);
    int digits = cut.sheet() - stepDigits;
    int stride = longs(digits);
    coverPieces(start, digits, (int) (top % cut.size(cut.slab() - cut.sheet())));
    int end = start + stride;
    for (int quad = start; (quad = kernels.drain(bits, quad, end, stride, q)) < end; quad += QUAD) {
      kernels.step(bits, quad, quad + QUAD, stride, q);
      for (int i = 0; i < BitKernels.line(q); i++) {
        if (!drainQuad(quad + i * stride, wantsMore)) {
          return false;
        }
      }
    }
    lastTop = top;
    return true;
  }

  private void begin(long top, int radius) {
    int length = longs(cut.sheet());
    if (radius == lastRadius && isNeighbour(top) && start + WORDS + length <= bits.length) {
      start += WORDS;
      Arrays.fill(bits, start + length - WORDS, start + length, 0);
    } else {
      start = Buffers.LONG_START;
      Arrays.fill(bits, start, start + length, 0);
      for (int quad = 0; quad < masksByWeight.length; quad++) {
        for (int weight = 0; weight < masksByWeight[quad].length; weight++) {
          masksByWeight[quad][weight] = balls.start(quad, radius - weight);
        }
      }
    }
    lastRadius = radius;
    lastTop = -1;
  }

  private boolean isNeighbour(long top) {
    int differences = 0;
    for (long a = top, b = lastTop; lastTop >= 0 && a != b; a /= q, b /= q) {
      differences += a % q == b % q ? 0 : 1;
    }
    return differences == 1;
  }

  /**
   * Covers the pieces of so many digits that one step joins; the whole has that number in the slab.
   */
  private void coverPieces(int at, int digits, int number) {
    int pieces = BitKernels.line(q);
    for (int piece = 0; piece < pieces; piece++) {
      cover(at + piece * longs(digits), digits, number * pieces + piece);
    }
  }

  /** Stamps a piece, and steps along all its digits. */
  private void cover(int at, int digits, int number) {
    int done = digits == cut.block() ? cut.row() : digits - stepDigits;
    if (digits == cut.block()) {
      for (int quad = 0; quad < masksByWeight.length; quad++) {
        kernels.stamp(
            bits,
            at + quad * QUAD,
            rowLongs,
            bins.seeds,
            number * bins.pitch,
            bins.ends[number],
            balls.masks,
            masksByWeight[quad],
            balls.centrePitch);
      }
    } else {
      coverPieces(at, done, number);
    }
    for (; done < digits; done += stepDigits) {
      kernels.step(bits, at, at + longs(digits), longs(done), q);
    }
  }

  private boolean drainQuad(int quad, IntPredicate wantsMore) {
    for (int word = 0; word < WORDS; word++) {
      for (long open = ~bits[quad + word]; open != 0; open &= open - 1) {
        int row = (quad - start) / rowLongs;
        int before = (quad - start) % rowLongs / QUAD * WORDS + word;
        int centre = before * Long.SIZE + Long.numberOfTrailingZeros(open);
        if (centre < rowCells && !wantsMore.test(row * rowCells + centre)) {
          return false;
        }
      }
      bits[quad + word] = 0;
    }
    return true;
  }
}
