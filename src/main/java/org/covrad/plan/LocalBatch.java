package org.covrad.plan;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.covrad.core.runtime.Context;

/**
 * One question for each of many codes, on this JVM's threads. Nothing is planned: each code gets
 * one thread and that share of the memory, and one that fails or holds the others up gets them all.
 */
public final class LocalBatch<T> {
  /** The least time for which an idle thread waits for the others. */
  private static final long PATIENCE_NANOS = 20_000_000;

  private final BiFunction<Integer, Context, T> question;
  private final Object[] answers;
  private final boolean[] answered;
  private final AtomicInteger next = new AtomicInteger();
  private volatile boolean failed;

  private LocalBatch(int count, BiFunction<Integer, Context, T> question) {
    this.question = question;
    this.answers = new Object[count];
    this.answered = new boolean[count];
  }

  /** Gives the answers to the sink in order. A code's error comes after all those before it. */
  @SuppressWarnings("unchecked")
  public static <T> void run(
      int count, BiFunction<Integer, Context, T> question, Consumer<T> sink, Context context) {
    LocalBatch<T> batch = new LocalBatch<>(count, question);
    for (int i = 0; i < count; i++) {
      int workers = Math.min(context.threads(), count - i);
      if (i >= batch.next.get() && workers > 1) {
        batch.next.set(i);
        batch.share(workers, context);
      }
      context.checkCancelled();
      sink.accept(
          batch.answered[i] ? (T) batch.answers[i] : question.apply(i, context.part(1.0 / count)));
    }
  }

  /** Takes the codes in order until one fails. */
  private void share(int workers, Context context) {
    Context shared = context.limitedTo(1, Math.max(1, context.memory() / workers));
    CountDownLatch busy = new CountDownLatch(workers);
    long start = System.nanoTime();
    failed = false;
    context
        .step(workers, 1)
        .forEach(
            workers,
            () ->
                worker -> {
                  work(shared.part(1.0 / answers.length));
                  busy.countDown();
                  // Waiting as long again as the work has taken wastes at most a constant factor.
                  if (!ends(busy, PATIENCE_NANOS + System.nanoTime() - start)) {
                    shared.stop();
                  }
                });
  }

  private void work(Context each) {
    for (int i; !failed && (i = next.getAndIncrement()) < answers.length; ) {
      try {
        each.checkCancelled();
        answers[i] = question.apply(i, each);
        answered[i] = true;
      } catch (RuntimeException | OutOfMemoryError e) {
        failed = true;
        // A failed self-check is never tried again, lest another method hide it.
        if (e instanceof IllegalStateException && !(e instanceof CancellationException)) {
          throw e;
        }
      }
    }
  }

  private static boolean ends(CountDownLatch busy, long nanos) {
    try {
      return busy.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
