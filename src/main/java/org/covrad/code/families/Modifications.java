package org.covrad.code.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Extends, punctures, shortens and sums codes, on the smaller of G and H. Each change is made to
 * the user's rows, which the new code shows, and to the systematic ones, which stay nearly reduced.
 */
public final class Modifications {
  private Modifications() {}

  private static boolean byGenerator(SystematicCode code) {
    return Presentation.byGenerator(code.n, code.k);
  }

  private static char[][] basis(GivenMatrix given, boolean generates) {
    char[][] rows = new char[generates ? given.code.k : given.code.r][];
    Arrays.setAll(rows, i -> given.basisRow(generates, i));
    return rows;
  }

  /** The row whose pivot would be chosen last comes first, so that it can be added to the rest. */
  private static char[][] systematic(SystematicCode code, boolean generates) {
    SystematicCode checked = generates ? code.dual() : code;
    char[][] rows = new char[checked.r][];
    Arrays.setAll(rows, i -> checked.checkRow(generates ? rows.length - 1 - i : i));
    return rows;
  }

  private static GivenMatrix changed(GivenMatrix given, int n, UnaryOperator<char[][]> change) {
    boolean generates = byGenerator(given.code);
    return new GivenMatrix(
        given.code.field,
        n,
        change.apply(basis(given, generates)),
        generates,
        change.apply(systematic(given.code, generates)));
  }

  /** The code with a last position that makes each word's sum zero. */
  public static SystematicCode extended(SystematicCode code, Context context) {
    boolean generates = byGenerator(code);
    char[][] rows = extend(code, systematic(code, generates));
    return SystematicCode.of(
        code.field, rows.length, code.n + 1, (i, j) -> rows[i][j], generates, context);
  }

  /** The same, with the automorphisms that extend. */
  public static Presentation extended(Presentation given) {
    SystematicCode code = given.matrix().code;
    int n = code.n;
    List<Isometry> maps = new ArrayList<>();
    for (Isometry map : given.automorphisms()) {
      int factor = factorOfSums(map, code);
      if (factor != 0) {
        maps.add(
            Isometry.of(
                code.field,
                n + 1,
                j -> j < n ? map.target(j) : n,
                j -> j < n ? map.scalar(j) : factor,
                map.frobenius));
      }
    }
    return new Presentation(changed(given.matrix(), n + 1, rows -> extend(code, rows)), maps);
  }

  /** A generator matrix gets a column of sums, and a parity-check matrix a row of ones. */
  private static char[][] extend(SystematicCode code, char[][] rows) {
    boolean generates = byGenerator(code);
    char[][] longer = Arrays.copyOf(rows, rows.length + (generates ? 0 : 1));
    for (int i = 0; i < rows.length; i++) {
      int sum = 0;
      for (int j = 0; generates && j < code.n; j++) {
        sum = code.field.add(sum, rows[i][j]);
      }
      longer[i] = Arrays.copyOf(rows[i], code.n + 1);
      longer[i][code.n] = (char) code.field.negate(sum);
    }
    if (!generates) {
      longer[rows.length] = new char[code.n + 1];
      Arrays.fill(longer[rows.length], (char) 1);
    }
    return longer;
  }

