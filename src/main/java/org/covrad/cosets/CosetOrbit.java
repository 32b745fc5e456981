package org.covrad.cosets;

import java.math.BigInteger;
import org.covrad.words.distance.Lightest;

/**
 * One orbit of cosets under a group of automorphisms.
 *
 * @param leader a word of least weight in one of them
 * @param cosets how many there are
 */
@SuppressWarnings("ArrayRecordComponent") // The array is handed on once, and never compared.
public record CosetOrbit(int[] leader, BigInteger cosets) {

  /** That of the cosets. */
  public int weight() {
    return Lightest.weightOf(leader);
  }
}
