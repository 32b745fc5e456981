package org.covrad;

import java.util.Optional;
import org.covrad.core.runtime.Limits;
import org.covrad.plan.Proved;

/**
 * A computation was refused: it does not fit, would take over a year, or has passed {@link
 * Options#withSeconds its limit}.
 */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Limits.Exceeded refusal;
  private final transient Bounds bounds;
  private LinearCode best;

  /** {@code proved} is null where the question asks for no number that can be bounded. */
  TooLargeException(Limits.Exceeded refusal, Proved proved) {
    super(message(refusal, proved));
    this.refusal = refusal;
    this.bounds = proved == null ? null : Bounds.of(proved);
  }

  static String message(RuntimeException cause, Proved proved) {
    return cause.getMessage() + (proved == null ? "" : ". " + proved);
  }

  TooLargeException with(LinearCode shortest) {
    best = shortest;
    return this;
  }

  /** The shortest code of a {@link CodeSearch} that did not reach its length. */
  public Optional<LinearCode> best() {
    return Optional.ofNullable(best);
  }

  /** The memory that the work needs; it may be infinite, and is NaN if it is not known. */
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
   * What is proved of the number that was asked for: a distance, a generalized radius, or for any
   * question on the cosets' weights the covering radius.
   */
  public Optional<Bounds> bounds() {
    return Optional.ofNullable(bounds);
  }
}
