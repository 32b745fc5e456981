package org.covrad.code;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.Automorphisms;

/** The matrix that a code came from: users' syndromes and bases refer to its rows. */
public final class GivenMatrix implements Serializable {
  private static final long serialVersionUID = 1;

  public final char[][] rows;

  /** The numbers of the rows that are independent of those above them. */
  public final int[] independent;

  public final boolean generates;
  public final SystematicCode code;

  /** The entries must be elements of the field. */
  public GivenMatrix(GaloisField field, int length, char[][] rows, boolean generates) {
    this(field, length, rows, generates, StructuredRows.reduced(field, rows, !generates));
  }

  /** The same, where other rows are known to have the same span and to be nearly reduced. */
  public GivenMatrix(
      GaloisField field, int length, char[][] rows, boolean generates, char[][] reduced) {
    this.rows = rows;
    this.generates = generates;
    Echelon echelon = new Echelon(field, !generates);
    int[] kept = echelon.addAll(reduced);
    if (reduced != rows && kept.length < rows.length) {
      kept = new Echelon(field, !generates).addAll(rows);
    } else if (reduced != rows) {
      kept = IntStream.range(0, rows.length).toArray();
    }
    independent = kept;
    code =
        generates
            ? SystematicCode.spannedBy(field, length, echelon)
            : SystematicCode.checkedBy(field, length, echelon);
  }

  /** Row i of the code's generator or parity-check matrix of full rank. */
  public char[] basisRow(boolean generator, int i) {
    if (generator == generates) {
      return rows[independent[i]];
    }
    return (generator ? code.dual() : code).checkRow(i);
  }

  /** Throws unless the map is an automorphism. The error calls it by that name. */
  public void requireKeptBy(Isometry map, String name) {
    if (!Automorphisms.preserves(code, map)) {
      throw new IllegalArgumentException(
          name + " does not take the code to itself: " + counterexample(map));
    }
  }

  /** A row on which the map fails, of whichever matrix has fewer. */
  private String counterexample(Isometry map) {
    boolean generator = code.k <= code.r;
    SystematicCode spanned = generator ? code : code.dual();
    Isometry acting = generator ? map : map.inverse().dual();
    int row = 0;
    while (holds(spanned, acting.apply(widen(basisRow(generator, row))))) {
      row++;
    }
    return generator
        ? "the image of row " + row + " of its generator matrix is no codeword"
        : "the image of a codeword fails row " + row + " of its parity-check matrix";
  }

  private static boolean holds(SystematicCode code, int[] word) {
    return Arrays.stream(code.syndrome(word)).allMatch(entry -> entry == 0);
  }

  public static char[] narrow(int[] vector) {
    char[] row = new char[vector.length];
    for (int j = 0; j < row.length; j++) {
      row[j] = (char) vector[j];
    }
    return row;
  }

  public static int[] widen(char[] row) {
    int[] vector = new int[row.length];
    for (int j = 0; j < row.length; j++) {
      vector[j] = row[j];
    }
    return vector;
  }
}
