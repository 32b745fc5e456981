package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;

/**
 * Rows of H = [I | A] that share no column with the other rows, and their columns of A. A code is
 * the direct sum of its blocks, and of its zero columns. A block may have any height.
 */
public final class Block {
  /** The rows of A, ascending; the caller must not change them. */
  public final int[] rows;

  /** The columns of A, likewise. */
  public final int[] columns;

  public final SystematicCode whole;

  /** Those of the whole code, which its blocks find once between them. */
  private final AtomicReference<Twins> twins;

  private Block(SystematicCode whole, AtomicReference<Twins> twins, int[] rows, int[] columns) {
    this.twins = twins;
    this.whole = whole;
    this.rows = rows;
    this.columns = columns;
  }

  /** The blocks that cannot be split further, in the order of their first rows. */
  public static List<Block> split(SystematicCode code, Context context) {
    // The rows are numbered first, and then the columns.
    Orbits joined = new Orbits(code.n);
    for (int i = 0; i < code.r; i++) {
      context.checkCancelled();
      for (int j = 0; j < code.k; j++) {
        if (code.entry(i, j) != 0) {
          joined.join(i, code.r + j);
        }
      }
    }
    int[] members = joined.members();
    AtomicReference<Twins> twins = new AtomicReference<>();
    List<Block> blocks = new ArrayList<>();
    for (int start = 0, end; start < code.n && members[start] < code.r; start = end) {
      end = start + joined.size(members[start]);
      int middle = start;
      while (middle < end && members[middle] < code.r) {
        middle++;
      }
      int[] columns = Arrays.copyOfRange(members, middle, end);
      for (int j = 0; j < columns.length; j++) {
        columns[j] -= code.r;
      }
      blocks.add(new Block(code, twins, Arrays.copyOfRange(members, start, middle), columns));
    }
    return blocks;
  }

  /** Whether the code is binary and all the block's words are even: its rows add up to all ones. */
  public boolean isEven(Context context) {
    for (int j : columns) {
      context.checkCancelled();
      int sum = 0;
      for (int i : rows) {
        sum ^= whole.entry(i, j);
      }
      if (sum != 1) {
        return false;
      }
    }
    return whole.field.q == 2;
  }

  /** Those of the whole code. */
  public Twins twins(Context context) {
    return twins.updateAndGet(known -> known != null ? known : new Twins(whole, true, context));
  }

  /** Without the columns that are multiples of a unit or earlier one. No coset's weight changes. */
  public Block withoutRepeats(Context context) {
    Twins all = twins(context);
    IntPredicate first =
        j -> all.first(whole.informationPosition(j)) == whole.informationPosition(j);
    return new Block(whole, twins, rows, IntStream.of(columns).filter(first).toArray());
  }

  /** The block as a code of its own, with the columns of A first and then the unit columns. */
  public SystematicCode code(Context context) {
    return whole.summand(positions().toArray(), context);
  }

  /** The positions of {@link #code}, as they lie in the whole code. */
  public IntStream positions() {
    return IntStream.range(0, rows.length + columns.length).map(this::position);
  }

  /** Where a position of {@link #code} lies in the whole code. */
  public int position(int own) {
    return own < columns.length
        ? whole.informationPosition(columns[own])
        : whole.checkPosition(rows[own - columns.length]);
  }
}
