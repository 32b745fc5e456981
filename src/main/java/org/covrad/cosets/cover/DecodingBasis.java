package org.covrad.cosets.cover;

import java.util.SplittableRandom;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * The columns in a random basis of r of them, prepared for decoding many syndromes. It looks for a
 * light word with at most one column outside the basis, as Lee and Brickell do.
 */
final class DecodingBasis {
  private final Lanes lanes;
  private final int units;

  /**
   * By long: the q - 1 multiples of each unit column, and then of each column outside the basis.
   */
  private final long[][] multiples;

  /** The code has the unit columns first. */
  DecodingBasis(Lanes lanes, SystematicCode code, long seed, Context context) {
    int scalars = lanes.field.q - 1;
    this.lanes = lanes;
    this.units = code.r * scalars;
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = new int[code.n];
    for (int j = 0; j < code.n; j++) {
      int other = random.nextInt(j + 1);
      order[j] = order[other];
      order[other] = j;
    }
    Echelon echelon = new Echelon(lanes.field, false);
    char[] row = new char[code.n];
    boolean[] inBasis = new boolean[code.n];
    for (int i = 0; i < code.r; i++) {
      char[] check = code.checkRow(i);
      for (int j = 0; j < code.n; j++) {
        row[order[j]] = check[j];
      }
      echelon.add(row, context);
      inBasis[echelon.pivot(i)] = true;
    }
    char[][] columns = new char[code.n][code.r];
    for (int i = 0; i < code.r; i++) {
      char[] reduced = echelon.row(i);
      for (int j = 0; j < code.n; j++) {
        columns[j][i] = reduced[j];
      }
    }
    this.multiples = new long[lanes.longs(code.r)][code.n * scalars];
    for (int i = 0; i < code.r; i++) {
      putMultiples(columns[order[i]], i * scalars);
    }
    for (int j = 0, place = code.r; j < code.n; j++) {
      if (!inBasis[j]) {
        putMultiples(columns[j], place++ * scalars);
      }
    }
  }

  private void putMultiples(char[] column, int place) {
    long[] packed = lanes.pack(column);
    for (int i = 0; i < multiples.length; i++) {
      for (int factor = 1; factor < lanes.field.q; factor++) {
        multiples[i][place + factor - 1] = lanes.multiply(factor, packed[i]);
      }
    }
  }

  /**
   * Whether it finds a word within the radius in a coset. The syndrome is the sum of the multiples
   * of unit columns whose numbers are {@code terms[0..count)}; {@code image} is scratch space. The
   * word has a column of the basis wherever the other column differs from the syndrome.
   */
  boolean decodes(int[] terms, int count, int radius, long[] image) {
    int weight = 0;
    for (int i = 0; i < image.length; i++) {
      long sum = 0;
      for (int term = 0; term < count; term++) {
        sum = lanes.add(sum, multiples[i][terms[term]]);
      }
      image[i] = sum;
      weight += Long.bitCount(lanes.nonzero(sum));
    }
    long[] firsts = multiples[0];
    long first = image[0];
    boolean binary = lanes.field.q == 2;
    for (int j = units; j < firsts.length; j++) {
      int errors = Long.bitCount(binary ? first ^ firsts[j] : lanes.nonzero(first ^ firsts[j]));
      if (errors < radius && errors + laterErrors(image, j) < radius) {
        return true;
      }
    }
    return weight <= radius;
  }

  private int laterErrors(long[] image, int column) {
    int errors = 0;
    for (int i = 1; i < image.length; i++) {
      errors += Long.bitCount(lanes.nonzero(image[i] ^ multiples[i][column]));
    }
    return errors;
  }
}
