package org.covrad.cosets;

import java.io.Serializable;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Tally;

/**
 * A way to weigh a part's cosets in slabs, and what it costs. Slab i is the syndromes whose top
 * digits are a multiple of the point of rank i.
 *
 * @param top the digits that a slab fixes
 * @param sharedBytes those that the workers of one JVM hold in common
 * @param slabSeconds one core's, for an average slab
 * @param slowestSeconds the same for the costliest slabs
 */
public record SlabPlan(
    Work work,
    int top,
    double sharedBytes,
    double workerBytes,
    double setUpSeconds,
    double slabSeconds,
    double slowestSeconds)
    implements Serializable {

  /** What is sent to each JVM. */
  public interface Work extends Serializable {
    /** Builds what the workers have in common, and returns their maker. */
    Function<Context, Worker> prepare(Context context);

    /** The syndrome that a tally's witness stands for. */
    default long syndrome(long witness) {
      return witness;
    }
  }

  /** One thread's means to weigh slabs. It spends its uncertain work, and so may be cut short. */
  public interface Worker {
    /**
     * The tally of the slab with those top digits. Once {@link #reached} is above the ceiling, it
     * may return any tally.
     */
    Tally tally(long top, int ceiling, Context context);

    /** A weight that R is proved to reach. */
    int reached();

    /** Gives the listener those of the slab's syndromes that have the weight R. */
    default void list(long top, int radius, LongConsumer listener, Context context) {
      throw new IllegalStateException("this plan lists no cosets");
    }
  }
}
