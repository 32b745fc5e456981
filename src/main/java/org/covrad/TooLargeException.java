package org.covrad;

import java.util.Optional;
import org.covrad.core.runtime.Limits;
import org.covrad.plan.Refusal;

/**
 * A computation was refused: it does not fit, or would take over a year. That is nearly always
 * known before it begins.
 */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Limits.Exceeded refusal;
  private final transient Bounds bounds;

  TooLargeException(Limits.Exceeded refusal) {
    this(refusal, null);
  }

  TooLargeException(Refusal refusal) {
    this(refusal.reason, Bounds.of(refusal.bounds));
  }

  TooLargeException(Limits.Exceeded refusal, Bounds bounds) {
    super(refusal.getMessage());
    this.refusal = refusal;
    this.bounds = bounds;
  }

  /** The memory that the work needs; it may be infinite. */
  public double neededBytes() {
    return refusal.neededBytes;
  }

  /** The memory that there is. */
  public long availableBytes() {
    return refusal.availableBytes;
  }

  /** The estimated time; it may be infinite, and is NaN if it was not estimated. */
  public double seconds() {
    return refusal.seconds;
  }

  /**
   * What is proved of the code's covering radius all the same. Time goes into these bounds only if
   * the question was on the cosets' weights.
   */
  public Optional<Bounds> bounds() {
    return Optional.ofNullable(bounds);
  }
}
