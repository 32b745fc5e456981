package org.covrad.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Task;
import org.covrad.cosets.bounds.RadiusBounds;

/**
 * The questions that rest on both a code's words and its cosets. Those that want a yes or a no try
 * bounds first, and do only as much exact work as is still needed.
 */
public final class CombinedQuestions {
  private final RadiusQuestions cosets;
  private final Structure structure;
  private final SystematicCode code;
  private final Request request;

  public CombinedQuestions(RadiusQuestions cosets, Request request) {
    this.cosets = cosets;
    this.structure = cosets.structure;
    this.code = structure.code;
    this.request = request;
  }

  /**
   * The coset-leader distribution, and the weight distribution. Neither begins if one is refused.
   */
  public List<List<BigInteger>> distributions(Context context) {
    return cosets.answer(
        request,
        context,
        all -> {
          Way<List<BigInteger>> weights = new WeightWays(structure, request, context).best();
          weights.check().run();
          return List.of(all.distribution(context.part(0.8)), weights.run(context.part(0.2)));
        });
  }

  /** Whether the balls of radius R tile the space. */
  public boolean isPerfect(Context context) {
    int radius = leastRadius();
    return isTight(radius) && cosets.covers(radius, request, context);
  }

  /** Whether R is one more than the number of errors corrected. */
  public boolean isQuasiPerfect(Context context) {
    if (code.k == 0) {
      return false;
    }
    MinimumDistance distance = new MinimumDistance(structure, request, context);
    Context silent = context.part(0);
    // R = t + 1 is at least the sphere-covering bound, which a light codeword soon contradicts.
    if (distance.isPlainlyBelow(2 * leastRadius() - 1, silent)) {
      return false;
    }
    double seconds = distance.seconds(silent);
    if (request.forced().isEmpty()
        && seconds > Task.BRIEF_SECONDS
        && isSoonAbove((distance.upper() + 1) / 2, seconds, silent)) {
      return false;
    }
    // The balls of radius t pack the space, so R = t only if they tile it, and otherwise R > t.
    int errors = (distance.find(context.part(0.5)) - 1) / 2;
    return !isTight(errors) && cosets.covers(errors + 1, request, context.part(0.5));
  }

  /** Whether R is shown to exceed the radius, in less than that many seconds. */
  private boolean isSoonAbove(int radius, double seconds, Context context) {
    if (cosets.isPlainlyAbove(radius, context)) {
      return true;
    }
    double looking = PlanCosts.looking(seconds);
    Optional<Boolean> covers =
        RadiusBounds.deciding(code, List.of(), radius, looking, context).decide(radius);
    if (covers.isPresent()) {
      return !covers.get();
    }
    Estimate plan = cosets.estimate(request.unrecorded(), context);
    return plan.feasible() && plan.seconds() < seconds && !cosets.covers(radius, request, context);
  }

  /** The intersection numbers, if the code is completely regular. */
  public Optional<Regularity> regularity(Context context) {
    try {
      Structure dual =
          structure.derived(code.dual(), structure.given.stream().map(Isometry::dual).toList());
      // A checkpoint's weights are those of the code itself, so the dual's stay out of it.
      List<BigInteger> weights =
          new WeightWays(dual, request.unrecorded(), context).distribution(context.part(0.3));
      return Regularity.of(
          code,
          weights,
          () -> new Cosets(structure, request).distribution(context.part(0.7)),
          context);
    } catch (Limits.Exceeded refusal) {
      throw refusal.after("the intersection array is out of reach, as ");
    }
  }

  private int leastRadius() {
    return SphereCovering.radius(code.field.q, code.n, code.r);
  }

  private boolean isTight(int radius) {
    return SphereCovering.isTight(code.field.q, code.n, code.r, radius);
  }
}
