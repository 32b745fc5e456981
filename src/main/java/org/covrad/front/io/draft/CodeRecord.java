package org.covrad.front.io.draft;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.covrad.Automorphism;
import org.covrad.LinearCode;

/**
 * One code of a file, with the matrix as the file gave it.
 *
 * @param name it can be any text at all
 * @param line where the matrix starts; 0 if the file is not text
 * @param rows all of them, dependent or not. The caller must not change them.
 * @param notes what the user should be told about this reading
 * @param statedDistance the minimum distance that a header gives, which reading does not check
 * @param word one with the syndrome that the file poses for decoding
 */
@SuppressWarnings("ArrayRecordComponent") // Records of codes are never compared.
public record CodeRecord(
    Optional<String> name,
    int line,
    Role role,
    int[][] rows,
    LinearCode code,
    List<String> notes,
    OptionalInt statedDistance,
    Optional<int[]> word) {

  /** A code that comes from no file. The name may be null. */
  public static CodeRecord of(String name, Role role, int[][] rows, LinearCode code) {
    Optional<String> known = Optional.ofNullable(name);
    return new CodeRecord(
        known, 0, role, rows, code, List.of(), OptionalInt.empty(), Optional.empty());
  }

  /** The same, with the code {@link LinearCode#withAutomorphisms given those maps}. */
  public CodeRecord withAutomorphisms(List<Automorphism> maps) {
    return new CodeRecord(
        name, line, role, rows, code.withAutomorphisms(maps), notes, statedDistance, word);
  }
}
