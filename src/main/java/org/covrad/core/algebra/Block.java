package org.covrad.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  private final SystematicCode whole;

  private Block(SystematicCode whole, int[] rows, int[] columns) {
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
      blocks.add(new Block(code, Arrays.copyOfRange(members, start, middle), columns));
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

  /** Without the columns that are multiples of a unit or earlier one. No coset's weight changes. */
  public Block withoutRepeats(Context context) {
    GaloisField field = whole.field;
    Set<String> seen = new HashSet<>();
    int[] kept = new int[columns.length];
    char[] point = new char[rows.length];
    for (int j : columns) {
      context.checkCancelled();
      int lead = 0;
      int weight = 0;
      for (int i = rows.length - 1; i >= 0; i--) {
        point[i] = (char) whole.entry(rows[i], j);
        lead = point[i] == 0 ? lead : point[i];
        weight += -point[i] >>> 31;
      }
      for (int i = 0; lead > 1 && i < rows.length; i++) {
        point[i] = (char) field.multiply(field.inverse(lead), point[i]);
      }
      if (weight > 1 && seen.add(new String(point))) {
        kept[seen.size() - 1] = j;
      }
    }
    return new Block(whole, rows, Arrays.copyOf(kept, seen.size()));
  }

  /** The block as a code of its own, with the columns of A first and then the unit columns. */
  public SystematicCode code(Context context) {
    int k = columns.length;
    int r = rows.length;
    // The smaller of G and H, which is already reduced.
    boolean generated = k <= r;
    Echelon echelon = new Echelon(whole.field, /* pivotsLast= */ !generated);
    for (int own = 0; own < Math.min(k, r); own++) {
      context.checkCancelled();
      char[] row = new char[k + r];
      row[generated ? own : k + own] = 1;
      for (int other = 0; other < Math.max(k, r); other++) {
        if (generated) {
          row[k + other] = (char) whole.field.negate(whole.entry(rows[other], columns[own]));
        } else {
          row[other] = (char) whole.entry(rows[own], columns[other]);
        }
      }
      echelon.add(row, context);
    }
    return generated
        ? SystematicCode.spannedBy(whole.field, k + r, echelon)
        : SystematicCode.checkedBy(whole.field, k + r, echelon);
  }

  /** Where a position of {@link #code} lies in the whole code. */
  public int position(int own) {
    return own < columns.length
        ? whole.informationPosition(columns[own])
        : whole.checkPosition(rows[own - columns.length]);
  }
}
