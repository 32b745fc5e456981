package org.covrad.cosets.symmetric;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GroupElement;
import org.covrad.core.kernel.DotProducts;
import org.covrad.core.kernel.Rotation;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.group.action.LinearMap;

/**
 * The fill for odd p, where the maps have no offset. Each digit of an index, and the phase, is a
 * dot product with the syndrome.
 */
final class OddFill extends Fill {
  private final DotProducts products;
  private final Rotation rotation;

  /** The form of each inner digit, and then that of the phase. */
  private final int[][] forms;

  private OddFill(Runs runs, Rotation rotation) {
    super(runs);
    this.products = products(runs);
    this.rotation = rotation;
    this.forms = new int[split.innerDigits + 1][];
  }

  private static DotProducts products(Runs runs) {
    return new DotProducts(
        runs.split().space().p, runs.split().space().dimension - 1, runs.cells());
  }

  /** Sets the words of the runs. Each is the image of the one before under T^lines. */
  static Supplier<Fill> of(Runs runs, Rotation rotation, Context context) {
    LinearMap first = runs.split().generators.get(0);
    int[] fibres = runs.fibres();
    long[] syndromes = new long[runs.cells()];
    for (int i = 0; i < syndromes.length; i++) {
      syndromes[i] =
          i < fibres.length
              ? fibres[i]
              : runs.split().image(first, syndromes[i - fibres.length], false);
    }
    DotProducts products = products(runs);
    LinearMap power = GroupElement.power(first, runs.lines());
    int[][] rows = new int[first.to.dimension - 1][];
    Arrays.setAll(
        rows,
        i -> products.form(IntStream.range(0, rows.length).map(j -> power.entry(i, j)).toArray()));
    runs.words()[0] = products.pack(syndromes);
    for (int run = 1; run < runs.words().length; run++) {
      context.checkCancelled();
      runs.words()[run] = products.map(runs.words()[run - 1], rows);
    }
    return () -> new OddFill(runs, rotation);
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
