package org.covrad.words.distance;

import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.words.InformationSet;

/**
 * Rows whose sums stand for words. A sum's last row is its lead, and has the scalar 1: multiples of
 * a codeword weigh the same. A coset is one more row at the end, which leads every sum.
 */
final class Summands {
  final GaloisField field;
  final char[][] rows;

  /** The rows that may lead, ascending. */
  final int[] leads;

  /** Where the word has each row's scalar. A coset's row has no place. */
  final int[] rowPositions;

  /** Where the word has each entry of the sum; empty if only sums that vanish are words. */
  final int[] columnPositions;

  Summands(
      GaloisField field, char[][] rows, int[] leads, int[] rowPositions, int[] columnPositions) {
    this.field = field;
    this.rows = rows;
    this.leads = leads;
    this.rowPositions = rowPositions;
    this.columnPositions = columnPositions;
  }

  /** The rows of an information set, whose sums are the words of its code or coset. */
  static Summands of(InformationSet set) {
    int[] leads = set.isCoset ? new int[] {set.k} : IntStream.range(0, set.k).toArray();
    return new Summands(
        set.lanes.field, set.rows(), leads, set.pivots.clone(), set.columns.clone());
  }

  /** The lightest word of a single term. */
  int[] lightestRow() {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int lead : leads) {
      int weight = 0;
      for (char entry : rows[lead]) {
        weight += entry == 0 ? 0 : 1;
      }
      if (weight < least) {
        least = weight;
        best = lead;
      }
    }
    return word(new int[] {best}, new int[] {1});
  }

  Shape shape() {
    return new Shape(field, rows.length, rows[0].length, leads.length);
  }

  /** The terms of a sum that has that many nonzero scalars in its word. */
  int terms(int weight) {
    return weight + rows.length - rowPositions.length;
  }

  int[] word(int[] chosen, int[] scalars) {
    int[] word = new int[rowPositions.length + columnPositions.length];
    char[] sum = new char[columnPositions.length];
    for (int i = 0; i < chosen.length; i++) {
      field.addMultiple(sum, scalars[i], rows[chosen[i]]);
      if (chosen[i] < rowPositions.length) {
        word[rowPositions[chosen[i]]] = scalars[i];
      }
    }
    for (int j = 0; j < sum.length; j++) {
      word[columnPositions[j]] = sum[j];
    }
    return word;
  }
}
