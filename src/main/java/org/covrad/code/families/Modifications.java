package org.covrad.code.families;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Extends, punctures, shortens and sums codes. Each works on whichever matrix it is given. */
public final class Modifications {
  private Modifications() {}

  /** The code with a last position that makes each word's sum zero. */
  public static SystematicCode extended(SystematicCode code, Context context) {
    boolean generates = Presentation.byGenerator(code.n, code.k);
    SystematicCode checked = generates ? code.dual() : code;
    int[][] rows = new int[checked.r][];
    Arrays.setAll(rows, i -> CharBuffer.wrap(checked.checkRow(i)).chars().toArray());
    Echelon echelon = new Echelon(code.field, !generates);
    for (int[] row : extended(new Presentation(code.n, rows, generates, List.of()), code).rows) {
      char[] entries = new char[row.length];
      IntStream.range(0, row.length).forEach(j -> entries[j] = (char) row[j]);
      echelon.add(entries, context);
    }
    SystematicCode longer = SystematicCode.checkedBy(code.field, code.n + 1, echelon);
    return generates ? longer.dual() : longer;
  }

  /** The same, with the automorphisms that extend. Both arguments describe one code. */
  public static Presentation extended(Presentation given, SystematicCode code) {
    GaloisField field = code.field;
    int n = given.n;
    List<int[]> rows = new ArrayList<>();
    for (int[] row : given.rows) {
      int[] longer = Arrays.copyOf(row, n + 1);
      longer[n] = given.generates ? field.negate(IntStream.of(row).reduce(0, field::add)) : 0;
      rows.add(longer);
    }
    if (!given.generates) {
      rows.add(IntStream.rangeClosed(0, n).map(j -> 1).toArray());
    }
    List<Isometry> maps = new ArrayList<>();
    for (Isometry map : given.automorphisms) {
      int factor = factorOfSums(map, code);
      if (factor != 0) {
        int[] targets = IntStream.rangeClosed(0, n).map(j -> j < n ? map.target(j) : n).toArray();
        int[] scalars =
            IntStream.rangeClosed(0, n).map(j -> j < n ? map.scalar(j) : factor).toArray();
        maps.add(new Isometry(field, targets, scalars, map.frobenius));
      }
    }
    return new Presentation(n + 1, rows.toArray(int[][]::new), given.generates, maps);
  }

  /**
   * The factor by which the map multiplies the conjugated sum of every codeword, or 0 if there is
   * none. The sums of a basis, and those of its image, are two syndromes of the dual code.
   */
  private static int factorOfSums(Isometry map, SystematicCode code) {
    GaloisField field = code.field;
    int[] weights = new int[code.n];
    Arrays.fill(weights, 1);
    int[] before = code.dual().syndrome(weights);
    Arrays.setAll(weights, j -> field.conjugate(map.scalar(j), -map.frobenius));
    int[] after = code.dual().syndrome(weights);
    int factor = weights[0];
    for (int i = 0; i < code.k; i++) {
      factor = before[i] == 0 ? factor : field.multiply(after[i], field.inverse(before[i]));
    }
    for (int i = 0; i < code.k; i++) {
      if (after[i] != field.multiply(factor, before[i])) {
        return 0;
      }
    }
    return field.conjugate(factor, map.frobenius);
  }

  /** The words of the first code followed by those of the second. Both matrices have one role. */
  public static Presentation directSum(Presentation first, Presentation second) {
    Presentation.requireRoom(first.rows.length + second.rows.length, (long) first.n + second.n);
    int n = first.n + second.n;
    List<int[]> rows = new ArrayList<>();
    List<Isometry> maps = new ArrayList<>();
    int offset = 0;
    for (Presentation summand : List.of(first, second)) {
      for (int[] row : summand.rows) {
        rows.add(new int[n]);
        System.arraycopy(row, 0, rows.get(rows.size() - 1), offset, summand.n);
      }
      for (Isometry map : summand.automorphisms) {
        int[] targets = IntStream.range(0, n).toArray();
        int[] scalars = IntStream.range(0, n).map(j -> 1).toArray();
        for (int j = 0; j < summand.n; j++) {
          targets[offset + j] = offset + map.target(j);
          scalars[offset + j] = map.scalar(j);
        }
        // An automorphism of the field would act on the other summand too.
        if (map.frobenius == 0) {
          maps.add(new Isometry(map.field, targets, scalars, 0));
        }
      }
      offset += summand.n;
    }
    return new Presentation(n, rows.toArray(int[][]::new), first.generates, maps);
  }

  /**
   * The code without these positions. To shorten it is to keep only the words that are zero there,
   * which is to puncture its dual.
   */
  public static Presentation without(
      GaloisField field, Presentation given, int[] positions, boolean shortens, Context context) {
    int[] removed = IntStream.of(positions).sorted().distinct().toArray();
    for (int position : removed) {
      if (position < 0 || position >= given.n) {
        throw new IllegalArgumentException(
            "position " + position + " is not one of the code's, 0 to " + (given.n - 1));
      }
    }
    if (removed.length == given.n) {
      throw new IllegalArgumentException(
          "no position would be left: a code's length is at least 1");
    }
    int[] kept =
        IntStream.range(0, given.n).filter(j -> Arrays.binarySearch(removed, j) < 0).toArray();
    List<int[]> rows = new ArrayList<>(List.of(given.rows));
    for (int i = 0; shortens == given.generates && i < removed.length; i++) {
      keepZeroAt(field, rows, removed[i], context);
    }
    rows.replaceAll(row -> IntStream.of(kept).map(j -> row[j]).toArray());
    int[] places = Elements.places(kept, given.n);
    List<Isometry> maps = new ArrayList<>();
    for (Isometry map : KeptAutomorphisms.elements(given.automorphisms, removed, context)) {
      int[] targets = IntStream.of(kept).map(j -> places[map.target(j)]).toArray();
      int[] scalars = IntStream.of(kept).map(map::scalar).toArray();
      maps.add(new Isometry(field, targets, scalars, map.frobenius));
    }
    return new Presentation(kept.length, rows.toArray(int[][]::new), given.generates, maps);
  }

  /** Replaces the rows by rows that span those of their combinations that are zero there. */
  private static void keepZeroAt(
      GaloisField field, List<int[]> rows, int position, Context context) {
    int[] pivot = rows.stream().filter(row -> row[position] != 0).findFirst().orElse(null);
    if (pivot == null) {
      return;
    }
    rows.remove(pivot);
    rows.replaceAll(
        row -> {
          context.checkCancelled();
          int factor = field.multiply(row[position], field.inverse(pivot[position]));
          return factor == 0
              ? row
              : IntStream.range(0, row.length)
                  .map(j -> field.subtract(row[j], field.multiply(factor, pivot[j])))
                  .toArray();
        });
  }
}
