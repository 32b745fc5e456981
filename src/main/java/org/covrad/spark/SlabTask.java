package org.covrad.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.covrad.TooLargeException;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;

/** What an executor runs: some slabs of a job, by the local runner, on the task's cores. */
final class SlabTask implements Function<long[], byte[]> {
  private static final long serialVersionUID = 1;

  /** A large batch is slow to read, so an executor reads a job once and keeps it with its bytes. */
  private static final Map<byte[], SlabJob> JOBS = Collections.synchronizedMap(new WeakHashMap<>());

  private final Broadcast<byte[]> job;
  private final long memory;

  /**
   * A task's tallies by slab number, and its times. A refusal is a result too, since Spark would
   * try a failed task again.
   */
  record Result(
      Map<Long, Tally> tallies, double setUpSeconds, double seconds, RuntimeException refusal)
      implements Serializable {}

  SlabTask(Broadcast<byte[]> job, long memory) {
    this.job = job;
    this.memory = memory;
  }

  @Override
  public byte[] call(long[] numbers) {
    long start = System.nanoTime();
    AtomicLong ready = new AtomicLong();
    SlabJob whole = JOBS.computeIfAbsent(job.value(), bytes -> Bytes.read(bytes, SlabJob.class));
    // Spark kills a task by interrupting this thread, which cancels the context.
    Context context = new Context(TaskContext.get().cpus(), memory, fraction -> {});
    Map<Long, Tally> tallies = new ConcurrentHashMap<>();
    try {
      LocalRunner.INSTANCE.runAs(
          whole,
          numbers.length,
          slab -> {
            LongFunction<Tally> worker = whole.newWorker(slab);
            ready.set(System.nanoTime());
            return i -> {
              Tally tally = worker.apply(numbers[(int) i]);
              tallies.put(numbers[(int) i], tally);
              return tally;
            };
          },
          context);
    } catch (Limits.Exceeded | TooLargeException refusal) {
      return Bytes.of(new Result(tallies, 0, 0, refusal));
    }
    double setUp = (ready.get() - start) * 1e-9;
    return Bytes.of(new Result(tallies, setUp, (System.nanoTime() - ready.get()) * 1e-9, null));
  }
}
