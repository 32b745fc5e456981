package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.FastMap;

/** The fill for p = 2. A syndrome's two words are its inner digits and the rest. */
final class BinaryFill extends Fill {
  private final boolean odd;

  /** From the inner digits to the index. */
  private final FastMap map;

  /** The digits of a syndrome that add up to its phase. */
  private long phaseForm;

  private BinaryFill(Runs runs, boolean odd) {
    super(runs);
    this.odd = odd;
    this.map = new FastMap(split.space().withDimension(split.innerDigits));
  }

  /** Sets the words of the runs. */
  static Supplier<Fill> of(Runs runs, boolean odd, Context context) {
    Split split = runs.split();
    Arrays.setAll(runs.words(), run -> new int[2][runs.cells()]);
    LongConsumer follow =
        fibre -> {
          long syndrome = runs.fibres()[(int) fibre];
          for (int[][] run : runs.words()) {
            for (int i = (int) fibre; i < runs.cells(); i += runs.fibres().length) {
              run[0][i] = (int) syndrome & (split.innerSize - 1);
              run[1][i] = (int) (syndrome >>> split.innerDigits) | (odd ? split.outerSize : 0);
              syndrome = split.image(split.generators.get(0), syndrome, odd);
            }
          }
        };
    context.forEach(runs.fibres().length, () -> follow);
    return () -> new BinaryFill(runs, odd);
  }

  @Override
  void load(long[] columns) {
    long[] indexColumns = new long[columns.length];
    phaseForm = 0;
    for (int i = 0; i < columns.length; i++) {
      indexColumns[i] = columns[i] & (split.innerSize - 1);
      phaseForm |= columns[i] >>> split.innerDigits << i;
    }
    map.load(indexColumns, odd ? indexColumns[columns.length - 1] : 0);
  }

  @Override
  void lookUp(int[][] run, int count, IntTable row) {
    map.applyAll(run[0], 0, count, indexes);
    row.gather(indexes, count, cells);
    findPhases(run[0], (int) phaseForm, run[1], (int) (phaseForm >>> split.innerDigits), count);
    negate(count);
  }

  private void findPhases(int[] low, int lowForm, int[] high, int highForm, int count) {
    for (int i = 0; i < count; i++) {
      phases[i] = Integer.bitCount((low[i] & lowForm) ^ (high[i] & highForm)) & 1;
    }
  }

  /** The butterflies take the negative of an output as they take the output. */
  private void negate(int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = (cells[i] ^ -phases[i]) + phases[i];
    }
  }
}
