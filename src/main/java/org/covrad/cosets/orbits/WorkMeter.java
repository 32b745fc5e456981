package org.covrad.cosets.orbits;

import org.covrad.core.runtime.Context;

/**
 * Counts the seconds of one core and the bytes that the work has taken, by {@link OrbitCosts} and
 * not by the clock. It moves the progress bar, and stops work that passes its allowance.
 */
final class WorkMeter {
  /** The share of the bar that work can fill while it is not known to be done. */
  private static final double NEARLY_ALL = 0.98;

  private double seconds;
  private double bytes;
  private double maxSeconds = Double.POSITIVE_INFINITY;
  private double maxBytes = Double.POSITIVE_INFINITY;
  private Context progress = Context.of(1);
  private double secondsLeft = 1;
  private double shareLeft;

  /** The work passed its allowance. What it had built stays, and it can be taken up again. */
  static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  synchronized double seconds() {
    return seconds;
  }

  synchronized double bytes() {
    return bytes;
  }

  /** Allows that many more seconds, and that many bytes in all. */
  synchronized void allow(double moreSeconds, double allBytes) {
    maxSeconds = seconds + moreSeconds;
    maxBytes = allBytes;
  }

  /** Whether that much more work is within the allowance. */
  synchronized boolean affords(double more) {
    return seconds + more <= maxSeconds;
  }

  /** From now on, the context's share of the bar stands for about that many seconds. */
  synchronized void report(Context context, double expectedSeconds) {
    progress = context;
    secondsLeft = expectedSeconds;
    shareLeft = NEARLY_ALL;
  }

  synchronized void spend(double moreSeconds, double moreBytes) {
    // Work that lasts longer than expected slows the bar down, and never fills it.
    secondsLeft = Math.max(secondsLeft, seconds / 8 + moreSeconds);
    double step = moreSeconds == 0 ? 0 : shareLeft * moreSeconds / secondsLeft;
    progress.advance(step);
    shareLeft -= step;
    secondsLeft -= moreSeconds;
    seconds += moreSeconds;
    bytes += moreBytes;
    if (seconds > maxSeconds || bytes > maxBytes) {
      throw new Overrun();
    }
  }
}
