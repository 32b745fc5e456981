package org.covrad.plan;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Slabs;

/**
 * How the caller wants one question answered. Closing it releases the checkpoint.
 *
 * @param forced the name of the method that must weigh the cosets, if any
 * @param hint a guess that R is at least this, which is never trusted
 * @param watcher gets a way to ask, from any thread, what is proved so far
 */
public record Request(
    Optional<String> forced, int hint, Slabs slabs, Consumer<Supplier<String>> watcher)
    implements AutoCloseable {

  /** The same on the same machines, but with no checkpoint. */
  Request unrecorded() {
    return on(Slabs.open(slabs.runner(), Optional.empty(), () -> ""));
  }

  /** The same on this JVM alone, with no checkpoint. */
  Request local() {
    return on(Slabs.local());
  }

  private Request on(Slabs other) {
    return new Request(forced, hint, other, watcher);
  }

  /** Does work that proves its answer bit by bit. If it ends early, it says what is proved. */
  <T> T proving(Supplier<String> proved, Supplier<T> work) {
    watcher.accept(() -> "Proved: " + proved.get());
    try {
      return work.get();
    } catch (Limits.Exceeded refusal) {
      throw Refusal.reworded("", refusal, ". Proved: " + proved.get());
    } catch (CancellationException cancelled) {
      CancellationException told =
          new CancellationException(cancelled.getMessage() + ". Proved: " + proved.get());
      told.initCause(cancelled);
      throw told;
    }
  }

  @Override
  public void close() {
    slabs.close();
  }
}
