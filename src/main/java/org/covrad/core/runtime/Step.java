package org.covrad.core.runtime;

/**
 * The kinds of step in which every method counts its work, and the time that each takes on one warm
 * core. This is the planner's only table of times. It chooses between exact methods, so no result
 * depends on it.
 */
public enum Step {
  /** One byte through one vector operation, in the cache. */
  VECTOR_BYTE(0.0125),

  /** One byte of a large table that is read or written in order. */
  STREAMED_BYTE(0.05),

  /** One byte of memory that the system has to provide and clear. */
  FRESH_BYTE(0.2),

  /** One operation on a machine word in a tight loop, such as an XOR or a count of bits. */
  WORD(0.4),

  /** One look-up in a table that fits the cache, such as a product of two field elements. */
  LOOKUP(1.5),

  /** One access at a random place of a table that does not fit the cache. */
  MISS(10),

  /** One call that cannot be predicted, or that makes a small object or probes a hash table. */
  CALL(20);

  private final double nanoseconds;

  Step(double nanoseconds) {
    this.nanoseconds = nanoseconds;
  }

  /** One core's seconds for that many such steps. */
  public double seconds(double count) {
    return count * nanoseconds * 1e-9;
  }
}
