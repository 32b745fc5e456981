package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;
import org.covrad.words.Lanes;

/**
 * The tails of a round's sums: minus every sum of a few rows, packed. A head and a tail add up to
 * zero just where the head equals the stored entry. The tails are in order of their last rows, so
 * those that can follow a head are the first so many.
 */
final class SumTable {
  final Lanes lanes;
  final int terms;
  private final int words;

  /** Word w of tail i is {@code planes[w][i]}. */
  final long[][] planes;

  /** For each row, its packed multiples by 1 to q - 1, one after another. */
  final long[][] multiples;

  /** {@code counts[t][i]} sums have t terms, all before row i. */
  private final int[][] counts;

  SumTable(Round round, int terms, Context context) {
    char[][] rows = round.summands.rows;
    GaloisField field = round.summands.field;
    this.terms = terms;
    lanes = new Lanes(field);
    words = Lanes.longs(field, rows[0].length);
    multiples = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      context.checkCancelled();
      multiples[i] = new long[(field.q - 1) * words];
      for (int scalar = 1; scalar < field.q; scalar++) {
        for (int w = 0; w < words; w++) {
          multiples[i][(scalar - 1) * words + w] = lanes.pack(rows[i], scalar, w);
        }
      }
    }
    counts = new int[terms + 1][rows.length + 1];
    Arrays.fill(counts[0], 1);
    long[][] sums = new long[words][1];
    for (int t = 1; t <= terms; t++) {
      sums = extend(sums, t, rows.length - round.terms + t, field, context);
    }
    planes = sums;
  }

  /** The sums of t of the first {@code rows} rows, from those of t - 1. */
  private long[][] extend(long[][] shorter, int t, int rows, GaloisField field, Context context) {
    for (int i = 0; i < rows; i++) {
      counts[t][i + 1] = counts[t][i] + (field.q - 1) * counts[t - 1][i];
    }
    long[][] sums = new long[words][counts[t][rows]];
    for (int i = t - 1; i < rows; i++) {
      context.checkCancelled();
      int count = counts[t - 1][i];
      for (int scalar = 1, at = counts[t][i]; scalar < field.q; scalar++, at += count) {
        int negated = (field.negate(scalar) - 1) * words;
        for (int w = 0; w < words; w++) {
          addToAll(multiples[i][negated + w], shorter[w], count, sums[w], at);
        }
      }
    }
    return sums;
  }

  private void addToAll(long term, long[] source, int count, long[] target, int at) {
    for (int j = 0; j < count; j++) {
      target[at + j] = lanes.add(term, source[j]);
    }
  }

  /** The number of tails that a round with that many terms needs. */
  static double size(Shape shape, int roundTerms, int terms) {
    return Binomials.of(shape.rows() - roundTerms + terms, terms) * shape.scalings(terms);
  }

  /** The most bytes that are held at once. */
  static double bytes(Shape shape, int roundTerms, int terms) {
    double vectors =
        shape.rows() * shape.scalings(1)
            + size(shape, roundTerms, terms)
            + (terms > 0 ? size(shape, roundTerms, terms - 1) : 0);
    return 8 * vectors * Lanes.longs(shape.field(), shape.width()) + 4.0 * terms * shape.rows();
  }

  /** The number of tails that lie before a row. */
  int before(int row) {
    return counts[terms][row];
  }

  /** Writes a tail's rows and scalars at the end of the walker's. */
  void describe(int tail, Walker walker) {
    int rest = tail;
    for (int t = terms, at = walker.chosen.length - terms; t > 0; t--, at++) {
      int row = t - 1;
      while (counts[t][row + 1] <= rest) {
        row++;
      }
      rest -= counts[t][row];
      walker.chosen[at] = row;
      walker.scalars[at] = 1 + rest / counts[t - 1][row];
      rest %= counts[t - 1][row];
    }
  }

  /** The entries in which a head differs from a tail, from word {@code from} on. */
  int mismatches(long[] head, int tail, int from) {
    int count = 0;
    for (int w = from; w < planes.length; w++) {
      count += Long.bitCount(lanes.nonzero(head[w] ^ planes[w][tail]));
    }
    return count;
  }
}
