package org.covrad.core.runtime;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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
  private final Context parent;
  private final int threads;
  private final long memory;
  private final double share;
  private final Limit limit;
  private boolean prepaid;
  private volatile boolean stopped;

  /** A context owned by the calling thread; {@code memory} caps its tables, in bytes. */
  public Context(int threads, long memory, DoubleConsumer listener) {
    this.owner = Thread.currentThread();
    this.progress = new Progress(listener);
    this.parent = null;
    this.threads = threads;
    this.memory = memory;
    this.share = 1;
    this.limit = null;
  }

  private Context(Context parent, int threads, long memory, double share, Limit limit) {
    this.owner = parent.owner;
    this.progress = parent.progress;
    this.parent = parent;
    this.threads = threads;
    this.memory = memory;
    this.share = share;
    this.limit = limit;
    this.prepaid = parent.prepaid;
  }

  private Context(Context parent, int threads, long memory, double share) {
    this(parent, threads, memory, share, null);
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

  /** A silent step on one thread, whose tables are part of a lease that the caller holds. */
  public Context prepaid(long bytes) {
    Context step = step(1, bytes);
    step.prepaid = true;
    return step;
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
    return MemoryBudget.SHARED.reserve(prepaid || Warmth.isRehearsal() ? 0 : bytes, this);
  }

  /** The same work, which ends at its first check after the limit has passed. */
  public Context within(Limit limit) {
    return new Context(this, threads, memory, share, limit);
  }

  /** A silent context of the calling thread, with these threads and this memory and no limit. */
  public Context unlimited() {
    return new Context(threads, memory, fraction -> {});
  }

  /**
   * The result of the work, or nothing if it passes the limit. This is the one way to give up slow
   * work.
   */
  public <T> Optional<T> attempt(Limit limit, Function<Context, T> work) {
    try {
      return Optional.of(work.apply(within(limit)));
    } catch (CancellationException ended) {
      checkCancelled();
      if (limit.left() >= 0) {
        throw ended;
      }
      return Optional.empty();
    }
  }

  /** Counts one core's seconds of {@link Step}s against every limit, and checks them all. */
  public void spend(double seconds) {
    for (Context context = this; context != null; context = context.parent) {
      if (context.limit != null) {
        context.limit.spend(seconds);
      }
    }
    checkCancelled();
  }

  /** Ends the work under this context, and no other, at its next check. */
  public void stop() {
    stopped = true;
  }

  /** Throws if the computation is cancelled. Long loops call it every few milliseconds. */
  public void checkCancelled() {
    if (owner.isInterrupted()) {
      throw new CancellationException("the computation was cancelled");
    }
    for (Context context = this; context != null; context = context.parent) {
      if (context.stopped || (context.limit != null && context.limit.left() < 0)) {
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
