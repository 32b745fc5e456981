package org.covrad.cosets;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.Twins;
import org.covrad.core.runtime.Context;

/**
 * Restricts a code and its automorphisms to some kept positions, each the first of its {@link
 * Twins}. Where a map goes to another twin, the first stands in.
 */
public final class Restriction {
  private final SystematicCode code;
  private final Twins twins;
  private final int[] kept;

  /** {@code kept} is sorted; a last one past the code's length is a parity bit, and stays fixed. */
  Restriction(SystematicCode code, Twins twins, int[] kept) {
    this.code = code;
    this.twins = twins;
    this.kept = kept;
  }

  /** Keeps one position for each point among the columns. No coset's weight changes. */
  public static Restriction toDistinctColumns(SystematicCode code, Context context) {
    Twins twins = new Twins(code, true, context);
    IntStream kept =
        IntStream.range(0, code.n).filter(j -> twins.first(j) == j && !twins.isZero(j));
    return new Restriction(code, twins, kept.toArray());
  }

  /** The code that the kept columns check. */
  public SystematicCode code(Context context) {
    return code(IntStream.range(0, code.r).toArray(), context);
  }

  /** The same for these rows of H alone, and the check of a parity bit. */
  SystematicCode code(int[] rows, Context context) {
    int parity = kept.length > 0 && kept[kept.length - 1] >= code.n ? 1 : 0;
    IntBinaryOperator entry =
        (i, j) -> i == rows.length ? 1 : kept[j] < code.n ? code.checkEntry(rows[i], kept[j]) : 0;
    return SystematicCode.of(code.field, rows.length + parity, kept.length, entry, false, context);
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
    GaloisField field = code.field;
    int[] targets = IntStream.range(0, kept.length).toArray();
    int[] scalars = new int[kept.length];
    Arrays.fill(scalars, 1);
    for (int j = 0; j < kept.length && kept[j] < code.n; j++) {
      int target = map.target(kept[j]);
      int first = twins.first(target);
      int ratio = field.multiply(twins.factor(target), field.inverse(twins.factor(first)));
      targets[j] = Arrays.binarySearch(kept, first);
      scalars[j] = field.multiply(map.scalar(kept[j]), ratio);
    }
    return IntStream.of(targets).filter(target -> target >= 0).distinct().count() == kept.length
        ? Optional.of(new Isometry(field, targets, scalars, map.frobenius))
        : Optional.empty();
  }
}
