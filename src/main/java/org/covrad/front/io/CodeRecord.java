package org.covrad.front.io;

import java.util.Optional;
import org.covrad.LinearCode;

/**
 * One code of a file, with the matrix as the file gave it.
 *
 * @param name it can be any text at all
 * @param line where the matrix starts; 0 if the file is not text
 * @param rows all of them, dependent or not. The caller must not change them.
 * @param word one with the syndrome that the file poses for decoding
 */
@SuppressWarnings("ArrayRecordComponent") // Records of codes are never compared.
public record CodeRecord(
    Optional<String> name,
    int line,
    Role role,
    int[][] rows,
    LinearCode code,
    Optional<int[]> word) {
  /** A code that comes from no file. The name may be null. */
  public static CodeRecord of(String name, Role role, int[][] rows, LinearCode code) {
    return new CodeRecord(Optional.ofNullable(name), 0, role, rows, code, Optional.empty());
  }

  /** The record of another code in this one's place, given by rows in the same role. */
  public CodeRecord with(int[][] otherRows, LinearCode other) {
    return new CodeRecord(name, line, role, otherRows, other, word);
  }
}
