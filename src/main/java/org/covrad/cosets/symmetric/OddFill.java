package org.covrad.cosets.symmetric;

import java.util.function.Supplier;
import org.covrad.core.algebra.GroupElement;
import org.covrad.core.kernel.DotProducts;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Rotation;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.LinearMap;

/**
 * The fill for odd p, where the maps have no offset. Each digit of an index, and the phase, is a
 * dot product with the syndrome.
 */
final class OddFill extends Fill {
  private final Split split;
  private final int[] phases;
  private final DotProducts products;
  private final Rotation rotation;

  /** The form of each inner digit, and then that of the phase. */
  private final int[][] forms;

  private OddFill(
      Split split, int[][][] runs, int width, int lines, DotProducts products, Rotation rotation) {
    super(split, runs, width, lines);
    this.split = split;
    this.phases = new int[indexes.length];
    this.products = products;
    this.rotation = rotation;
    this.forms = new int[split.innerDigits + 1][];
  }

  /** Sets the runs, each of that many lines. Each is the image of the one before under T^lines. */
  static Supplier<Fill> of(
      Split split,
      int[] fibres,
      int lines,
      int[][][] runs,
      Modulus modulus,
      boolean vectors,
      Context context) {
    int digits = split.innerDigits + split.outerDigits;
    int width = fibres.length;
    LinearMap first = split.generators.get(0);
    long[] syndromes = new long[lines * width];
    for (int i = 0; i < syndromes.length; i++) {
      syndromes[i] = i < width ? fibres[i] : split.image(first, syndromes[i - width], false);
    }
    Supplier<DotProducts> kernels = () -> DotProducts.of(modulus.p, digits, lines * width, vectors);
    DotProducts products = kernels.get();
    LinearMap power = GroupElement.power(first, lines);
    int[][] rows = new int[digits][digits];
    for (int i = 0; i < digits; i++) {
      for (int j = 0; j < digits; j++) {
        rows[i][j] = power.entry(i, j);
      }
      rows[i] = products.form(rows[i]);
    }
    runs[0] = products.pack(syndromes);
    for (int run = 1; run < runs.length; run++) {
      context.checkCancelled();
      runs[run] = products.map(runs[run - 1], rows);
    }
    Rotation rotation = Rotation.of(modulus, vectors);
    return () -> new OddFill(split, runs, width, lines, kernels.get(), rotation);
  }

  @Override
  void load(long[] columns) {
    for (int place = 0; place <= split.innerDigits; place++) {
      // The index does not depend on the outer digits.
      int digits = split.innerDigits + (place == split.innerDigits ? split.outerDigits : 0);
      int[] coefficients = new int[digits];
      for (int j = 0; j < digits; j++) {
        coefficients[j] = split.space().read(columns[j], place * split.space().width);
      }
      forms[place] = products.form(coefficients);
    }
  }

  @Override
  void lookUp(int[][] run, int count, IntTable row) {
    int top = split.innerDigits - 1;
    for (int place = top; place >= 0; place--) {
      products.append(run, forms[place], count, place == top ? 0 : split.space().p, indexes);
    }
    products.append(run, forms[top + 1], count, 0, phases);
    row.gather(indexes, count, cells);
    rotation.apply(cells, phases, count);
  }
}
