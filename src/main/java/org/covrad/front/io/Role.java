package org.covrad.front.io;

import java.util.Locale;
import org.covrad.Field;
import org.covrad.LinearCode;

/** What a matrix is to its code. */
public enum Role {
  GENERATOR,
  PARITY_CHECK;

  /** The role with that {@link #key}. */
  public static Role withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** That of the code's smaller matrix. */
  public static Role ofSmaller(LinearCode code) {
    return 2L * code.dimension() <= code.length() ? GENERATOR : PARITY_CHECK;
  }

  /** The role's name in JSON and in Python. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** G or H. */
  public String letter() {
    return this == GENERATOR ? "G" : "H";
  }

  public Role other() {
    return this == GENERATOR ? PARITY_CHECK : GENERATOR;
  }

  public LinearCode code(Field field, int length, int[][] rows) {
    return this == GENERATOR
        ? LinearCode.fromGenerator(field, length, rows)
        : LinearCode.fromParityCheck(field, length, rows);
  }

  public int[][] matrix(LinearCode code) {
    return this == GENERATOR ? code.generatorMatrix() : code.parityCheckMatrix();
  }

  @Override
  public String toString() {
    return this == GENERATOR ? "generator matrix" : "parity-check matrix";
  }
}
