package org.covrad.front.gateway;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The running jobs, each on its connection's thread. To interrupt that thread cancels the job. */
final class Jobs {
  /** Ctrl-C waits no longer than this for the work to stop. */
  private static final long CANCEL_NANOS = 90_000_000;

  private final Map<String, Thread> running = new HashMap<>();
  private long activity;

  /** The thread that uses the idle time, or null. */
  private volatile Thread idler;

  synchronized void start(String id) {
    running.put(id, Thread.currentThread());
    Thread yielding = idler;
    if (yielding != null) {
      yielding.interrupt();
    }
  }

  /** Lets the thread go on to its next job, uninterrupted. */
  synchronized void end(String id) {
    activity += running.remove(id) == null ? 0 : 1;
    Thread.interrupted();
    notifyAll();
  }

  synchronized void cancel(String id) throws InterruptedException {
    long due = System.nanoTime() + CANCEL_NANOS;
    while (running.containsKey(id) && due - System.nanoTime() > 0) {
      running.get(id).interrupt();
      TimeUnit.NANOSECONDS.timedWait(this, due - System.nanoTime());
    }
  }

  /** Waits until no job has run for that long. The next one interrupts the calling thread. */
  void awaitIdle(long millis) throws InterruptedException {
    long before;
    do {
      idler = null;
      before = activity();
      Thread.sleep(millis);
      idler = Thread.currentThread();
    } while (activity() != before);
  }

  /** The thread that waited is done, and may have left garbage. */
  void endIdle() {
    idler = null;
    noteActivity();
  }

  /** Records something that may have left garbage. */
  synchronized void noteActivity() {
    activity++;
  }

  /** A number that stays the same from one look to the next only if the engine was idle. */
  synchronized long activity() {
    return running.isEmpty() ? activity : ++activity;
  }
}
