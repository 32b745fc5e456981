package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.BinaryMap;

/** The fill for p = 2. A syndrome's two words are its inner and its outer digits. */
final class BinaryFill extends Fill {
  private final BinaryMap map;
  private final boolean odd;

  private BinaryFill(Split split, int[][][] runs, int width, int lines, boolean odd) {
    super(split, runs, width, lines);
    this.map = new BinaryMap(split.innerDigits + split.outerDigits, split.innerDigits);
    this.odd = odd;
  }

  /** Sets the runs, each of that many lines. */
  static Supplier<Fill> of(
      Split split, int[] fibres, boolean odd, int lines, int[][][] runs, Context context) {
    AffineMap first = odd ? split.generators.get(0) : split.generators.get(0).withoutOffset();
    int width = fibres.length;
    int innerMask = split.innerSize() - 1;
    Arrays.setAll(runs, run -> new int[2][lines * width]);
    context.forEach(
        width,
        () ->
            fibre -> {
              long syndrome = fibres[(int) fibre];
              for (int[][] run : runs) {
                for (int i = (int) fibre; i < lines * width; i += width) {
                  run[0][i] = (int) syndrome & innerMask;
                  run[1][i] = (int) (syndrome >>> split.innerDigits);
                  syndrome = first.apply(syndrome);
                }
              }
            });
    return () -> new BinaryFill(split, runs, width, lines, odd);
  }

  @Override
  void load(long[] images) {
    map.load(images, odd);
  }

  @Override
  void lookUp(int[][] run, int count, IntTable row) {
    map.applyAll(run[0], run[1], count, indexes, phases);
    row.gather(indexes, count, cells);
    negate(count);
  }

  /** The butterflies take the negative of an output as they take the output. */
  private void negate(int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = (cells[i] ^ -phases[i]) + phases[i];
    }
  }
}
