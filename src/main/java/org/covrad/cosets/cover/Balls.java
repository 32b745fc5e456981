package org.covrad.cosets.cover;

import static org.covrad.core.kernel.BitKernels.BITMAPS;
import static org.covrad.core.kernel.BitKernels.WORDS;

import java.util.Arrays;
import org.covrad.core.kernel.Buffers;

/**
 * The Hamming balls round each cell of a row, as masks. Those for one centre and one quad of the
 * row lie together by falling radius, so any four in a run are what a seed adds to the four
 * bitmaps. The bits past the row's last cell are set.
 */
final class Balls {
  /** Those that were made last, since a batch of codes needs the same again and again. */
  private static volatile Balls last;

  final long[] masks;

  /** The distance between the masks of one centre and those of the next. */
  final int centrePitch;

  private final int q;
  private final int digits;
  private final int radii;

  private Balls(Cut cut) {
    this.q = cut.part().q;
    this.digits = cut.row();
    this.radii = radii(digits);
    this.centrePitch = cut.quads() * radii * WORDS;
    int cells = (int) cut.size(digits);
    int words = cut.quads() * WORDS;
    this.masks = Buffers.longs(cells * centrePitch);
    long[][][] having = new long[digits][q][words];
    long[] padding = new long[words];
    for (int cell = 0; cell < words * Long.SIZE; cell++) {
      padding[cell / Long.SIZE] |= cell < cells ? 0 : 1L << cell;
      for (int digit = 0, rest = cell; digit < digits; digit++, rest /= q) {
        having[digit][rest % q][cell / Long.SIZE] |= 1L << cell;
      }
    }
    // Entry i holds the cells with at most i errors in the digits so far.
    long[] within = new long[digits + 1];
    for (int centre = 0; centre < cells; centre++) {
      for (int word = 0; word < words; word++) {
        Arrays.fill(within, -1);
        for (int digit = 0, rest = centre; digit < digits; digit++, rest /= q) {
          long same = having[digit][rest % q][word];
          for (int errors = digit; errors >= 0; errors--) {
            within[errors] = (within[errors] & same) | (errors == 0 ? 0 : within[errors - 1]);
          }
        }
        int first = start(word / WORDS, Integer.MAX_VALUE) + centre * centrePitch + word % WORDS;
        for (int i = 0, radius = largest(); i < radii; i++, radius--) {
          long ball = radius < 0 ? 0 : within[Math.min(radius, digits)];
          masks[first + i * WORDS] = ball | padding[word];
        }
      }
    }
  }

  static Balls of(Cut cut) {
    Balls balls = last;
    if (balls == null || balls.q != cut.part().q || balls.digits != cut.row()) {
      balls = new Balls(cut);
      last = balls;
    }
    return balls;
  }

  /**
   * From four full masks to four empty ones, and two more, which spread the centres over the cache.
   */
  private static int radii(int digits) {
    return digits + 2 * BITMAPS + (digits % 4 == 0 ? 2 : 0);
  }

  static double bytes(Cut cut) {
    return (double) cut.size(cut.row()) * cut.quads() * radii(cut.row()) * WORDS * Long.BYTES;
  }

  private int largest() {
    return digits + BITMAPS - 1;
  }

  /**
   * Where the masks round centre 0 begin, for that quad and a seed with so many errors to spare.
   */
  int start(int quad, int spare) {
    int radius = Math.max(-1, Math.min(largest(), spare));
    return Buffers.LONG_START + (quad * radii + largest() - radius) * WORDS;
  }
}
