package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * A code as a multiset of projective points: the distinct columns of a generator matrix, each with
 * the number of positions that it stands for. Codewords are numbered by their messages in base q.
 */
final class Multiset implements Serializable {
  private static final long serialVersionUID = 1;

  final GaloisField field;

  /** Independent rows, with one entry for each point. */
  final char[][] rows;

  final int[] multiplicities;

  /** The number of positions. */
  final int length;

  Multiset(GaloisField field, char[][] rows, int[] multiplicities) {
    this.field = field;
    this.rows = rows;
    this.multiplicities = multiplicities;
    int sum = 0;
    for (int multiplicity : multiplicities) {
      sum += multiplicity;
    }
    length = sum;
  }

  int dimension() {
    return rows.length;
  }

  int points() {
    return multiplicities.length;
  }

  /** The number of codewords. */
  int size() {
    return (int) Space.power(field.q, rows.length);
  }

  /** Writes each codeword's entry at the point. */
  void entries(int point, char[] entries) {
    entries[0] = 0;
    for (int i = 0, known = 1; i < rows.length; i++, known *= field.q) {
      for (int scalar = 1; scalar < field.q; scalar++) {
        int term = field.multiply(scalar, rows[i][point]);
        for (int c = 0; c < known; c++) {
          entries[scalar * known + c] = (char) field.add(term, entries[c]);
        }
      }
    }
  }

  /** The weight of each codeword. */
  int[] weights(Context context) {
    int[][] zero = new int[points()][field.q];
    for (int point = 0; point < zero.length; point++) {
      zero[point][0] = multiplicities[point];
    }
    int[] weights = agreements(zero, context);
    Arrays.setAll(weights, c -> length - weights[c]);
    return weights;
  }

  char[] codeword(int number) {
    char[] word = new char[points()];
    for (int i = 0, rest = number; rest > 0; i++, rest /= field.q) {
      field.addMultiple(word, rest % field.q, rows[i]);
    }
    return word;
  }

  /** The code that these codewords span on those points. Its rows are the earliest that do so. */
  Multiset restrict(List<char[]> words, int[] points, Context context) {
    Echelon echelon = new Echelon(field, /* pivotsLast= */ false);
    List<char[]> independent = new ArrayList<>();
    for (char[] word : words) {
      char[] row = select(word, points);
      if (echelon.add(row, context)) {
        independent.add(row);
      }
    }
    return new Multiset(field, independent.toArray(new char[0][]), select(multiplicities, points));
  }

  /** The code on a word's zeros, less the word's top row. Its other points count 0 times. */
  Multiset residual(int number) {
    char[] word = codeword(number);
    int[] left = new int[word.length];
    Arrays.setAll(left, point -> word[point] == 0 ? multiplicities[point] : 0);
    List<char[]> kept = new ArrayList<>(Arrays.asList(rows));
    kept.remove(Space.digitsWithin(field.q, number));
    return new Multiset(field, kept.toArray(new char[0][]), left);
  }

  /** A random word that shares the positions of each point evenly among the symbols. */
  int[][] balancedWord(SplittableRandom random) {
    int[][] word = new int[points()][field.q];
    for (int point = 0; point < word.length; point++) {
      int first = random.nextInt(field.q);
      for (int i = 0; i < field.q; i++) {
        word[point][(first + i) % field.q] = (multiplicities[point] + i) / field.q;
      }
    }
    return word;
  }

  /** The agreement of each codeword with a word, which is given by its counts of symbols. */
  int[] agreements(int[][] word, Context context) {
    if (field.q == 2) {
      return binaryAgreements(word);
    }
    int[] agreements = new int[size()];
    char[] entries = new char[agreements.length];
    for (int point = 0; point < word.length; point++) {
      context.checkCancelled();
      if (multiplicities[point] > 0) {
        entries(point, entries);
        int[] counts = word[point];
        for (int c = 0; c < agreements.length; c++) {
          agreements[c] += counts[entries[c]];
        }
      }
    }
    return agreements;
  }

  /** A Walsh transform gives each agreement less the distance. */
  private int[] binaryAgreements(int[][] word) {
    int[] table = new int[size()];
    for (int point = 0; point < points(); point++) {
      int column = 0;
      for (int i = 0; i < rows.length; i++) {
        column |= rows[i][point] << i;
      }
      table[column] += word[point][0] - word[point][1];
    }
    for (int bit = 1; bit < table.length; bit *= 2) {
      for (int c = bit; c < table.length; c = (c + 1) | bit) {
        int one = table[c];
        table[c] = table[c - bit] - one;
        table[c - bit] += one;
      }
    }
    Arrays.setAll(table, c -> (length + table[c]) / 2);
    return table;
  }

  /** All combinations of packed vectors that fit an int. */
  static int[] span(Space space, long[] vectors) {
    long[] span = space.span(vectors);
    int[] narrow = new int[span.length];
    Arrays.setAll(narrow, i -> (int) span[i]);
    return narrow;
  }

  static char[] select(char[] entries, int[] places) {
    char[] selected = new char[places.length];
    for (int i = 0; i < places.length; i++) {
      selected[i] = entries[places[i]];
    }
    return selected;
  }

  static int[] select(int[] entries, int[] places) {
    int[] selected = new int[places.length];
    Arrays.setAll(selected, i -> entries[places[i]]);
    return selected;
  }
}
