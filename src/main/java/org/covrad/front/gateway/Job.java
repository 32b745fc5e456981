package org.covrad.front.gateway;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * A call in progress, on the thread that made this. It is apart from the call, as a coset table
 * keeps its options and must not keep the request.
 */
final class Job {
  final String id;

  /** Asking how much memory is in use must not keep the engine from giving it back. */
  final boolean onlyWatches;

  volatile double fraction;

  /** What the computation has proved so far; most have nothing to say. */
  volatile Supplier<String> proved = () -> "";

  private final Thread thread = Thread.currentThread();
  private final CountDownLatch ended = new CountDownLatch(1);

  Job(String id, String call) {
    this.id = id;
    this.onlyWatches = call.equals("engine.info");
  }

  /** Throws if the job that the calling thread runs is cancelled. */
  static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the call was cancelled");
    }
  }

  synchronized void cancel() {
    if (ended.getCount() > 0) {
      thread.interrupt();
    }
  }

  /** Lets the thread go on to its next job, uninterrupted. */
  synchronized void end() {
    ended.countDown();
    proved = () -> "";
    Thread.interrupted();
  }

  boolean await(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }
}
