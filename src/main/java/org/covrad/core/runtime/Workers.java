package org.covrad.core.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** The engine's threads: daemons that start on demand and end when idle. */
final class Workers {
  private static final Executor POOL =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Workers::daemon);

  private Workers() {}

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "covrad-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs {@code body} on that many threads, the caller among them, and waits for them all. */
  static void run(int threads, Runnable body, Runnable onFailure) {
    if (threads <= 1) {
      body.run();
      return;
    }
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicInteger finished = new AtomicInteger();
    Thread caller = Thread.currentThread();
    int started = 0;
    try {
      for (; started < threads - 1; started++) {
        POOL.execute(
            () -> {
              try {
                body.run();
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                onFailure.run();
              } finally {
                finished.incrementAndGet();
                LockSupport.unpark(caller);
              }
            });
      }
      body.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      onFailure.run();
    }
    // The interrupt flag is what the other threads watch, and other waits than this would clear it.
    while (finished.get() < started) {
      LockSupport.park();
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
