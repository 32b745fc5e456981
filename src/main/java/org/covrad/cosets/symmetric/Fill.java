package org.covrad.cosets.symmetric;

import java.util.function.Supplier;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Rotation;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.FastMap;

/**
 * The second step of a level. From g(x, .) it fills in the batch's fibres at every point of the
 * orbit of x, by g(B^T x, c) = chi(x . (E c + e)) g(x, A c + a). It belongs to one thread.
 *
 * <p>The orbit comes in cycles of the first generator T. The syndromes T^i (c, 0) are the same for
 * all cycles, and are found once. They are kept in <em>runs</em> of a few i and all the fibres c. A
 * cycle's own map takes each to an index into g(x, .) and an exponent of the root of unity.
 */
abstract class Fill {
  /** The cells of a run, unless there are more fibres. Their scattered reads overlap. */
  private static final int RUN = 2048;

  /** For each run, of that many lines, the words into which a subclass packs its syndromes. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Runs(Split split, int[] fibres, int lines, int[][][] words) {
    int cells() {
      return lines * fibres.length;
    }
  }

  final Split split;
  final int[] indexes;
  final int[] phases;
  final int[] cells;

  private final Runs runs;
  private final FastMap first;

  Fill(Runs runs) {
    this.runs = runs;
    this.split = runs.split;
    this.first = split.onRows(split.generators.get(0));
    this.indexes = new int[Buffers.roundUp(runs.cells(), Butterflies.LANES)];
    this.phases = new int[indexes.length];
    this.cells = new int[indexes.length];
  }

  /** Finds the runs of those fibres, and gives each thread that asks a fill that shares them. */
  static Supplier<Fill> of(
      Split split, int[] fibres, boolean odd, Modulus modulus, boolean vectors, Context context) {
    int longest = split.rows(context).longest;
    int lines = Math.min(longest, Math.max(1, RUN / fibres.length));
    Runs runs = new Runs(split, fibres, lines, new int[(longest + lines - 1) / lines][][]);
    return modulus.p == 2
        ? BinaryFill.of(runs, odd, context)
        : OddFill.of(runs, Rotation.of(modulus, vectors), context);
  }

  /** Takes a cycle's map; see {@link RowOrbits.Cycle}. */
  abstract void load(long[] columns);

  /** Sets the first {@code count} cells from the row, for as many syndromes of the run. */
  abstract void lookUp(int[][] run, int count, IntTable row);

  /** Writes the cycle's lines of the table, which has a line of all the fibres for each x. */
  final void fill(RowOrbits.Cycle cycle, IntTable row, IntTable table) {
    load(cycle.columns());
    int x = cycle.start();
    int width = runs.fibres.length;
    for (int done = 0; done < cycle.length(); done += runs.lines) {
      int count = Math.min(runs.lines, cycle.length() - done) * width;
      lookUp(runs.words[done / runs.lines], count, row);
      for (int start = 0; start < count; start += width) {
        table.write((long) x * width, cells, start, width);
        x = first.apply(x);
      }
    }
  }
}
