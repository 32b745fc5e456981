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
    int[] root = new int[code.r];
    int[] firstRow = new int[code.k];
    Arrays.fill(firstRow, -1);
    for (int i = 0; i < code.r; i++) {
      context.checkCancelled();
      root[i] = i;
      for (int j = 0; j < code.k; j++) {
        if (code.entry(i, j) != 0) {
          firstRow[j] = firstRow[j] < 0 ? i : firstRow[j];
          int a = find(root, i);
          int b = find(root, firstRow[j]);
          root[Math.max(a, b)] = Math.min(a, b);
        }
      }
    }
    for (int i = 0; i < code.r; i++) {
      root[i] = root[root[i]];
    }
    for (int j = 0; j < code.k; j++) {
      firstRow[j] = firstRow[j] < 0 ? -1 : root[firstRow[j]];
    }
    int[][] rowsOf = members(root, code.r);
    int[][] columnsOf = members(firstRow, code.r);
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < code.r; i++) {
      if (root[i] == i) {
        blocks.add(new Block(code, rowsOf[i], columnsOf[i]));
      }
    }
    return blocks;
  }

  private static int find(int[] root, int start) {
    int row = start;
    while (root[row] != row) {
      root[row] = root[root[row]];
      row = root[row];
    }
    return row;
  }

  /** For each label, the indexes that have it. A negative label is nobody's. */
  private static int[][] members(int[] labels, int count) {
    int[] sizes = new int[count];
    for (int label : labels) {
      if (label >= 0) {
        sizes[label]++;
      }
    }
    int[][] members = new int[count][];
    for (int label = 0; label < count; label++) {
      members[label] = new int[sizes[label]];
    }
    for (int i = labels.length - 1; i >= 0; i--) {
      if (labels[i] >= 0) {
        members[labels[i]][--sizes[labels[i]]] = i;
      }
    }
    return members;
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
      int scale = 0;
      int weight = 0;
      for (int i = 0; i < rows.length; i++) {
        int entry = whole.entry(rows[i], j);
        if (entry != 0 && weight++ == 0) {
          scale = field.inverse(entry);
        }
        point[i] = (char) field.multiply(scale, entry);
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
