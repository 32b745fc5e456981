package org.covrad.core.slabs;

import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.covrad.core.runtime.Context;

/** Where slabs are computed: in this JVM or on a cluster. */
public interface SlabRunner {
  /** How many cores work at once. */
  int cores(Context context);

  /** How many JVMs work at once, each with {@link #memory} bytes. */
  int machines();

  /** The threads that work in one JVM. */
  default int threads(Context context) {
    return Math.max(1, cores(context) / machines());
  }

  /** The bytes that the workers in one JVM may hold together. */
  long memory(Context context);

  /**
   * Computes every slab that is not {@code done}, and hands each tally to {@code sink} exactly
   * once, from any thread. It ends early, by exception, if the context is cancelled or stopped.
   */
  void run(SlabJob job, LongPredicate done, ObjLongConsumer<Tally> sink, Context context);
}
