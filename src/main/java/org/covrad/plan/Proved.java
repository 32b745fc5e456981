package org.covrad.plan;

import java.util.Optional;
import org.covrad.cosets.bounds.RadiusBounds;

/** What is proved so far of the number that a question asks for, such as "R" or "d". */
public record Proved(String quantity, RadiusBounds bounds) {
  /** Bounds on a least weight, of which the upper one is the weight of a word. */
  static Proved ofWeight(String quantity, int lower, int upper) {
    return new Proved(
        quantity, new RadiusBounds(lower, "proof so far", upper, "word found", Optional.empty()));
  }

  /** A sentence for an error's message. */
  @Override
  public String toString() {
    String range = bounds.lower() + " <= " + quantity + " <= " + bounds.upper();
    if (!quantity.equals("R")) {
      return "Proved: " + range;
    }
    // Bounds meet only where more than the radius was asked for, or a method was forced.
    return (bounds.meet()
            ? "The radius alone needs none of this work: R = " + bounds.upper()
            : "Known: " + range)
        + (" (" + bounds.lowerName() + ", " + bounds.upperName() + ")");
  }
}