  /**
   * The factor by which the map multiplies the conjugated sum of every codeword, or 0 if there is
   * none. The sums of a basis, and those of its image, are two syndromes of the dual code.
   */
  private static int factorOfSums(Isometry map, SystematicCode code) {
    GaloisField field = code.field;
    int[] weights = new int[code.n];
    Arrays.setAll(weights, j -> field.conjugate(map.scalar(j), -map.frobenius));
    int factor = weights[0];
    if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
      return map.scalar(0);
    }
    int[] after = code.dual().syndrome(weights);
    Arrays.fill(weights, 1);
    int[] before = code.dual().syndrome(weights);
    for (int i = 0; i < code.k; i++) {
      factor = before[i] == 0 ? factor : field.divide(after[i], before[i]);
    }
    for (int i = 0; i < code.k; i++) {
      if (after[i] != field.multiply(factor, before[i])) {
        return 0;
      }
    }
    return field.conjugate(factor, map.frobenius);
  }

  /** The words of the first code followed by those of the second, over the same field. */
  public static Presentation directSum(Presentation first, Presentation second) {
    SystematicCode left = first.matrix().code;
    SystematicCode right = second.matrix().code;
    if (!left.field.equals(right.field)) {
      String moduli = left.field.q == right.field.q ? ", and their moduli" : "";
      throw new IllegalArgumentException(
          "the fields differ: " + left.field + " and " + right.field + moduli);
    }
    long length = (long) left.n + right.n;
    long k = (long) left.k + right.k;
    boolean generates = Presentation.byGenerator(length, k);
    Presentation.requireRoom(generates ? k : length - k, length);
    int n = (int) length;
    List<Isometry> maps = new ArrayList<>();
    // An automorphism of the field would act on the other summand too.
    first.automorphisms().stream()
        .filter(map -> map.frobenius == 0)
        .forEach(map -> maps.add(placed(map, 0, n)));
    second.automorphisms().stream()
        .filter(map -> map.frobenius == 0)
        .forEach(map -> maps.add(placed(map, left.n, n)));
    char[][] rows = joined(basis(first.matrix(), generates), basis(second.matrix(), generates), n);
    char[][] reduced = joined(systematic(left, generates), systematic(right, generates), n);
    return new Presentation(new GivenMatrix(left.field, n, rows, generates, reduced), maps);
  }

  /** The map of length n that acts as this one from that position on. */
  private static Isometry placed(Isometry map, int offset, int n) {
    IntPredicate own = j -> j >= offset && j < offset + map.length();
    return Isometry.of(
        map.field,
        n,
        j -> own.test(j) ? offset + map.target(j - offset) : j,
        j -> own.test(j) ? map.scalar(j - offset) : 1,
        0);
  }

  private static char[][] joined(char[][] upper, char[][] lower, int n) {
    char[][] rows = new char[upper.length + lower.length][n];
    for (int i = 0; i < rows.length; i++) {
      char[] row = i < upper.length ? upper[i] : lower[i - upper.length];
      System.arraycopy(row, 0, rows[i], i < upper.length ? 0 : n - row.length, row.length);
    }
    return rows;
  }

  /**
   * The code without these positions. To shorten it is to keep only the words that are zero there,
   * which is to puncture its dual.
   */
  public static Presentation without(
      Presentation given, int[] positions, boolean shortens, Context context) {
    SystematicCode code = given.matrix().code;
    int[] removed = IntStream.of(positions).sorted().distinct().toArray();
    for (int position : removed) {
      if (position < 0 || position >= code.n) {
        throw new IllegalArgumentException(
            "position " + position + " is not one of the code's, 0 to " + (code.n - 1));
      }
    }
    if (removed.length == code.n) {
      throw new IllegalArgumentException(
          "no position would be left: a code's length is at least 1");
    }
    int[] kept =
        IntStream.range(0, code.n).filter(j -> Arrays.binarySearch(removed, j) < 0).toArray();
    List<Isometry> maps =
        KeptAutomorphisms.elements(given.automorphisms(), removed, context).stream()
            .map(map -> map.restrict(kept).orElseThrow())
            .toList();
    int[] zeros = shortens == byGenerator(code) ? removed : new int[0];
    UnaryOperator<char[][]> change = rows -> restrict(code.field, rows, zeros, kept, context);
    return new Presentation(changed(given.matrix(), kept.length, change), maps);
  }

  /** On the kept positions, rows that span the combinations that vanish at the zeros. */
  private static char[][] restrict(
      GaloisField field, char[][] given, int[] zeros, int[] kept, Context context) {
    List<char[]> rows = new ArrayList<>(Arrays.stream(given).map(char[]::clone).toList());
    for (int position : zeros) {
      char[] pivot = rows.stream().filter(row -> row[position] != 0).findFirst().orElse(null);
      rows.remove(pivot);
      for (int i = 0; pivot != null && i < rows.size(); i++) {
        context.checkCancelled();
        char[] row = rows.get(i);
        field.addMultiple(row, field.negate(field.divide(row[position], pivot[position])), pivot);
      }
    }
    char[][] restricted = new char[rows.size()][kept.length];
    for (int i = 0; i < restricted.length; i++) {
      char[] row = rows.get(i);
      for (int j = 0; j < kept.length; j++) {
        restricted[i][j] = row[kept[j]];
      }
    }
    return restricted;
  }
}
