package org.covrad.core.runtime;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;

/** Adds up the work done by all threads, and tells a listener twenty times a second at most. */
final class Progress {
  private static final long INTERVAL_NANOS = 50_000_000;

  private final DoubleAdder done = new DoubleAdder();
  private final DoubleConsumer listener;
  private volatile long due = System.nanoTime() + INTERVAL_NANOS;

  Progress(DoubleConsumer listener) {
    this.listener = listener;
  }

  void add(double fraction) {
    if (fraction == 0) {
      return;
    }
    done.add(fraction);
    if (System.nanoTime() - due >= 0) {
      report();
    }
  }

  double done() {
    return done.sum();
  }

  private synchronized void report() {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + INTERVAL_NANOS;
      listener.accept(Math.min(1, done.sum()));
    }
  }
}
