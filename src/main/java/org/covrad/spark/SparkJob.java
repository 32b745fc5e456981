package org.covrad.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.covrad.core.runtime.Context;
import org.covrad.front.gateway.Server;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * One Spark job, whose results reach the caller as their tasks end. Spark hands over one result for
 * each task, however often it ran it. Only calls that Scala 2.12 and 2.13 link alike are used.
 */
final class SparkJob {
  private static final long POLL_NANOS = 20_000_000;

  private final String group = "covrad-" + UUID.randomUUID();
  private final Thread caller = Thread.currentThread();
  private final Queue<byte[]> results = new ConcurrentLinkedQueue<>();
  private volatile Throwable failure;

  private SparkJob() {}

  /** Runs a task for each input, and gives their results to {@code sink} on the calling thread. */
  static <T> void run(
      JavaSparkContext spark,
      String description,
      List<T> inputs,
      Function<T, byte[]> task,
      Consumer<byte[]> sink,
      Context context) {
    context.checkCancelled();
    if (inputs.isEmpty()) {
      return;
    }
    SparkJob job = new SparkJob();
    // Spark blocks the thread that submits, and a thread of our own leaves the caller's job group.
    Thread submitter =
        Server.daemon("covrad-spark", () -> job.submit(spark, description, inputs, task));
    try {
      for (int missing = inputs.size(); missing > 0; missing--) {
        sink.accept(job.next(context));
      }
    } catch (RuntimeException | Error e) {
      // Spark ignores the cancelling of a job that it has not yet seen, so ask until it has ended.
      boolean interrupted = Thread.interrupted();
      while (submitter.isAlive() && !spark.sc().isStopped()) {
        spark.cancelJobGroup(job.group);
        LockSupport.parkNanos(POLL_NANOS);
        interrupted |= Thread.interrupted();
      }
      if (interrupted) {
        job.caller.interrupt();
      }
      throw e;
    }
  }

  private <T> void submit(
      JavaSparkContext spark, String description, List<T> inputs, Function<T, byte[]> task) {
    try {
      spark.setJobGroup(group, "covrad: " + description, true);
      var tasks = spark.parallelize(inputs, inputs.size()).map(task).rdd();
      spark
          .sc()
          .runJob(tasks, new Only(), this::arrive, ClassTag$.MODULE$.<byte[]>apply(byte[].class));
    } catch (Throwable e) {
      failure = e;
    }
  }

  private BoxedUnit arrive(Object unusedPartition, byte[] result) {
    results.add(result);
    LockSupport.unpark(caller);
    return BoxedUnit.UNIT;
  }

  /** Results that have arrived come before a failure or a cancellation, so none is lost. */
  private byte[] next(Context context) {
    while (results.isEmpty()) {
      context.checkCancelled();
      if (failure != null && results.isEmpty()) {
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        CancellationException aborted = new CancellationException("Spark gave up: " + reason);
        aborted.initCause(failure);
        throw aborted;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return results.remove();
  }

  private static final class Only extends AbstractFunction1<Iterator<byte[]>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
      return partition.next();
    }
  }
}
