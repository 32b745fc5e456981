package org.covrad.plan;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.covrad.code.DistanceBounds;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Method;
import org.covrad.cosets.bounds.RadiusBounds;

/**
 * The questions on one code's cosets, and the best bounds on its radius that any of them has
 * proved. No question is refused that those bounds answer.
 */
public final class RadiusQuestions {
  public static final double DEFAULT_BOUNDS_SECONDS = 1;

  /** A refusal is due this long after the question, but its bounds always get a moment. */
  private static final double REFUSAL_SECONDS = 1.7;

  private static final double LEAST_SECONDS = 0.2;

  /** The share of the bounds' time that may go into inverting the user's H, or into a supercode. */
  private static final double SIDE_SHARE = 0.1;

  public final Structure structure;
  private final SystematicCode code;
  private final Supplier<List<int[]>> unitWords;
  private RadiusBounds known;

  /** {@code unitWords} have the unit syndromes under the user's own H, and are often far. */
  public RadiusQuestions(Structure structure, Supplier<List<int[]>> unitWords) {
    this.structure = structure;
    this.code = structure.code;
    this.unitWords = unitWords;
  }

  RadiusQuestions(Structure structure) {
    this(structure, List::of);
  }

  /** R. */
  public int radius(Request request, Context context) {
    return answer(
        request,
        context,
        cosets -> cosets.radius(request.hint(), context),
        bounds -> bounds.meet() ? Optional.of(bounds.lower()) : Optional.empty());
  }

  /** Whether R is at most that. */
  public boolean covers(int radius, Request request, Context context) {
    if (request.forced().isEmpty() && isPlainlyAbove(radius, context)) {
      return false;
    }
    return answer(
        request,
        context,
        cosets -> cosets.covers(radius, context),
        bounds -> bounds.decide(radius));
  }

  /** Whether the structure puts R above that. It can tell sooner than a plan is made. */
  boolean isPlainlyAbove(int radius, Context context) {
    double sweep = Step.VECTOR_BYTE.seconds(Space.points(code.field.q, code.r) * code.n);
    return known()
        .decide(radius)
        .map(covers -> !covers)
        .orElseGet(() -> supercodeBound(PlanCosts.looking(sweep), context) > radius);
  }

  /** The supercode lemma's bound, or 0 if that would take over so many seconds. */
  private int supercodeBound(double seconds, Context context) {
    return Step.CALL.seconds(5000 + (double) code.k * code.r) + DistanceBounds.seconds(code)
                > seconds
            || structure.isDirectSum(context)
        ? 0
        : DistanceBounds.ofSupercode(structure, context.part(0));
  }

  /** A leader of a coset of weight R. */
  public int[] deepHole(Request request, Context context) {
    return answer(
        request,
        context,
        cosets -> cosets.deepHole(context),
        bounds -> bounds.witness().filter(word -> bounds.meet()).map(int[]::clone));
  }

  /** A question that bounds cannot answer. Its refusal gives them all the same. */
  public <T> T answer(Request request, Context context, Function<Cosets, T> question) {
    return answer(request, context, question, bounds -> Optional.empty());
  }

  private <T> T answer(
      Request request,
      Context context,
      Function<Cosets, T> question,
      Function<RadiusBounds, Optional<T>> byBounds) {
    Limit refusalDue = Limit.clock(REFUSAL_SECONDS);
    return request.proving(
        this::proved,
        () -> {
          try {
            return question.apply(new Cosets(structure, request));
          } catch (Limits.Exceeded | CancellationException ended) {
            Limit deadline = request.deadline();
            if (ended instanceof CancellationException && deadline.left() >= 0) {
              throw ended;
            }
            if (byBounds.apply(known()).isEmpty()) {
              double due = Math.min(DEFAULT_BOUNDS_SECONDS, refusalDue.left());
              double moment = Math.min(LEAST_SECONDS, deadline.seconds() / 4);
              bounds(Math.max(moment, Math.min(due, deadline.left())), context.unlimited());
            }
            // Whoever forces a method wants a check by that method, and not the answer by another.
            boolean free = request.forced().orElse(Method.BOUNDS) == Method.BOUNDS;
            T answer = byBounds.apply(known()).filter(each -> free).orElseThrow(() -> ended);
            request.tracer().accept(Method.BOUNDS.toString());
            return answer;
          }
        });
  }

  /** The best bounds so far, for an error. */
  public Proved proved() {
    return new Proved("R", known());
  }

  /** The plan for {@link #radius}. */
  public Estimate estimate(Request request, Context context) {
    return new Cosets(structure, request).estimate(context);
  }

  /** The best bounds that a search of about that many seconds finds. */
  public RadiusBounds bounds(double seconds, Context context) {
    Step entry = code.field.q == 2 ? Step.WORD : Step.LOOKUP;
    boolean inverts = entry.seconds(2 * Math.pow(code.r, 3)) <= SIDE_SHARE * seconds;
    try {
      RadiusBounds found =
          RadiusBounds.best(code, inverts ? unitWords.get() : List.of(), seconds, context);
      int lower = found.meet() ? 0 : supercodeBound(SIDE_SHARE * seconds, context);
      return remember(
          lower <= found.lower()
              ? found
              : new RadiusBounds(
                  lower, "supercode", found.upper(), found.upperName(), Optional.empty()));
    } catch (Limits.Exceeded noRoom) {
      return known();
    }
  }

  /** The best bounds so far, which cost nothing. */
  public synchronized RadiusBounds known() {
    if (known == null) {
      int lower = SphereCovering.radius(code.field.q, code.n, code.r);
      known = new RadiusBounds(lower, "sphere covering", code.r, "redundancy", Optional.empty());
    }
    return known;
  }

  private synchronized RadiusBounds remember(RadiusBounds found) {
    int gain = found.lower() - known().lower();
    RadiusBounds below = gain > 0 || (gain == 0 && found.witness().isPresent()) ? found : known;
    RadiusBounds above = found.upper() < known.upper() ? found : known;
    known =
        new RadiusBounds(
            below.lower(), below.lowerName(), above.upper(), above.upperName(), below.witness());
    return found;
  }
}
