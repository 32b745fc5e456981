package org.covrad;

import java.util.Objects;
import java.util.Optional;
import org.covrad.cosets.bounds.RadiusBounds;
import org.covrad.plan.Proved;

/**
 * Proved bounds on the covering radius or on a distance, both inclusive. The witness is evidence
 * for them, and is no part of their equality.
 *
 * @param quantity what is bounded: "R", or in an error also "d", "distance" or such as "R_2"
 * @param lower the best lower bound
 * @param lowerName where it comes from; for R, "sphere covering", "supercode" or "far word". The
 *     names of a direct sum's parts are joined by " + ".
 * @param upper the best upper bound
 * @param upperName where it comes from; for R, "redundancy", "dual distance", "Janwa", "Delsarte"
 *     or "Mattson"
 * @param witness a word at exactly the distance {@code lower} from the code, if one was found
 */
public record Bounds(
    String quantity,
    int lower,
    String lowerName,
    int upper,
    String upperName,
    Optional<int[]> witness) {

  /** Copies the witness. */
  public Bounds {
    witness = witness.map(int[]::clone);
  }

  /** Bounds on R without a witness. */
  public Bounds(int lower, String lowerName, int upper, String upperName) {
    this("R", lower, lowerName, upper, upperName, Optional.empty());
  }

  static Bounds of(Proved proved) {
    RadiusBounds found = proved.bounds();
    return new Bounds(
        proved.quantity(),
        found.lower(),
        found.lowerName(),
        found.upper(),
        found.upperName(),
        found.witness());
  }

  @Override
  public Optional<int[]> witness() {
    return witness.map(int[]::clone);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bounds that
        && quantity.equals(that.quantity)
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
    return lower + " <= " + quantity + " <= " + upper + " (" + lowerName + ", " + upperName + ")";
  }
}
