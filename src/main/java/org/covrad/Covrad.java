package org.covrad;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.transform.ReducedDistribution;
import org.covrad.plan.LocalBatch;
import org.covrad.plan.RadiusBatch;
import org.covrad.plan.RadiusQuestions;

/** What belongs to no single code. */
public final class Covrad {
  private Covrad() {}

  /**
   * The answer to one question for each code, in order, as in {@code askEach(codes,
   * LinearCode::minimumDistance, options)}. The codes are shared out among the threads, and one
   * that needs them gets all the threads and all the memory. A time limit holds for each code.
   *
   * @throws IllegalArgumentException if the options name a checkpoint, which is one code's
   */
  public static <T> List<T> askEach(
      List<LinearCode> codes, BiFunction<LinearCode, Options, T> question, Options options) {
    List<T> answers = new ArrayList<>();
    askEach(codes.size(), (i, each) -> question.apply(codes.get(i), each), answers::add, options);
    return answers;
  }

  /** Gives the answers to the sink in order. A code's error comes after all those before it. */
  @Internal
  public static <T> void askEach(
      int count, BiFunction<Integer, Options, T> question, Consumer<T> sink, Options options) {
    if (options.checkpoint.isPresent()) {
      throw new IllegalArgumentException("a checkpoint belongs to one code, not to a batch");
    }
    LocalBatch.run(
        count, (i, each) -> question.apply(i, options.inside(each)), sink, options.newContext());
  }

  /** The covering radius of each code, as by {@link #askEach}, or in a cluster's tasks. */
  public static int[] coveringRadii(List<LinearCode> codes, Options options) {
    IntStream.Builder radii = IntStream.builder();
    coveringRadii(codes.size(), codes::get, radii::add, options);
    return radii.build().toArray();
  }

  /** What the cluster leaves is asked again from here, which gives a failure its proper error. */
  @Internal
  public static void coveringRadii(
      int count, IntFunction<LinearCode> codes, Consumer<Integer> sink, Options options) {
    int[] radii = new int[count];
    Arrays.fill(radii, -1);
    if (options.isDistributed() && count > 1 && options.checkpoint.isEmpty()) {
      List<RadiusQuestions> batch = new ArrayList<>();
      try {
        IntStream.range(0, count).forEach(i -> batch.add(codes.apply(i).cosets));
      } catch (IllegalArgumentException badCode) {
        // Its error comes again below, after the radii of the codes before it.
      }
      try {
        options.answer(List::of, (request, all) -> RadiusBatch.run(batch, radii, request, all));
      } catch (TooLargeException outOfTime) {
        // The limit is for each code, so the rest still have theirs.
      }
    }
    askEach(
        count,
        (i, each) -> radii[i] >= 0 ? radii[i] : codes.apply(i).coveringRadius(each),
        sink,
        options.isDistributed() ? options.withThreads(1) : options);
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
