package org.covrad.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;

/** A batch of codes on this JVM's threads. */
final class LocalBatch {
  /** What a code counts for that is too small to be worth a plan. */
  private static final double TINY_SECONDS = 1e-4;

  private static final double TINY_COSETS = 1 << 20;

  private LocalBatch() {}

  /** The radii in order. */
  static int[] radii(List<RadiusQuestions> codes, Request request, Context context) {
    int workers = Math.max(1, Math.min(context.threads(), codes.size()));
    long memory = Math.max(1, context.memory() / workers);
    double[] seconds = new double[codes.size()];
    boolean[] fits = new boolean[codes.size()];
    Context planning = context.withThreads(workers).part(0);
    Context trial = planning.step(1, memory);
    planning.forEach(
        codes.size(),
        () ->
            number -> {
              int i = (int) number;
              Estimate plan =
                  workers == 1 || isTiny(codes.get(i).structure.code, memory)
                      ? null
                      : codes.get(i).estimate(request, trial.part(0));
              seconds[i] = plan == null || !plan.feasible() ? TINY_SECONDS : plan.seconds();
              fits[i] = plan == null || (plan.feasible() && plan.slabs() == 1);
            });
    double total = Arrays.stream(seconds).sum() + TINY_SECONDS;
    // A code that would keep its thread busy long after the others are idle gets them all.
    IntPredicate small =
        i -> fits[i] && workers > 1 && seconds[i] <= Math.max(TINY_SECONDS, total / workers / 2);
    int[] radii = new int[codes.size()];
    double left = 1;
    for (int i = 0; i < radii.length; i++) {
      if (!small.test(i)) {
        radii[i] = codes.get(i).radius(request, context.part(seconds[i] / total));
        left -= seconds[i] / total;
      }
    }
    int[] rest = IntStream.range(0, radii.length).filter(small).toArray();
    Context loop = context.withThreads(workers).part(left);
    Context each = loop.step(1, memory);
    loop.forEach(
        rest.length,
        () -> j -> radii[rest[(int) j]] = codes.get(rest[(int) j]).radius(request, each.part(0)));
    return radii;
  }

  /** Whether there are so few cosets that the radius takes a moment, in a corner of the memory. */
  private static boolean isTiny(SystematicCode code, long memory) {
    double cosets = Math.pow(code.field.q, code.r);
    return cosets <= Math.min(TINY_COSETS, memory / 16.0) && cosets * code.k <= 64 * TINY_COSETS;
  }
}
