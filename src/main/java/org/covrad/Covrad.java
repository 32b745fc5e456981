package org.covrad;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.transform.ReducedDistribution;
import org.covrad.plan.RadiusBatch;
import org.covrad.plan.RadiusQuestions;

/** What belongs to no single code. */
public final class Covrad {
  private Covrad() {}

  /**
   * The covering radius of each code, in order. Each code is planned on its own: the small ones are
   * shared out among the threads, and each large one gets all the threads and all the memory.
   *
   * @throws IllegalArgumentException if the options name a checkpoint, which is one code's
   */
  public static int[] coveringRadii(List<LinearCode> codes, Options options) {
    if (options.checkpoint.isPresent()) {
      throw new IllegalArgumentException("a checkpoint belongs to one code, not to a batch");
    }
    List<RadiusQuestions> batch = codes.stream().map(code -> code.cosets).toList();
    return options.answer(
        List::of, (request, context) -> RadiusBatch.radii(batch, request, context));
  }

  /**
   * The reduced distribution r(v) of Piperkov, Bouyukliev and Bouyuklieva: at each point, q times
   * the sum of v over the orthogonal hyperplane, less the sum of all v.
   *
   * @param v one integer, of any size, for each projective point of GF(q)^k, in the order of the
   *     columns of the paper's G_k
   */
  public static List<BigInteger> reducedDistribution(
      Field field, List<BigInteger> v, Options options) {
    return options.answer(
        context -> ReducedDistribution.of(field.arithmetic, List.copyOf(v), context));
  }

  /** The runtime, the vector width, the threads and the memory. */
  public static EngineInfo engineInfo() {
    return new EngineInfo(
        Objects.requireNonNullElse(Covrad.class.getPackage().getImplementationVersion(), "unknown"),
        System.getProperty("java.version"),
        Simd.bits(),
        Simd.whyNone(),
        Runtime.getRuntime().availableProcessors(),
        MemoryBudget.SHARED.capacity(),
        MemoryBudget.SHARED.inUse());
  }
}
