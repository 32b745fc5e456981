package org.covrad.cosets.orbits;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.WideSpace;

/**
 * A code's syndromes as vectors over GF(p), of any length. Over that field every automorphism acts
 * on them linearly, even one that conjugates the entries.
 */
final class SyndromeAction {
  final SystematicCode code;
  final WideSpace space;

  /** The digits of each element of GF(q). */
  private final long[][] elements;

  /** By position: the map from an entry's digits to its syndrome. */
  private final LinearMap[] columns;

  /** An automorphism, with its matrix on the syndromes. */
  record Move(Isometry isometry, LinearMap matrix) {
    double bytes() {
      return (double) matrix.bytes() + (isometry.field.q == 2 ? 4 : 8) * isometry.length();
    }
  }

  SyndromeAction(SystematicCode code) {
    GaloisField field = code.field;
    this.code = code;
    this.space = new WideSpace(GaloisField.of(field.p), code.r * field.m);
    WideSpace entries = space.withDimension(field.m);
    this.elements = new long[field.q][];
    Arrays.setAll(elements, entries::vector);
    long[][][] images = new long[code.n][field.m][];
    for (long[][] column : images) {
      Arrays.setAll(column, power -> space.zero());
    }
    for (int i = 0; i < code.r; i++) {
      char[] row = code.checkRow(i);
      for (int j = 0; j < code.n; j++) {
        for (int power = 0; row[j] != 0 && power < field.m; power++) {
          long[] product = elements[field.multiply(row[j], basisElement(power))];
          for (int digit = 0; digit < field.m; digit++) {
            space.put(images[j][power], i * field.m + digit, entries.digit(product, digit));
          }
        }
      }
    }
    this.columns = new LinearMap[code.n];
    Arrays.setAll(columns, j -> new LinearMap(entries, space, power -> images[j][power]));
  }

  private int basisElement(int power) {
    return (int) Space.power(code.field.p, power);
  }

  /** The number of words of weight 1. */
  long errors() {
    return (long) code.n * (code.field.q - 1);
  }

  /** Writes the syndrome of the word that has only that entry. */
  void writeSyndrome(int position, int entry, long[] syndrome) {
    columns[position].apply(elements[entry], syndrome);
  }

  /** Whether the code is binary and all its words are even: every column of H then is odd. */
  boolean isEven() {
    return code.field.q == 2
        && Arrays.stream(columns).allMatch(column -> parity(column.column(0)) == 1);
  }

  /** That of a binary vector's weight. In an even code, it is that of every word of the coset. */
  static int parity(long[] syndrome) {
    long sum = 0;
    for (long word : syndrome) {
      sum ^= word;
    }
    return Long.bitCount(sum) & 1;
  }

  /** A unit syndrome is that of a word on one check position, and goes where that word does. */
  LinearMap matrix(Isometry map) {
    int m = code.field.m;
    long[] image = space.zero();
    return new LinearMap(
        space,
        space,
        i -> {
          int position = code.checkPosition(i / m);
          writeSyndrome(map.target(position), map.entry(position, basisElement(i % m)), image);
          return image;
        });
  }

  Move move(Isometry map) {
    return new Move(map, matrix(map));
  }
}
