package org.covrad.group.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.group.check.Kind;

/**
 * The codewords within distance 1 of the dual. A random code has about n of them, up to scalars,
 * and one elimination finds them all, however far its light words are out of reach.
 *
 * <p>They serve wherever the maps keep a scalar product: for permutations, over GF(2) and GF(3),
 * and with the Hermitian product over GF(4). The words at distance 0 are the hull.
 */
final class HullWords {
  /** The most words of a hull, and the most bytes of all the words. */
  private static final int MAX_HULL = 256;

  private static final int MAX_BYTES = 3 << 26;

  private HullWords() {}

  /**
   * Those words by weight; none if they do not serve, are too many, or would take over that many
   * seconds. The time depends only on the length, the dimension and the field.
   */
  static List<WordClass> of(Basis basis, double allowed, Context context) {
    GaloisField field = basis.field;
    int n = basis.n;
    int k = basis.rank;
    Step step = field.q == 2 ? Step.VECTOR_BYTE : Step.WORD;
    double seconds = step.seconds(4.0 * k * n * (3 * k + n)) + Step.CALL.seconds(2.0 * k * n);
    if (seconds >= allowed || (field.q > 4 && basis.kind != Kind.PERMUTATION)) {
      return List.of();
    }
    context.spend(seconds);
    char[][] columns = new char[n][k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < n; j++) {
        columns[j][i] = (char) field.conjugate(basis.rows[i][j], field.q == 4 ? 1 : 0);
      }
    }
    // Each row is a codeword, after its products with the basis.
    Lanes lanes = new Lanes(field);
    Echelon echelon = new Echelon(lanes, k + n);
    for (char[] word : basis.rows) {
      char[] products = new char[k];
      for (int j = 0; j < n; j++) {
        field.addMultiple(products, word[j], columns[j]);
      }
      char[] row = Arrays.copyOf(products, k + n);
      System.arraycopy(word, 0, row, k, n);
      echelon.add(row, context);
    }
    List<char[]> hull = new ArrayList<>(List.of(new char[k + n]));
    for (int i = 0; i < k; i++) {
      if (echelon.pivot(i) >= k && hull.size() * field.q > MAX_HULL) {
        return List.of();
      }
      for (int h = 0, end = hull.size() * (field.q - 1); echelon.pivot(i) >= k && h < end; h++) {
        char[] word = hull.get(h / (field.q - 1)).clone();
        field.addMultiple(word, 1 + h % (field.q - 1), echelon.row(i));
        hull.add(word);
      }
    }
    LightWords words = new LightWords(basis, false, MAX_BYTES);
    for (int j = -1; j < n; j++) {
      context.checkCancelled();
      // A codeword with the products of minus unit word j, if there is one.
      long[] products = lanes.pack(j < 0 ? hull.get(0) : Arrays.copyOf(columns[j], k + n));
      char[] row = lanes.unpack(echelon.reduce(products), k + n);
      for (int h = 0; h < hull.size() && Arrays.equals(row, 0, k, hull.get(0), 0, k); h++) {
        int[] word = new int[n];
        for (int i = 0; i < n; i++) {
          word[i] = field.add(row[k + i], hull.get(h)[k + i]);
        }
        if (words.include(word) < n) {
          return List.of();
        }
      }
    }
    return words.upTo(n);
  }
}
