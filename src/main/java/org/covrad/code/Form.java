package org.covrad.code;

import org.covrad.core.algebra.SystematicCode;

/** A code as the key of a map: two keys are equal if their codes have the same systematic form. */
record Form(SystematicCode code) {
  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Form that) || code.n != that.code.n || code.r != that.code.r) {
      return false;
    }
    boolean same = code.field.equals(that.code.field);
    for (int i = 0; same && i < code.r && code != that.code; i++) {
      same = code.checkPosition(i) == that.code.checkPosition(i);
      for (int j = 0; same && j < code.k; j++) {
        same = code.entry(i, j) == that.code.entry(i, j);
      }
    }
    return same;
  }

  /** The first row and the first column of A tell most codes apart. */
  @Override
  public int hashCode() {
    int hash = 31 * code.n + code.r;
    for (int i = 0; i < code.r && code.k > 0; i++) {
      hash = 31 * hash + code.entry(i, 0);
    }
    for (int j = 0; j < code.k && code.r > 0; j++) {
      hash = 31 * hash + code.entry(0, j);
    }
    return hash;
  }
}
