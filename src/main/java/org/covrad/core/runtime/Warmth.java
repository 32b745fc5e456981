package org.covrad.core.runtime;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Vector kernels are quick once Java has compiled them, and a new JVM does without them until there
 * is work enough to pay for that. No result and no plan depends on it.
 */
public final class Warmth {
  /** The sweep's vector kernels. */
  public static final Warmth SWEEP = new Warmth(0.15);

  /** The vector kernels of transforms and weights. */
  public static final Warmth TRANSFORM = new Warmth(0.3);

  /** Whoever has asked twice will ask again, so earlier work counts this many times. */
  private static final int REPEATS = 8;

  private static final ThreadLocal<Boolean> REHEARSING = new ThreadLocal<>();

  private final long price;

  /** The nanoseconds of work that have gone without this code. */
  private final AtomicLong paid = new AtomicLong();

  /** The price is the least work, in seconds without this code, that it shortens in a new JVM. */
  private Warmth(double seconds) {
    this.price = (long) (seconds * 1e9);
  }

  /** Whether all work takes this code by now. */
  private boolean isPaid() {
    return paid.get() >= price;
  }

  /** Whether to take this code for work that lasts about that long without it. */
  public boolean pays(double seconds) {
    if (isPaid() || isRehearsal()) {
      return true;
    }
    long nanos = Math.min(price, (long) (seconds * 1e9));
    boolean due = REPEATS * paid.getAndAdd(nanos) + nanos >= price;
    if (due) {
      pay();
    }
    return due;
  }

  /** From now on all work takes this code. */
  public void pay() {
    paid.set(price);
  }

  /** From now on all work takes the path that it would in a warm JVM. */
  public static void payAll() {
    SWEEP.pay();
    TRANSFORM.pay();
  }

  static boolean isRehearsal() {
    return REHEARSING.get() != null;
  }

  /**
   * Runs small work on this thread that takes all such code. It pays for none, and its tables are
   * outside the memory budget, so other work goes on as if it had not run.
   */
  public static void rehearse(Runnable work) {
    REHEARSING.set(true);
    try {
      work.run();
    } finally {
      REHEARSING.remove();
    }
  }
}
