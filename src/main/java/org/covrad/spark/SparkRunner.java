package org.covrad.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.SlabRunner;
import org.covrad.core.slabs.Tally;

/**
 * Computes slabs as Spark tasks. Spark places them, and runs again those of a lost executor. To the
 * planner each task slot is a machine, with the slot's cores and its share of an executor's heap.
 */
final class SparkRunner implements SlabRunner {
  private final JavaSparkContext spark;
  private final Cluster cluster;

  SparkRunner(JavaSparkContext spark) {
    this.spark = spark;
    this.cluster = new Cluster(spark);
  }

  @Override
  public int cores(Context context) {
    return cluster.slots() * cluster.coresPerTask();
  }

  @Override
  public int machines() {
    return cluster.slots();
  }

  @Override
  public long memory(Context context) {
    return Math.min(context.cap(), cluster.memoryPerTask(context));
  }

  @Override
  public void run(SlabJob job, LongPredicate done, ObjLongConsumer<Tally> sink, Context context) {
    long memory = memory(context);
    Limits.requireMemory(
        "one slab, in a Spark task,", (double) job.sharedBytes() + job.bytes(), memory);
    cluster.requireRunning();
    // Spark's calls must not meet the interrupt that cancels this thread.
    byte[] serialized = Bytes.of(job);
    Broadcast<byte[]> shared =
        CompletableFuture.supplyAsync(() -> spark.broadcast(serialized)).join();
    TaskSizes sizes = new TaskSizes();
    try {
      for (long next = 0; next < job.count(); ) {
        TaskSizes.Round round =
            sizes.next(cluster.slots(), job.threaded() ? 1 : cluster.coresPerTask());
        long[] numbers =
            LongStream.range(next, job.count())
                .filter(done.negate())
                .limit(round.slabs())
                .toArray();
        long end = numbers.length < round.slabs() ? job.count() : numbers[numbers.length - 1] + 1;
        context.advance((double) (end - next - numbers.length) / job.count());
        next = end;
        SparkJob.run(
            spark,
            job.layout(),
            split(numbers, round),
            new SlabTask(shared, memory),
            bytes -> {
              SlabTask.Result result = Bytes.read(bytes, SlabTask.Result.class);
              result.tallies().forEach((number, tally) -> sink.accept(tally, number));
              if (result.refusal() != null) {
                throw result.refusal();
              }
              sizes.observe(result, bytes.length);
              context.advance((double) result.tallies().size() / job.count());
            },
            context);
      }
    } finally {
      // Not destroyed, as tasks that are being killed may still read it.
      // If this fails, the application has stopped, and nothing is left to free.
      var unused = CompletableFuture.runAsync(() -> shared.unpersist(false));
    }
  }

  /** Even tasks; a last round with few slabs has fewer tasks, but still some for every slot. */
  private List<long[]> split(long[] numbers, TaskSizes.Round round) {
    int slots = cluster.slots();
    double waves = Math.ceil((double) round.tasks() * numbers.length / round.slabs() / slots);
    long tasks = Math.min(numbers.length, slots * (long) waves);
    List<long[]> parts = new ArrayList<>();
    for (long i = 0; i < tasks; i++) {
      int from = (int) (i * numbers.length / tasks);
      parts.add(Arrays.copyOfRange(numbers, from, (int) ((i + 1) * numbers.length / tasks)));
    }
    return parts;
  }
}
