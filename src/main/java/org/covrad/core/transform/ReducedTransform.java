package org.covrad.core.transform;

import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Butterflies;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.runtime.Context;

/**
 * The Fourier transform over GF(q)^s, modulo M, of a function that is constant on the nonzero
 * multiples of each vector. It works in place on theta(s) + 1 cells: zero's, then the points'.
 *
 * <p>Split x into a few top coordinates a and the rest. The cells with a = 0 are a smaller table of
 * the same kind. Each point a has an ordinary array of cells, which gets a plain transform. What is
 * left, the transform along a, is the {@link Combination}.
 */
public final class ReducedTransform {
  /** Rows of a combination's tile have up to this many cells, or q if q is not much more. */
  private static final int ROW = 800;

  private static final int LONGEST_ROW = 1024;

  /** The top coordinates span at least this many vectors, so that threads have arrays to share. */
  private static final int MIN_TOP = 32;

  private final Space space;
  private final int q;
  private final Encoding input;
  private final Encoding output;
  private final boolean vectors;

  /** The input's cells are placed by one encoding, and the output's by its dual. */
  public ReducedTransform(Space space, Encoding input, Encoding output, boolean vectors) {
    this.space = space;
    this.q = space.field.q;
    this.input = input;
    this.output = output;
    this.vectors = vectors;
  }

  /** The most scratch space that one thread takes. */
  public static double scratchBytes(GaloisField field, int s) {
    double combination = field.q <= LONGEST_ROW && s > 2 ? 6.0 * field.q * field.q : 20.0 * field.q;
    return Math.max(combination, PlainTransform.scratchBytes(field.p, Space.points(field.q, s)));
  }

  /** Transforms the table in place. */
  public void apply(IntTable table, int s, Modulus modulus, Context context) {
    apply(table, table::read, s, modulus, context);
  }

  /** Sets the table to the transform of the cells that {@code source} writes when asked. */
  public void apply(IntTable table, IntTable.Run source, int s, Modulus modulus, Context context) {
    PlainTransform plain = new PlainTransform(modulus, vectors);
    if (q == 2) {
      plain.apply(table, source, 0, 1, s, context);
      return;
    }
    if (s <= 2) {
      onALine(table, source, s, modulus);
      return;
    }
    int low = Math.min(s - 2, q > LONGEST_ROW ? 0 : Math.max(1, Space.digitsWithin(q, ROW)));
    int top = topDigits(s, low);
    int rest = s - top;
    double smaller = (double) space.theta(rest) / (double) space.theta(s);
    apply(table, source, rest, modulus, context.part(0.6 * smaller));
    plain.apply(
        table,
        source,
        space.theta(rest) + 1,
        space.theta(top),
        rest * space.field.m,
        context.part(0.6 * (1 - smaller)));
    new Combination(space, input, output, top, rest, low, vectors)
        .apply(table, () -> Butterflies.of(modulus, vectors), context.part(0.4));
  }

  /** Enough to leave blocks that fit the cache, if a tile of them fits too and is not the table. */
  private int topDigits(int s, int low) {
    int wanted = s - PlainTransform.blockDigits(q);
    int fitting = Space.digitsWithin(q, PlainTransform.CACHED_CELLS / space.size(low));
    int top = Math.max(wanted, Space.digitsWithin(q, MIN_TOP));
    return Math.max(1, Math.min(top, Math.min(fitting, s - low - 2)));
  }

  /** With s <= 2 a hyperplane holds one point or none: F(w) = f(0) - sum + q f(that point). */
  private void onALine(IntTable table, IntTable.Run source, int s, Modulus modulus) {
    int[] f = new int[(int) space.theta(s) + 1];
    source.accept(0, f, 0, f.length);
    long sum = 0;
    for (int i = 1; i < f.length; i++) {
      sum += f[i];
    }
    table.set(0, modulus.reduce(f[0] + (q - 1L) * modulus.reduce(sum)));
    for (int rank = 1; rank < f.length; rank++) {
      long w = space.point(rank);
      long orthogonal = w % q * q + space.field.negate((int) (w / q));
      long onHyperplane = s == 1 ? 0 : f[(int) input.cell(space.normal(orthogonal))];
      table.set(output.cell(w), modulus.reduce(f[0] - sum + q * onHyperplane));
    }
  }
}
