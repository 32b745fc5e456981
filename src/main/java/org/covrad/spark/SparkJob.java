package org.covrad.spark;

import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.covrad.core.runtime.Context;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * One Spark job, whose results reach the caller as their tasks end. Spark hands over one result for
 * each task, however often it ran it. Only calls that Scala 2.12 and 2.13 link alike are used.
 */
final class SparkJob {
  private static final long POLL_MILLIS = 20;

  private final JavaSparkContext spark;
  private final String group = "covrad-" + UUID.randomUUID();
  private final BlockingQueue<byte[]> results = new LinkedBlockingQueue<>();
  private volatile Throwable failure;

  private SparkJob(JavaSparkContext spark) {
    this.spark = spark;
  }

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
    SparkJob job = new SparkJob(spark);
    // Spark blocks the thread that submits, and a thread of our own leaves the caller's job group.
    Thread submitter = new Thread(() -> job.submit(description, inputs, task), "covrad-spark");
    submitter.setDaemon(true);
    submitter.start();
    try {
      for (int missing = inputs.size(); missing > 0; missing--) {
        sink.accept(job.next(context));
      }
    } catch (RuntimeException | Error e) {
      job.cancel(submitter);
      throw e;
    }
  }

  private <T> void submit(String description, List<T> inputs, Function<T, byte[]> task) {
    try {
      spark.setJobGroup(group, "covrad: " + description, true);
      spark
          .sc()
          .runJob(
              spark.parallelize(inputs, inputs.size()).map(task).rdd(),
              new Only(),
              new AbstractFunction2<Object, byte[], BoxedUnit>() {
                @Override
                public BoxedUnit apply(Object partition, byte[] result) {
                  results.add(result);
                  return BoxedUnit.UNIT;
                }
              },
              ClassTag$.MODULE$.<byte[]>apply(byte[].class));
    } catch (Throwable e) {
      failure = e;
    }
  }

  /** Results that have arrived come before a failure or a cancellation, so none is lost. */
  private byte[] next(Context context) {
    byte[] result = results.poll();
    while (result == null) {
      context.checkCancelled();
      if (failure != null && results.isEmpty()) {
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        CancellationException aborted = new CancellationException("Spark gave up: " + reason);
        aborted.initCause(failure);
        throw aborted;
      }
      try {
        result = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the computation was cancelled");
      }
    }
    return result;
  }

  /** Spark ignores the cancelling of a job that it has not yet seen, so ask until it has ended. */
  private void cancel(Thread submitter) {
    boolean interrupted = Thread.interrupted();
    while (submitter.isAlive() && !spark.sc().isStopped()) {
      spark.cancelJobGroup(group);
      try {
        submitter.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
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
