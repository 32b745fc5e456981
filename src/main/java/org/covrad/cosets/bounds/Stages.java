package org.covrad.cosets.bounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.SelfCheck;

/**
 * Shares a budget out. Each stage gives every bound of every part twice the time of the stage
 * before, so cheap proofs come first and nothing needs to know which one will succeed. The time of
 * a stage is counted, not measured: a limit only says where the same sequence of steps ends.
 */
final class Stages {
  private static final double FIRST_SECONDS = 1e-4;

  /** The dual's weights are counted in one go, so they get a few times all the stages so far. */
  private static final double COUNTING_STAGES = 64;

  /** A search for a word that is unlikely, or that nobody needs, gets stages up to this long. */
  private static final double BRIEF_SECONDS = 2e-3;

  /** Without patience, each unit that a far word falls short divides its search by four. */
  private static final int MAX_SHORTFALL = 3;

  private final SystematicCode code;
  private final Hints hints;
  private final Aim aim;
  private final double budget;
  private final int threads;
  private final Limit limit;
  private final List<Summand> parts = new ArrayList<>();

  /** The positions that are parts by themselves: each adds 1 to the radius. */
  private final List<Integer> singles = new ArrayList<>();

  private boolean split;

  private Stages(SystematicCode code, List<int[]> candidates, Aim aim, double budget, int threads) {
    this.code = code;
    this.hints = new Hints(code, candidates);
    this.aim = aim;
    this.budget = budget;
    this.threads = threads;
    limit = aim.patient() ? Limit.clock(budget) : Limit.counted(budget * threads);
  }

  static RadiusBounds run(
      SystematicCode code, List<int[]> candidates, Aim aim, double budget, Context context) {
    if (!(budget >= 0)) {
      throw new IllegalArgumentException("seconds must be 0 or more, not " + budget);
    }
    Stages stages = new Stages(code, candidates, aim, budget, context.threads());
    int lower = Formulas.sphereCovering(code.field.q, code.n, code.r, false);
    double mark = context.mark();
    if (budget > 0 && (aim.witnessed() || !aim.isSettled(lower, code.r))) {
      context.attempt(stages.limit, stages::work);
    }
    context.restSince(mark).advance(1);
    return stages.split
        ? stages.sum()
        : new RadiusBounds(lower, "sphere covering", code.r, "redundancy", Optional.empty());
  }

  private boolean work(Context context) {
    Context silent = context.part(0);
    for (Block block : Block.split(code, silent)) {
      if (block.rows.length == 1) {
        singles.add(code.checkPosition(block.rows[0]));
      } else {
        parts.add(new Summand(block, hints, silent));
      }
    }
    split = true;
    double reported = 0;
    for (double seconds = FIRST_SECONDS; stage(seconds, silent); seconds *= 2) {
      double done = Math.min(1, limit.spent() / limit.seconds());
      context.advance(done - reported);
      reported = done;
    }
    return true;
  }

  private int lower() {
    return singles.size() + parts.stream().mapToInt(part -> part.floor.value).sum();
  }

  private int upper() {
    return singles.size() + parts.stream().mapToInt(part -> part.ceiling.value).sum();
  }

  /** Says whether another stage is worth running. */
  private boolean stage(double seconds, Context context) {
    double total = budget * threads;
    boolean seeking = seconds <= searchLimit(total);
    boolean more = false;
    int lower = lower();
    int upper = upper();
    for (Summand part : parts) {
      Floor floor = part.floor;
      Ceiling ceiling = part.ceiling;
      context.checkCancelled();
      double remaining = limit.left() * (aim.patient() ? threads : 1);
      double own = Math.min(seconds, remaining / 2);
      int othersLower = lower - floor.value;
      int othersUpper = upper - ceiling.value;
      // Once the search for far words is over, only a bound that settles the question is of use.
      int settling =
          aim.radius().isPresent() ? aim.radius().getAsInt() - othersLower : floor.reach();
      int useful = seeking ? ceiling.value : settling;
      boolean open = part.gap() > 0 && !aim.isSettled(lower, upper);
      if (open && ceiling.canImprove(useful, remaining)) {
        ceiling.improve(
            own, Math.min(COUNTING_STAGES * seconds, remaining), floor.value, useful, context);
        more = true;
      }
      // A planner has the exhaustive search as a method of its own.
      if (open && aim.patient() && part.gap() > 0 && part.canSearch(remaining)) {
        part.refute(2 * own, context);
        more = true;
      }
      upper = othersUpper + ceiling.value;
      // Early estimates of a proof are too high, as little has gone into making it cheap.
      boolean provable = seconds < total / 64 || floor.proofSeconds < 16 * total;
      open = part.gap() > 0 && !aim.isSettled(lower, upper);
      boolean wanted =
          open
              ? seeking
              : aim.witnessed()
                  && floor.witness == null
                  && (!aim.patient() || lower < upper || seconds <= BRIEF_SECONDS);
      if (wanted && provable) {
        part.raise(own, (int) Math.min(ceiling.value, aim.needed(upper) - othersLower), context);
        more = true;
      }
      lower = othersLower + floor.value;
    }
    return more && seconds < total;
  }

  /** The longest stage in which far words are still sought. */
  private double searchLimit(double total) {
    if (aim.patient()) {
      return Double.POSITIVE_INFINITY;
    }
    double shortfall = (double) (aim.needed(upper()) - lower());
    int open = 0;
    for (Summand part : parts) {
      shortfall -= Math.min(part.floor.reach(), part.ceiling.value) - part.floor.value;
      open += part.gap() > 0 ? 1 : 0;
    }
    double each = Math.min(MAX_SHORTFALL, Math.max(0, Math.ceil(shortfall / Math.max(1, open))));
    double least = Math.max(FIRST_SECONDS, Math.min(BRIEF_SECONDS, total / 64));
    return Math.max(least, total / 8 / Math.pow(4, each));
  }

  private RadiusBounds sum() {
    Set<String> lowerNames = new LinkedHashSet<>();
    Set<String> upperNames = new LinkedHashSet<>();
    int[] witness = new int[code.n];
    singles.forEach(position -> witness[position] = 1);
    boolean witnessed = true;
    for (Summand part : parts) {
      SelfCheck.require(part.gap() >= 0, "the proved bounds on a summand's radius cross");
      lowerNames.add(part.floor.name);
      upperNames.add(part.ceiling.name);
      int[] leader = part.floor.witness;
      witnessed &= leader != null;
      for (int j = 0; witnessed && j < leader.length; j++) {
        witness[part.block.position(j)] = leader[j];
      }
    }
    return new RadiusBounds(
        lower(),
        parts.isEmpty() ? "sphere covering" : String.join(" + ", lowerNames),
        upper(),
        parts.isEmpty() ? "redundancy" : String.join(" + ", upperNames),
        witnessed ? Optional.of(witness) : Optional.empty());
  }
}
