package org.covrad;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.decode.Syndromes;
import org.covrad.group.Automorphisms;

/**
 * The matrix that a code came from, checked: users' syndromes and bases refer to its rows. It is
 * the one class of this package that is not public. Serialised codes name it, so it cannot move.
 */
final class GivenMatrix implements Serializable {
  private static final long serialVersionUID = 1;

  final char[][] rows;

  /** The numbers of the rows that are independent of those above them. */
  final int[] independent;

  final boolean generates;
  final SystematicCode code;

  GivenMatrix(Field field, int length, char[][] rows, boolean generates) {
    this.rows = rows;
    this.generates = generates;
    Context context = Context.of(1);
    Echelon echelon = new Echelon(field.arithmetic, !generates);
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      if (echelon.add(rows[i], context)) {
        kept.add(i);
      }
    }
    independent = new int[kept.size()];
    for (int i = 0; i < independent.length; i++) {
      independent[i] = kept.get(i);
    }
    code =
        generates
            ? SystematicCode.spannedBy(field.arithmetic, length, echelon)
            : SystematicCode.checkedBy(field.arithmetic, length, echelon);
  }

  static GivenMatrix check(Field field, int length, int[][] rows, boolean generates) {
    if (length < 1) {
      throw new IllegalArgumentException(
          "the matrix has no columns: a code's length is at least 1");
    }
    char[][] checked = new char[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      checked[i] = narrow(field.vector(rows[i], length, "row", i));
    }
    return new GivenMatrix(field, length, checked, generates);
  }

  /** Row i of the code's generator or parity-check matrix of full rank. */
  char[] basisRow(boolean generator, int i) {
    if (generator == generates) {
      return rows[independent[i]];
    }
    return (generator ? code.dual() : code).checkRow(i);
  }

  /** Finds words by their syndromes under these rows, if they are parity checks. */
  Syndromes syndromes() {
    return new Syndromes(code, generates ? new char[0][] : rows, independent);
  }

  /** The maps for the engine. The first that is no automorphism is named in the error. */
  List<Isometry> checkAutomorphisms(Field field, List<Automorphism> maps) {
    List<Isometry> checked = new ArrayList<>();
    for (Automorphism map : maps) {
      String name = "automorphism " + checked.size();
      Isometry isometry = map.isometry(field, code.n, name);
      if (!Automorphisms.preserves(code, isometry)) {
        throw new IllegalArgumentException(
            name + " does not take the code to itself: " + counterexample(isometry));
      }
      checked.add(isometry);
    }
    return checked;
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

  static char[] narrow(int[] vector) {
    char[] row = new char[vector.length];
    for (int j = 0; j < row.length; j++) {
      row[j] = (char) vector[j];
    }
    return row;
  }

  static int[] widen(char[] row) {
    int[] vector = new int[row.length];
    for (int j = 0; j < row.length; j++) {
      vector[j] = row[j];
    }
    return vector;
  }
}
