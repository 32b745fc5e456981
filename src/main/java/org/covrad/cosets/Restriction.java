package org.covrad.cosets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Restricts a code's automorphisms to some kept positions. Where one goes to a position that is not
 * kept, its <em>twin</em> stands in: the kept position whose column is proportional.
 */
public final class Restriction {
  private final SystematicCode code;
  private final GaloisField field;
  private final int[] kept;

  /** By position: the row of a unit column, or else minus one less the column of A. */
  private final int[] places;

  private final Map<String, Integer> byPoint = new HashMap<>();

  /** {@code kept} is sorted; a last one past the code's length is a parity bit, and stays fixed. */
  Restriction(SystematicCode code, int[] kept) {
    this.code = code;
    this.field = code.field;
    this.kept = kept;
    this.places = new int[code.n];
    for (int i = 0; i < code.r; i++) {
      places[code.checkPosition(i)] = i;
    }
    for (int j = 0; j < code.k; j++) {
      places[code.informationPosition(j)] = -1 - j;
    }
  }

  /** Keeps one position for each point among the columns. No coset's weight changes. */
  public static Restriction toDistinctColumns(SystematicCode code, Context context) {
    IntStream.Builder kept = IntStream.builder();
    for (Block whole : Block.split(code, context)) {
      Block block = whole.withoutRepeats(context);
      IntStream.range(0, block.rows.length + block.columns.length)
          .map(block::position)
          .forEach(kept);
    }
    return new Restriction(code, kept.build().sorted().toArray());
  }

  /** The code that the kept columns check. None may be a parity bit. */
  public SystematicCode code(Context context) {
    Echelon checks = new Echelon(field, true);
    char[] row = new char[kept.length];
    for (int i = 0; i < code.r; i++) {
      char[] whole = code.checkRow(i);
      for (int j = 0; j < kept.length; j++) {
        row[j] = whole[kept[j]];
      }
      checks.add(row, context);
    }
    return SystematicCode.checkedBy(field, kept.length, checks);
  }

  /** A word of that code, with zeros at the other positions. */
  public int[] padded(int[] word) {
    int[] whole = new int[code.n];
    for (int j = 0; j < kept.length; j++) {
      whole[kept[j]] = word[j];
    }
    return whole;
  }

  /** The map of the kept positions, unless it takes one where none has a twin. */
  public Optional<Isometry> restrict(Isometry map) {
    int[] targets = new int[kept.length];
    int[] scalars = new int[kept.length];
    BitSet reached = new BitSet();
    for (int j = 0; j < kept.length; j++) {
      boolean added = kept[j] >= code.n;
      int target = added ? kept[j] : map.target(kept[j]);
      targets[j] = Arrays.binarySearch(kept, target);
      scalars[j] = added ? 1 : map.scalar(kept[j]);
      if (targets[j] < 0) {
        targets[j] = twin(target);
        if (targets[j] < 0) {
          return Optional.empty();
        }
        int ratio =
            field.multiply(lead(column(target)), field.inverse(lead(column(kept[targets[j]]))));
        scalars[j] = field.multiply(scalars[j], ratio);
      }
      reached.set(targets[j]);
    }
    return reached.cardinality() == kept.length
        ? Optional.of(new Isometry(field, targets, scalars, map.frobenius))
        : Optional.empty();
  }

  private int twin(int position) {
    if (byPoint.isEmpty()) {
      for (int j = 0; j < kept.length && kept[j] < code.n; j++) {
        byPoint.put(point(kept[j]), j);
      }
    }
    return byPoint.getOrDefault(point(position), -1);
  }

  private char[] column(int position) {
    int place = places[position];
    char[] column = new char[code.r];
    for (int i = 0; i < code.r; i++) {
      column[i] = (char) (place < 0 ? code.entry(i, -1 - place) : i == place ? 1 : 0);
    }
    return column;
  }

  /** The first nonzero entry, or 1. */
  private static int lead(char[] column) {
    for (char entry : column) {
      if (entry != 0) {
        return entry;
      }
    }
    return 1;
  }

  private String point(int position) {
    char[] point = new char[code.r];
    char[] column = column(position);
    field.addMultiple(point, field.inverse(lead(column)), column);
    return new String(point);
  }
}
