package org.covrad.cosets.decode;

import java.util.HashMap;
import java.util.Map;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.WeightTable;

/** Finds a leader of a coset of one part, from the table of the weights. */
final class Descent {
  /** Past this many multiples of a column, the last two errors are located rather than tried. */
  private static final int FEW_MULTIPLES = 8;

  private final Part part;
  private final Space space;
  private final GaloisField field;
  private final WeightTable table;
  private final long[] columns;

  Descent(Part part, WeightTable table) {
    this.part = part;
    this.space = part.space;
    this.field = space.field;
    this.table = table;
    this.columns = part.allColumns();
  }

  /**
   * Takes off column multiples that lower the weight. A column that is in no leader of a coset is
   * in none of the cosets below it either, so one pass over the columns is enough.
   */
  void write(long syndrome, int[] leader, Context context) {
    long rest = syndrome;
    int located = field.q - 1 > FEW_MULTIPLES ? 2 : 0;
    int weight = table.weight(rest);
    int j = 0;
    for (; weight > located; j++) {
      if (located > 0) {
        context.checkCancelled();
      }
      for (int factor = 1; factor < field.q; factor++) {
        long next = space.add(rest, space.scale(factor, columns[j]));
        if (table.weight(next) < weight) {
          leader[part.positions[j]] = field.negate(factor);
          rest = next;
          weight--;
          break;
        }
      }
    }
    if (weight == 2) {
      rest = takeOneOfTwo(rest, j, leader);
    }
    if (weight > 0) {
      takeLast(rest, j, leader);
    }
  }

  private void takeLast(long syndrome, int from, int[] leader) {
    long point = space.normal(syndrome);
    int j = from;
    while (space.normal(columns[j]) != point) {
      j++;
    }
    leader[part.positions[j]] = ratio(syndrome, columns[j]);
  }

  /** Two columns combine to the syndrome just if they are proportional modulo it. */
  private long takeOneOfTwo(long syndrome, int from, int[] leader) {
    Map<Long, Integer> seen = new HashMap<>();
    for (int j = from; ; j++) {
      long image = modulo(columns[j], syndrome);
      Integer other = seen.putIfAbsent(space.normal(image), j);
      if (other != null) {
        int factor = ratio(modulo(syndrome, columns[other]), modulo(columns[j], columns[other]));
        leader[part.positions[j]] = factor;
        return space.add(syndrome, space.scale(field.negate(factor), columns[j]));
      }
    }
  }

  /** The vector less the multiple of the other that clears the other's leading digit. */
  private long modulo(long vector, long other) {
    return space.add(vector, space.scale(field.negate(ratio(vector, other)), other));
  }

  /** The vector's digit where the other leads, over the other's. */
  private int ratio(long vector, long other) {
    return field.multiply(
        space.digit(vector, space.lead(other)), field.inverse(space.leadingDigit(other)));
  }
}
