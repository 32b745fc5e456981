package org.covrad;

import java.util.Objects;
import java.util.Optional;
import org.covrad.cosets.bounds.RadiusBounds;

/**
 * Proved bounds on the covering radius, both inclusive. The witness is evidence for them, and is no
 * part of their equality.
 *
 * @param lower the best lower bound
 * @param lowerName where it comes from: "sphere covering", "supercode" or "far word". The names of
 *     a direct sum's parts are joined by " + ".
 * @param upper the best upper bound
 * @param upperName where it comes from: "redundancy", "dual distance", "Janwa", "Delsarte" or
 *     "Mattson"
 * @param witness a word at exactly the distance {@code lower} from the code, if one was found
 */
public record Bounds(
    int lower, String lowerName, int upper, String upperName, Optional<int[]> witness) {

  /** Copies the witness. */
  public Bounds {
    witness = witness.map(int[]::clone);
  }

  /** Bounds without a witness. */
  public Bounds(int lower, String lowerName, int upper, String upperName) {
    this(lower, lowerName, upper, upperName, Optional.empty());
  }

  static Bounds of(RadiusBounds found) {
    return new Bounds(
        found.lower(), found.lowerName(), found.upper(), found.upperName(), found.witness());
  }

  @Override
  public Optional<int[]> witness() {
    return witness.map(int[]::clone);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bounds that
        && lower == that.lower
        && upper == that.upper
        && Objects.equals(lowerName, that.lowerName)
        && Objects.equals(upperName, that.upperName);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, lowerName, upper, upperName);
  }

  @Override
  public String toString() {
    return lower + " <= R <= " + upper + " (" + lowerName + ", " + upperName + ")";
  }
}
