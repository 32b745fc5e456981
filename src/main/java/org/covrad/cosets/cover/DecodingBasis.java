package org.covrad.cosets.cover;

import java.util.SplittableRandom;
import org.covrad.core.algebra.Lanes;
import org.covrad.words.InformationSet;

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

  /** The code of the set has the unit columns first. */
  DecodingBasis(InformationSet own, long seed) {
    InformationSet set = own.copy();
    set.walk(3 * set.mixingExchanges(), new SplittableRandom(seed));
    int scalars = set.field.q - 1;
    lanes = set.lanes;
    units = set.r * scalars;
    multiples = new long[set.longs][(set.r + set.k) * scalars];
    for (int j = 0; j < set.r + set.k; j++) {
      long[] column = j < set.r ? set.reduce(unitWord(set, j)) : set.row(j - set.r);
      for (int i = 0; i < multiples.length; i++) {
        for (int factor = 1; factor <= scalars; factor++) {
          multiples[i][j * scalars + factor - 1] = lanes.multiply(factor, column[i]);
        }
      }
    }
  }

  private static int[] unitWord(InformationSet set, int position) {
    int[] word = new int[set.k + set.r];
    word[position] = 1;
    return word;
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
