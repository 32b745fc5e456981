package org.covrad.core.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * What one computation may use, and how it is watched: threads, memory, progress and cancellation.
 *
 * <p>A computation is cancelled by interrupting the thread that made its context. Each context
 * stands for a share of the whole progress bar; {@link #part} hands a fraction of it on.
 */
public final class Context {
  private final Thread owner;
  private final Progress progress;
  private final AtomicBoolean stopped;
  private final Context parent;
  private final int threads;
  private final long memory;
  private final double share;

  /** A context owned by the calling thread; {@code memory} caps its tables, in bytes. */
  public Context(int threads, long memory, DoubleConsumer listener) {
    this.owner = Thread.currentThread();
    this.progress = new Progress(listener);
    this.stopped = new AtomicBoolean();
    this.parent = null;
    this.threads = threads;
    this.memory = memory;
    this.share = 1;
  }

  private Context(Context parent, int threads, long memory, double share) {
    this.owner = parent.owner;
    this.progress = parent.progress;
    this.stopped = new AtomicBoolean();
    this.parent = parent;
    this.threads = threads;
    this.memory = memory;
    this.share = share;
  }

  /** A silent context with the whole memory budget. */
  public static Context of(int threads) {
    return new Context(threads, Long.MAX_VALUE, fraction -> {});
  }

  public int threads() {
    return threads;
  }

  /** The bytes that this computation may hold in tables. */
  public long memory() {
    return Math.min(memory, MemoryBudget.SHARED.obtainable());
  }

  /** The caller's cap alone, for tables that live in another JVM. */
  public long cap() {
    return memory;
  }

  /** The context of a step that is the given fraction of this one's work. */
  public Context part(double fraction) {
    return new Context(this, threads, memory, share * fraction);
  }

  /** The same work on another number of threads. */
  public Context withThreads(int count) {
    return new Context(this, count, memory, share);
  }

  /** The context of a silent step with limits of its own. */
  public Context step(int count, long bytes) {
    return new Context(this, count, bytes, 0);
  }

  /** The same work under limits of its own. */
  public Context limitedTo(int count, long bytes) {
    return new Context(this, count, bytes, share);
  }

  /** Records that a further fraction of this context's work is done. */
  public void advance(double fraction) {
    progress.add(share * fraction);
  }

  /** Where the progress bar stands, for {@link #restSince}. */
  public double mark() {
    return progress.done();
  }

  /** For work that starts anew: what is left of this context's share, begun at that mark. */
  public Context restSince(double mark) {
    return new Context(this, threads, memory, Math.max(0, share - (progress.done() - mark)));
  }

  /** Takes bytes from the budget that all computations share, waiting for running ones to end. */
  public MemoryBudget.Lease reserve(long bytes) {
    return MemoryBudget.SHARED.reserve(Warmth.isRehearsal() ? 0 : bytes, this);
  }

  /** Ends the work under this context, and no other, at its next check. */
  public void stop() {
    stopped.set(true);
  }

  /** Throws if the computation is cancelled. Long loops call it every few milliseconds. */
  public void checkCancelled() {
    if (owner.isInterrupted()) {
      throw new CancellationException("the computation was cancelled");
    }
    for (Context context = this; context != null; context = context.parent) {
      if (context.stopped.get()) {
        throw new CancellationException("the computation was stopped");
      }
    }
  }

  /** Makes the pages of a table in parallel: clearing fresh memory is slow. */
  public <T> void allocate(T[] pages, LongFunction<T> maker) {
    part(0).forEach(pages.length, () -> i -> pages[(int) i] = maker.apply(i));
  }

  /**
   * Runs tasks 0 to {@code tasks - 1} on this context's threads, and counts them as all its work.
   * Each thread calls {@code workers} once, so a worker may own scratch space. The first failure
   * stops this context and is rethrown once every thread has left.
   */
  public void forEach(long tasks, Supplier<? extends LongConsumer> workers) {
    AtomicLong next = new AtomicLong();
    Workers.run(
        (int) Math.min(threads, tasks),
        () -> {
          LongConsumer worker = workers.get();
          for (long task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
            checkCancelled();
            worker.accept(task);
            advance(1.0 / tasks);
          }
        },
        this::stop);
  }
}
