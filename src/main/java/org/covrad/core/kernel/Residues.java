package org.covrad.core.kernel;

/** Reads the partly reduced outputs of {@link Butterflies} as residues from 0 to M - 1. */
public class Residues {
  final int modulus;

  Residues(Modulus modulus) {
    this.modulus = modulus.value;
  }

  /** The sum of some residues, and how many of them are zero. */
  public record Totals(long sum, int zeros) {}

  /** The fastest kernel for the modulus, with or without vectors. It holds no state. */
  public static Residues of(Modulus modulus, boolean vectors) {
    return vectors && modulus.isNarrow() ? VectorResidues.create(modulus) : new Residues(modulus);
  }

  /** Replaces each cell by its residue. */
  public void reduce(int[] cells, int start, int length) {
    pass(cells, start, length, true);
  }

  /** Adds up the residues, and leaves the cells as they are. */
  public Totals total(int[] cells, int start, int length) {
    return pass(cells, start, length, false);
  }

  Totals pass(int[] cells, int start, int length, boolean store) {
    long sum = 0;
    int zeros = 0;
    for (int i = start; i < start + length; i++) {
      int remainder = cells[i] % modulus;
      int residue = remainder + (remainder >> 31 & modulus);
      if (store) {
        cells[i] = residue;
      }
      sum += residue;
      zeros += (residue - 1) >>> 31;
    }
    return new Totals(sum, zeros);
  }
}
