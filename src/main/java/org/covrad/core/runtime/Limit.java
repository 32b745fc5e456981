package org.covrad.core.runtime;

import java.util.concurrent.atomic.DoubleAdder;

/** The seconds that some work may take; see {@link Context#attempt}. */
public final class Limit {
  private final double seconds;
  private final boolean byClock;
  private final long began = System.nanoTime();
  private final DoubleAdder counted = new DoubleAdder();

  private Limit(double seconds, boolean byClock) {
    this.seconds = seconds;
    this.byClock = byClock;
  }

  /** One core's seconds of counted {@link Step}s, so the work ends at one place on any machine. */
  public static Limit counted(double seconds) {
    return new Limit(seconds, false);
  }

  /** Seconds on the clock, from now. It is for times that a caller has set. */
  public static Limit clock(double seconds) {
    return new Limit(seconds, true);
  }

  void spend(double more) {
    counted.add(more);
  }

  /** The seconds that were allowed. */
  public double seconds() {
    return seconds;
  }

  /** The seconds that have gone. */
  public double spent() {
    return byClock ? (System.nanoTime() - began) / 1e9 : counted.sum();
  }

  /** The seconds that are left, which are negative once the limit has passed. */
  public double left() {
    return seconds - spent();
  }
}
