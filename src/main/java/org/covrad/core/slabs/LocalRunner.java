package org.covrad.core.slabs;

import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;

/** Computes slabs on this JVM's threads. */
public final class LocalRunner implements SlabRunner {
  public static final LocalRunner INSTANCE = new LocalRunner();

  private LocalRunner() {}

  @Override
  public int cores(Context context) {
    return Math.min(context.threads(), Runtime.getRuntime().availableProcessors());
  }

  @Override
  public int machines() {
    return 1;
  }

  @Override
  public int threads(Context context) {
    return context.threads();
  }

  @Override
  public long memory(Context context) {
    return context.memory();
  }

  @Override
  public void run(SlabJob job, LongPredicate done, ObjLongConsumer<Tally> sink, Context context) {
    run(job, job.count(), job::newWorker, done, sink, context);
  }

  /** Computes all the job's slabs by other workers of the same size, for what those do besides. */
  public void runAs(SlabJob job, Function<Context, LongFunction<Tally>> makers, Context context) {
    runAs(job, job.count(), makers, context);
  }

  /** The same for the numbers below a count, to which the workers give a meaning. */
  public void runAs(
      SlabJob job, long count, Function<Context, LongFunction<Tally>> makers, Context context) {
    run(job, count, makers, number -> false, (tally, number) -> {}, context);
  }

  private static void run(
      SlabJob job,
      long count,
      Function<Context, LongFunction<Tally>> makers,
      LongPredicate done,
      ObjLongConsumer<Tally> sink,
      Context context) {
    Limits.requireMemory("one slab", (double) job.sharedBytes() + job.bytes(), context.memory());
    long room = context.memory() - job.sharedBytes();
    long fitting = job.bytes() == 0 ? count : Math.min(count, room / job.bytes());
    int workers = job.threaded() ? 1 : (int) Math.min(context.threads(), fitting);
    // A threaded slab is long and reports its own progress; the others count when they end.
    Context loop = context.withThreads(workers).part(job.threaded() ? 0 : 1);
    Context slab = job.threaded() ? context.part(1.0 / count) : loop.withThreads(1).part(0);
    try (MemoryBudget.Lease unused = context.reserve(job.sharedBytes() + workers * job.bytes())) {
      job.prepare(context.part(0));
      loop.forEach(
          count,
          () -> {
            LongFunction<Tally> worker = makers.apply(slab);
            return number -> {
              if (done.test(number)) {
                slab.advance(1);
              } else {
                sink.accept(worker.apply(number), number);
              }
            };
          });
    }
  }
}
