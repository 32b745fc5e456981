package org.covrad.plan;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.Method;

/**
 * How the caller wants one question answered. Closing it releases the checkpoint.
 *
 * @param forced the method that must weigh the cosets, if any
 * @param hint a guess that R is at least this, which is never trusted
 * @param deadline the caller's limit, which the question's context also carries
 * @param watcher gets a way to ask, from any thread, what is proved so far
 * @param tracer gets the name of each method that begins to weigh cosets
 */
public record Request(
    Optional<Method> forced,
    int hint,
    Slabs slabs,
    Limit deadline,
    Consumer<Supplier<Proved>> watcher,
    Consumer<String> tracer)
    implements AutoCloseable {

  /** A request on this JVM alone, with no checkpoint and no limit. */
  static Request plain(Optional<Method> forced, int hint) {
    return new Request(
        forced,
        hint,
        Slabs.local(),
        Limit.clock(Double.POSITIVE_INFINITY),
        proved -> {},
        name -> {});
  }

  /** The same on the same machines, but with no checkpoint. */
  Request unrecorded() {
    return on(Slabs.open(slabs.runner(), Optional.empty(), List::of));
  }

  /** The same on this JVM alone, with no checkpoint. */
  Request local() {
    return on(Slabs.local());
  }

  Request on(Slabs other) {
    return new Request(forced, hint, other, deadline, watcher, tracer);
  }

  /**
   * Does work that proves its answer bit by bit. If it ends early, the watcher hears last of the
   * outermost such work, which is what the caller asked for.
   */
  public <T> T proving(Supplier<Proved> proved, Supplier<T> work) {
    watcher.accept(proved);
    try {
      return work.get();
    } catch (Limits.Exceeded | CancellationException ended) {
      watcher.accept(proved);
      throw ended;
    }
  }

  @Override
  public void close() {
    slabs.close();
  }
}
