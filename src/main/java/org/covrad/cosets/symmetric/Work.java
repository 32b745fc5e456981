package org.covrad.cosets.symmetric;

import java.util.function.DoubleUnaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.kernel.Buffers;
import org.covrad.core.kernel.DotProducts;
import org.covrad.core.kernel.Simd;
import org.covrad.core.transform.PlainTransform;
import org.covrad.core.transform.TransformSeconds;
import org.covrad.cosets.Task;

/**
 * The time and memory of the method on one split. The constants are one core's seconds, fitted to
 * the benchmark.
 *
 * @param inner the inner digits, over GF(q)
 * @param rows the orbits on the outer digits of a dual word
 * @param fibres the orbits on the inner digits of a syndrome
 * @param cycle the length of the first generator's cycles
 */
record Work(Task task, int inner, double rows, double fibres, double cycle, int generators) {
  /** No cell of a side takes less, whatever the split. */
  static final double LEAST_CELL_SECONDS = 4e-9;

  /** Setting up the transform of a row or a fibre. */
  private static final double TABLE_SECONDS = 4e-6;

  /** Fetching a cell of a fibre, transposed, and adding it up after the transform. */
  private static final double FIBRE_SECONDS = 1.6e-9;

  /** Finding the line of one x, most often outside the caches. */
  private static final double LINE_SECONDS = 2.5e-8;

  /** Four bytes for a count, a bit for a suspected zero, and the gaps. */
  private static final double BYTES_PER_CELL = 4.25;

  /** The most fibres in a batch. */
  private static final int MAX_WIDTH = 1 << 20;

  /** What all the levels take without vectors, if each has that many cells in its fibres. */
  static double scalarLevelSeconds(int p, double cells) {
    return cells * (p == 2 ? 5e-8 : 2e-7);
  }

  /** The same, if the rows have that many cells. Their weights are counted first. */
  static double scalarWeightSeconds(double cells) {
    return cells * 1e-7;
  }

  private GaloisField field() {
    return task.part().space.field;
  }

  private double innerSize() {
    return Math.pow(field().q, inner);
  }

  private double outerSize() {
    return Math.pow(field().q, task.part().r - inner);
  }

  /** The cells of the rows and of the fibres. */
  double cells() {
    return rows * innerSize() + fibres * outerSize();
  }

  private double cycles() {
    return outerSize() / cycle + rows;
  }

  /** How much slower than binary digits the fast maps are. */
  private double oddness() {
    return field().p == 2 ? 1 : 6;
  }

  private double transformSeconds(int digits) {
    double passes = Math.pow(field().q, digits) > Batch.OWN_CELLS ? 0.4e-9 : 0;
    boolean vectors = Simd.expected(field().p);
    return TransformSeconds.block(field().p, digits * field().m, vectors) + passes;
  }

  /** The weights of one row. */
  private double weightSeconds() {
    return innerSize() * RowTransform.tiles(task.part(), inner, true).seconds();
  }

  /** A read at a random place of so many bytes. */
  private static double readSeconds(double bytes) {
    return bytes <= 1 << 20 ? 1e-9 : bytes <= 1 << 22 ? 3e-9 : bytes <= 1 << 24 ? 7e-9 : 1.5e-8;
  }

  private double walkSeconds(double points) {
    return points * (generators + 1) * (2e-9 * oddness() + 2 * readSeconds(points / 8));
  }

  /** What is done once: the walks, which take one core, and the dual weights. */
  double setUpSeconds() {
    double walks =
        walkSeconds(outerSize())
            + walkSeconds(innerSize()) * (Action.isExtended(task.part()) ? 2.3 : 1.3);
    double images = cycles() * task.part().r * field().m * 5e-9 * oddness();
    return 1e-3 + walks + images + rows * weightSeconds() / task.cores();
  }

  /** One level under one modulus, in that many slabs. */
  double levelSeconds(int batches) {
    double row = weightSeconds() + innerSize() * transformSeconds(inner) + TABLE_SECONDS;
    double reading = readSeconds(4 * innerSize());
    double cell =
        1.2e-9 * oddness() + reading + FIBRE_SECONDS + transformSeconds(task.part().r - inner);
    double lines = outerSize() * LINE_SECONDS + cycles() * 1e-6 * oddness();
    double fibre = outerSize() * cell + cycle * 3e-8 * oddness() * oddness() + TABLE_SECONDS;
    // The row x = 0 is done again under a few more moduli, for the fibres' totals.
    double slab = (rows + 2) * row + lines + fibre * fibres / batches + 2e-4;
    return slab * Math.ceil((double) batches / task.machines()) * task.machines() / task.cores();
  }

  /** What fresh memory costs for batches of that width, given one core's seconds by bytes. */
  double pageSeconds(double width, DoubleUnaryOperator pages) {
    return pages.applyAsDouble(bytes(width)) * task.machines() / task.cores();
  }

  /** The bytes that one machine holds for batches of that width. */
  double bytes(double width) {
    double digits = task.part().r * field().m;
    int words = field().p == 2 ? 2 : DotProducts.words(field().p, (int) digits);
    double walks =
        (innerSize() + outerSize()) / 4
            + (cycles() + cycle * generators) * (8 * digits + 64)
            + 64 * (rows + fibres)
            + width * (4 * words * cycle + 256);
    double largest = Math.max(innerSize(), outerSize());
    double own =
        4 * Math.min(largest, Batch.OWN_CELLS)
            + 8 * (Math.min(outerSize(), Batch.BLOCK_LINES) + 16) * width
            + PlainTransform.scratchBytes(field().p, largest);
    double shared = largest > Batch.OWN_CELLS ? 4.1 * largest : 0;
    return BYTES_PER_CELL * outerSize() * width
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
