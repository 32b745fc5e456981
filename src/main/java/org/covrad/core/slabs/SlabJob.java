package org.covrad.core.slabs;

import java.io.Serializable;
import java.util.function.LongFunction;
import org.covrad.core.runtime.Context;

/** Work cut into slabs that need nothing of each other, and whose tallies add up to the answer. */
public interface SlabJob extends Serializable {
  /** How the work is cut, as one short line. With the code, it fixes what each slab means. */
  String layout();

  long count();

  /** The bytes that one worker holds. */
  long bytes();

  /** The bytes that all the workers of one JVM hold in common, besides their own. */
  default long sharedBytes() {
    return 0;
  }

  /** Builds what the workers have in common, on all the context's threads, before any is made. */
  default void prepare(Context context) {}

  /** Whether one worker uses all its context's threads; if not, each thread is a worker. */
  default boolean threaded() {
    return true;
  }

  /**
   * Allocates a worker, which computes slabs by number, one at a time. The caller has reserved
   * {@link #bytes}. Each slab advances {@code context} by its whole share, or not at all.
   */
  LongFunction<Tally> newWorker(Context context);
}
