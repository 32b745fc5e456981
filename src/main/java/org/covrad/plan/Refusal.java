package org.covrad.plan;

import org.covrad.core.runtime.Limits;
import org.covrad.cosets.bounds.RadiusBounds;

/** The refusal of a question on a code's cosets, with what is proved of its radius all the same. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Its message quotes the bounds. */
  public final Limits.Exceeded reason;

  public final transient RadiusBounds bounds;

  Refusal(Limits.Exceeded reason, RadiusBounds bounds) {
    this.reason = reworded("", reason, known(bounds));
    this.bounds = bounds;
  }

  /** Bounds meet only where more than the radius was asked for, or a method was forced. */
  private static String known(RadiusBounds bounds) {
    String radius =
        bounds.lower() == bounds.upper()
            ? ". The radius alone needs none of this work: R = "
            : ". Known: " + bounds.lower() + " <= R <= ";
    return radius + bounds.upper() + " (" + bounds.lowerName() + ", " + bounds.upperName() + ")";
  }

  /** The same refusal, with words before and after its message. */
  static Limits.Exceeded reworded(String before, Limits.Exceeded refusal, String after) {
    return new Limits.Exceeded(
        before + refusal.getMessage() + after,
        refusal.neededBytes,
        refusal.availableBytes,
        refusal.seconds);
  }
}
