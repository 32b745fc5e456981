package org.covrad.cosets.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.distance.Distance;

/** The upper bound on the radius of one part. */
final class Ceiling {
  int value;
  String name = "redundancy";

  private final List<Delsarte> counts;
  private final List<Lead> leads = new ArrayList<>();

  /** A bound that falls as the proved minimum distance of some code rises. */
  private final class Lead {
    private final String source;
    private final SystematicCode subject;
    private final IntUnaryOperator formula;
    private Distance distance;

    /** The bound if the lightest word so far is the lightest of all. */
    private int hope;

    Lead(String source, SystematicCode subject, IntUnaryOperator formula) {
      this.source = source;
      this.subject = subject;
      this.formula = formula;
    }

    void follow(double seconds, int useful, Context context) {
      if (distance == null) {
        distance = Distance.minimum(subject, List.of(), context);
      }
      if (formula.applyAsInt(distance.upper()) <= useful) {
        distance.narrow(seconds, context);
      }
      offer(formula.applyAsInt(distance.lower()), source);
      hope = formula.applyAsInt(distance.upper());
    }
  }

  /** The first code is the part; any other is the same with repeated columns of H. */
  Ceiling(List<SystematicCode> codes, Context context) {
    SystematicCode code = codes.get(0);
    value = code.r;
    counts = codes.stream().map(Delsarte::new).toList();
    int q = code.field.q;
    IntUnaryOperator byDual = distance -> Formulas.dualDistance(q, code.n, distance, context);
    // No row of a part's A is zero, so no dual word has weight 1.
    offer(byDual.applyAsInt(2), "dual distance");
    leads.add(new Lead("dual distance", code.dual(), byDual));
    leads.add(new Lead("Janwa", code, distance -> Formulas.janwa(q, code.n, code.k, distance)));
  }

  void offer(int bound, String source) {
    if (bound < value) {
      value = bound;
      name = source;
    }
  }

  /** Whether a bound of at most {@code useful} may yet come of that many seconds of one core. */
  boolean canImprove(int useful, double seconds) {
    int wanted = Math.min(useful, value - 1);
    return leads.stream().anyMatch(lead -> lead.hope <= wanted)
        || counts.stream().anyMatch(count -> count.isPromising(wanted, seconds));
  }

  /** Gives each bound its seconds of one core, unless the floor is reached first. */
  void improve(double seconds, double countingSeconds, int floor, int useful, Context context) {
    for (Lead lead : leads) {
      if (value > floor) {
        lead.follow(seconds, Math.min(useful, value - 1), context);
      }
    }
    for (Delsarte count : counts) {
      if (value > floor) {
        offer(count.bound(Math.min(useful, value - 1), countingSeconds, context), "Delsarte");
      }
    }
  }
}
