package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.LinearMap;

/** The fill for p = 2. A syndrome's two words are its inner digits and the rest. */
final class BinaryFill extends Fill {
  private final int digits;
  private final boolean odd;

  /** From the inner digits to the index. */
  private final FastMap map;

  /** The digits of a syndrome that add up to its phase. */
  private long phaseForm;

  private BinaryFill(Split split, int[][][] runs, int width, int lines, boolean odd) {
    super(split, runs, width, lines);
    this.digits = split.innerDigits;
    this.odd = odd;
    this.map = new FastMap(split.space().withDimension(digits));
  }

  /** Sets the runs, each of that many lines. */
  static Supplier<Fill> of(
      Split split, int[] fibres, boolean odd, int lines, int[][][] runs, Context context) {
    LinearMap first = split.generators.get(0);
    int width = fibres.length;
    Arrays.setAll(runs, run -> new int[2][lines * width]);
    context.forEach(
        width,
        () ->
            fibre -> {
              long[] syndrome = {fibres[(int) fibre] | (odd ? 1L << split.part.r : 0)};
              for (int[][] run : runs) {
                for (int i = (int) fibre; i < lines * width; i += width) {
                  run[0][i] = (int) syndrome[0] & (split.innerSize - 1);
                  run[1][i] = (int) (syndrome[0] >>> split.innerDigits);
                  syndrome[0] = first.imageWord(syndrome, 0);
                }
              }
            });
    return () -> new BinaryFill(split, runs, width, lines, odd);
  }

  @Override
  void load(long[] columns) {
    long[] indexColumns = new long[columns.length];
    phaseForm = 0;
    for (int i = 0; i < columns.length; i++) {
      indexColumns[i] = columns[i] & ((1L << digits) - 1);
      phaseForm |= columns[i] >>> digits << i;
    }
    map.load(indexColumns, odd ? indexColumns[columns.length - 1] : 0);
  }

  @Override
  void lookUp(int[][] run, int count, IntTable row) {
    int[] inner = run[0];
    for (int i = 0; i < count; i++) {
      indexes[i] = map.applyBinary(inner[i]);
    }
    row.gather(indexes, count, cells);
    negate(inner, (int) phaseForm, run[1], (int) (phaseForm >>> digits), count, cells);
  }

  /**
   * The butterflies take the negative of an output as they take the output. The compiler vectorises
   * this loop, since it is over ints that share their index.
   */
  private static void negate(
      int[] low, int lowForm, int[] high, int highForm, int count, int[] cells) {
    for (int i = 0; i < count; i++) {
      int phase = Integer.bitCount((low[i] & lowForm) ^ (high[i] & highForm)) & 1;
      cells[i] = (cells[i] ^ -phase) + phase;
    }
  }
}
