package org.covrad.cosets.symmetric;

import org.covrad.core.algebra.GaloisField;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.DotProducts;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Step;
import org.covrad.core.transform.PlainTransform;
import org.covrad.core.transform.TransformSeconds;
import org.covrad.cosets.Task;

/**
 * The time and memory of the method on one split.
 *
 * @param rows the orbits on the outer digits of a dual word
 * @param fibres the orbits on the inner digits of a syndrome
 * @param cycle the length of the first generator's cycles
 */
record Work(Task task, Split split, double rows, double fibres, double cycle) {
  /** Four bytes for a count, a bit for a suspected zero, and the gaps. */
  private static final double BYTES_PER_CELL = 4.25;

  /** The most fibres in a batch. */
  private static final int MAX_WIDTH = 1 << 20;

  private GaloisField field() {
    return task.part().space.field;
  }

  /** The cells of the rows and of the fibres. */
  double cells() {
    return rows * split.innerSize + fibres * split.outerSize;
  }

  private double cycles() {
    return split.outerSize / cycle + rows;
  }

  /** How much slower than binary digits the fast maps are. */
  private double oddness() {
    return field().p == 2 ? 1 : 6;
  }

  private double transformSeconds(int digits) {
    double passes =
        Math.pow(field().q, digits) > Batch.OWN_CELLS ? Step.STREAMED_BYTE.seconds(8) : 0;
    boolean vectors = Simd.expected();
    return TransformSeconds.block(field().p, digits * field().m, vectors) + passes;
  }

  /** The weights of one row. */
  private double weightSeconds() {
    return split.innerSize * RowTransform.tiles(task.part(), split.inner, true).seconds();
  }

  /** A read at a random place of so many bytes. */
  private static double readSeconds(double bytes) {
    return Step.LOOKUP.seconds(1) + Step.MISS.seconds(Math.min(1, bytes / (1 << 25)));
  }

  private double walkSeconds(double points) {
    return points
        * (split.generators.size() + 1)
        * (Step.LOOKUP.seconds(oddness()) + 2 * readSeconds(points / 8));
  }

  /** What is done once: the walks, which take one core, and the dual weights. */
  double setUpSeconds() {
    double walks =
        walkSeconds(split.outerSize)
            + walkSeconds(split.innerSize) * (task.part().q == 2 ? 2.3 : 1.3);
    double images = Step.LOOKUP.seconds(3 * cycles() * task.part().r * field().m * oddness());
    // The columns are taken apart, extended and changed, and each generator is checked on them.
    double checks =
        Step.LOOKUP.seconds(
            task.part().n() * (12.0 * task.part().r + 80 * split.generators.size()));
    return checks + walks + images + rows * weightSeconds() / task.cores();
  }

  /** One level under one modulus, in that many slabs. */
  double levelSeconds(int batches) {
    double table = Step.CALL.seconds(200);
    double row = weightSeconds() + split.innerSize * transformSeconds(split.inner) + table;
    // A cell of a fibre is looked up in its row, transposed, transformed and added up.
    double cell =
        readSeconds(4 * split.innerSize)
            + Step.WORD.seconds(3 * oddness() + 3)
            + transformSeconds(task.part().r - split.inner);
    // Each x has a line at a random place, and each cycle loads the tables of a map.
    double lines =
        Step.MISS.seconds(2.5 * split.outerSize) + Step.LOOKUP.seconds(700 * cycles() * oddness());
    double fibre =
        split.outerSize * cell + Step.LOOKUP.seconds(20 * cycle * oddness() * oddness()) + table;
    // The row x = 0 is done again under a few more moduli, for the fibres' totals.
    double slab = (rows + 2) * row + lines + fibre * fibres / batches + 50 * table;
    return slab * Math.ceil((double) batches / task.machines()) * task.machines() / task.cores();
  }

  /** The bytes that one machine holds for batches of that width. */
  double bytes(double width) {
    double digits = task.part().r * field().m;
    int words = field().p == 2 ? 2 : DotProducts.words(field().p, (int) digits);
    double walks =
        (split.innerSize + split.outerSize) / 4.0
            + 8 * Math.max(split.innerSize / fibres, split.outerSize / rows)
            + (cycles() + cycle * split.generators.size()) * (8 * digits + 64)
            + 64 * (rows + fibres)
            + width * (4 * words * cycle + 256);
    double largest = Math.max(split.innerSize, split.outerSize);
    double own =
        4 * Math.min(largest, Batch.OWN_CELLS)
            + 8 * (Math.min(split.outerSize, Batch.BLOCK_LINES) + 16) * width
            + PlainTransform.scratchBytes(field().p, largest);
    double shared = largest > Batch.OWN_CELLS ? 4.1 * largest : 0;
    return BYTES_PER_CELL * split.outerSize * width
        + shared
        + Buffers.charge(walks)
        + task.threads() * Buffers.charge(own);
  }

  /** The widest batch that fits, or 1. */
  int widest(long memory) {
    int width = 1;
    for (int step = MAX_WIDTH / 2; step > 0; step /= 2) {
      width += bytes(width + step) <= memory && cycle * (width + step) < 1 << 28 ? step : 0;
    }
    return width;
  }
}
