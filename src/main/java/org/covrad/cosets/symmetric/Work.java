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
    return split.part.space.field;
  }

  /** The cells of the rows and of the fibres. */
  double cells() {
    return rows * split.innerSize + fibres * split.outerSize;
  }

  private double cycles() {
    return split.outerSize / cycle + rows;
  }

  /** The image of a point, and a read at that place in a table of so many bytes. */
  private double moveSeconds(double bytes) {
    return Step.LOOKUP.seconds(field().p == 2 ? 2 : 4)
        + Step.MISS.seconds(Math.min(1, bytes / (1 << 25)));
  }

  /** A cell of a table with that many digits is written, transformed and read. */
  private double cellSeconds(int digits) {
    return Step.LOOKUP.seconds(1) + TransformSeconds.block(field().p, digits, Simd.expected());
  }

  /** The weights of one row. */
  private double weightSeconds() {
    return split.innerSize * RowTransform.tiles(split.part, split.inner, true).seconds();
  }

  /** What is done once: the checks and the walks, which take one core, and the dual weights. */
  double setUpSeconds() {
    double walked = split.outerSize + split.innerSize * (field().q == 2 ? 3.0 : 2.0);
    int generators = split.generators.size();
    double images = (cycles() * split.part.r + split.part.n() * (generators + 1.0)) * field().m;
    return walked * (generators + 1) * moveSeconds(walked / 8)
        + Step.CALL.seconds(images * (field().q == 2 ? 1 : 4))
        + rows * weightSeconds() / task.cores();
  }

  /** One level under one modulus, in that many slabs. */
  double levelSeconds(int batches) {
    double table = Step.CALL.seconds(200);
    double row = weightSeconds() + split.innerSize * cellSeconds(split.innerDigits) + table;
    double cell = moveSeconds(4.0 * split.innerSize) + cellSeconds(split.outerDigits);
    double fibre = split.outerSize * cell + Step.CALL.seconds(cycle) + table;
    // Each x has a line at a random place, and each cycle loads the tables of a map.
    double lines = Step.MISS.seconds(2.5 * split.outerSize) + Step.CALL.seconds(100 * cycles());
    // The row x = 0 is done again under a few more moduli, for the fibres' totals.
    double slab = (rows + 2) * row + lines + fibre * fibres / batches + 50 * table;
    return slab * Math.ceil((double) batches / task.machines()) * task.machines() / task.cores();
  }

  /** The bytes that one machine holds for batches of that width. */
  double bytes(double width) {
    int digits = split.innerDigits + split.outerDigits;
    int words = field().p == 2 ? 2 : DotProducts.words(field().p, digits);
    double largest = Math.max(split.innerSize, split.outerSize);
    double walks =
        largest / 2
            + 8 * Math.max(split.innerSize / fibres, split.outerSize / rows)
            + (cycles() + 4 * cycle * split.generators.size()) * (8 * digits + 64)
            + 64 * (rows + fibres)
            + width * (4 * words * cycle + 256);
    double own =
        4 * Math.min(largest, Batch.OWN_CELLS)
            + 8 * (Math.min(split.outerSize, Batch.BLOCK_LINES) + 16) * width
            + PlainTransform.scratchBytes(field().p, largest);
    return BYTES_PER_CELL * (split.outerSize * width + (largest > Batch.OWN_CELLS ? largest : 0))
        + Buffers.charge(walks)
        + task.threads() * Buffers.charge(own);
  }

  /** The widest batch that fits, or 1. */
  int widest() {
    int width = 1;
    for (int step = MAX_WIDTH / 2; step > 0; step /= 2) {
      width += bytes(width + step) <= task.memory() && cycle * (width + step) < 1 << 28 ? step : 0;
    }
    return width;
  }
}
