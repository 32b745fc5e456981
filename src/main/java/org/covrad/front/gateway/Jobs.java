package org.covrad.front.gateway;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The running jobs, each on its connection's thread. */
final class Jobs {
  /** Ctrl-C waits no longer than this for the work to stop. */
  private static final long CANCEL_MILLIS = 90;

  private final Map<String, Job> running = new ConcurrentHashMap<>();
  private final AtomicLong activity = new AtomicLong();

  /** The thread that uses the idle time, or null. */
  private volatile Thread idler;

  Job start(String id, String call) {
    Job job = new Job(id, call);
    running.put(job.id, job);
    Thread yielding = idler;
    if (yielding != null && !job.onlyWatches) {
      yielding.interrupt();
    }
    return job;
  }

  void end(Job job) {
    job.end();
    running.remove(job.id);
    if (!job.onlyWatches) {
      noteActivity();
    }
  }

  void cancel(String id) throws InterruptedException {
    Job job = running.get(id);
    if (job != null) {
      job.cancel();
      job.await(CANCEL_MILLIS);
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
  void noteActivity() {
    activity.incrementAndGet();
  }

  /** A number that stays the same from one look to the next only if the engine was idle. */
  long activity() {
    for (Job job : running.values()) {
      if (!job.onlyWatches) {
        noteActivity();
      }
    }
    return activity.get();
  }
}
