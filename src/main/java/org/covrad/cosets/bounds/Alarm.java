package org.covrad.cosets.bounds;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.covrad.core.runtime.Context;

/** Stops a context when its time is up, however wrong the estimates of the work under it were. */
final class Alarm implements AutoCloseable {
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final Future<?> ring;

  Alarm(Context context, double seconds) {
    ring = CLOCK.schedule(context::stop, (long) (seconds * 1e9), TimeUnit.NANOSECONDS);
  }

  /** Its thread is a daemon that ends when idle. */
  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            body -> {
              Thread thread = new Thread(body, "covrad-alarm");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(5, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  @Override
  public void close() {
    ring.cancel(false);
  }
}
