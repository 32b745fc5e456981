package org.covrad.cosets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * A code split into the parts that share no column of A, without the zero and proportional columns,
 * which change no coset's weight.
 *
 * <p>If all the words of a binary part have even weight, a word's distance to it has the word's
 * parity. So it is the distance to the part punctured at one position, or one more, as that bit
 * says: the part's last row counts as a single, and the table is half the size.
 */
public final class DirectSum {
  /** The parts of two rows or more, by their first rows. */
  public final List<Part> parts = new ArrayList<>();

  /** The rows that are parts by themselves. A coset weighs 1 more for each that it violates. */
  public final int[] singles;

  /** The rows of each part. */
  public final List<int[]> rows = new ArrayList<>();

  private final SystematicCode code;
  private final Space space;

  /**
   * Parts are not punctured unless {@code puncture} is set; then only weights, not cosets, add up.
   */
  public DirectSum(SystematicCode code, boolean puncture, Context context) {
    this.code = code;
    this.space = new Space(code.field);
    int[] alone = new int[code.r];
    int count = 0;
    for (Block block : Block.split(code, context)) {
      int size = block.rows.length;
      if (size == 1 || (size > 2 && puncture && block.isEven(context))) {
        alone[count++] = block.rows[--size];
      }
      if (size > 0) {
        rows.add(Arrays.copyOf(block.rows, size));
        parts.add(part(block, rows.get(parts.size()), context));
      }
    }
    singles = Arrays.copyOf(alone, count);
  }

  /** One part's share of a syndrome of the whole code, which is given by row. */
  public long packed(int part, IntUnaryOperator syndrome) {
    int[] own = rows.get(part);
    long packed = 0;
    for (int i = own.length - 1; i >= 0; i--) {
      packed = packed * code.field.q + syndrome.applyAsInt(own[i]);
    }
    return packed;
  }

  private Part part(Block block, int[] partRows, Context context) {
    int r = partRows.length;
    int[] candidates = block.columns;
    int punctured = r < block.rows.length ? code.checkPosition(block.rows[r]) : -1;
    if (r > space.maxDimension()) {
      return new Part(space, r, candidates.length, new long[0], new int[0], punctured, block);
    }
    long[] columns = new long[candidates.length];
    int[] positions = new int[r + candidates.length];
    PointSet seen = new PointSet(space);
    for (int i = 0; i < r; i++) {
      context.checkCancelled();
      positions[i] = code.checkPosition(partRows[i]);
      seen.addNormal(space.size(i));
      for (int j = 0; j < candidates.length; j++) {
        columns[j] += space.size(i) * code.entry(partRows[i], candidates[j]);
      }
    }
    int k = 0;
    for (int j = 0; j < candidates.length; j++) {
      // Puncturing makes a zero of each copy of the last unit column.
      if (columns[j] != 0 && seen.addNormal(space.normal(columns[j]))) {
        positions[r + k] = code.informationPosition(candidates[j]);
        columns[k++] = columns[j];
      }
    }
    return new Part(
        space, r, k, Arrays.copyOf(columns, k), Arrays.copyOf(positions, r + k), punctured, block);
  }
}
