package org.covrad.group.action;

import java.util.Arrays;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;

/**
 * A code's syndromes as vectors over GF(p), of any length. Over that field every automorphism acts
 * on them linearly, even one that conjugates the entries.
 */
public final class SyndromeAction {
  public final SystematicCode code;
  public final WideSpace space;

  private final int m;

  /** At j m + i: the syndrome of the word that has only x^i, at position j. */
  private final long[][] columns;

  public SyndromeAction(SystematicCode code) {
    GaloisField field = code.field;
    this.code = code;
    this.m = field.m;
    this.space = new WideSpace(GaloisField.of(field.p), code.r * m);
    this.columns = new long[code.n * m][space.words];
    for (int i = 0; i < code.r; i++) {
      char[] row = code.checkRow(i);
      for (int j = 0; j < code.n; j++) {
        for (int power = 0; row[j] != 0 && power < m; power++) {
          space.put(columns[j * m + power], i * m, field.multiply(row[j], basisElement(power)));
        }
      }
    }
  }

  private int basisElement(int power) {
    return (int) Space.power(space.p, power);
  }

  /** Adds the syndrome of the word that has only that entry, and returns the same array. */
  public long[] addError(long[] syndrome, int position, int entry) {
    int column = position * m;
    int rest = entry;
    for (; rest >= space.p; rest /= space.p) {
      space.addMultiple(syndrome, rest % space.p, columns[column++]);
    }
    return space.addMultiple(syndrome, rest, columns[column]);
  }

  /** Whether the code is binary and all its words are even: every column of H then is odd. */
  public boolean isEven() {
    return code.field.q == 2 && Arrays.stream(columns).allMatch(column -> parity(column) == 1);
  }

  /** That of a binary vector's weight. In an even code, it is that of every word of the coset. */
  public static int parity(long[] syndrome) {
    long sum = 0;
    for (long word : syndrome) {
      sum ^= word;
    }
    return Long.bitCount(sum) & 1;
  }

  /** A unit syndrome is that of a word on one check position, and goes where that word does. */
  public LinearMap matrix(Isometry map) {
    return new LinearMap(
        space,
        space,
        i -> {
          int position = code.checkPosition(i / m);
          int entry = map.entry(position, basisElement(i % m));
          return addError(space.zero(), map.target(position), entry);
        });
  }

  /**
   * What an automorphism of the dual code does to that code's words. Such a word c is the linear
   * form on the syndromes that takes that of y to the trace of c . y, and forms move by transposes.
   */
  public LinearMap onDualWords(Isometry map) {
    return matrix(map.dual().inverse()).transposed();
  }

  /** The dual words of the unit forms, which are a basis over GF(p). */
  public char[][] dualWords() {
    Encoding traces = Encoding.dual(new Space(code.field));
    char[][] words = new char[space.dimension][code.n];
    for (int i = 0; i < words.length; i++) {
      code.field.addMultiple(words[i], traces.decode(basisElement(i % m)), code.checkRow(i / m));
    }
    return words;
  }
}
