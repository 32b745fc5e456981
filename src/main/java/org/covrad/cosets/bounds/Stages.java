package org.covrad.cosets.bounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Shares a budget out. Each stage gives every bound of every part twice the time of the stage
 * before, so cheap proofs come first and nothing needs to know which one will succeed. The time of
 * a stage is estimated, not measured: the clock only says where the same sequence of steps ends.
 */
final class Stages {
  private static final double FIRST_SECONDS = 1e-4;

  /** The dual's weights are counted in one go, so they get a few times all the stages so far. */
  private static final double COUNTING_STAGES = 64;

  /** A search for a word that is unlikely, or that nobody needs, gets stages up to this long. */
  private static final double BRIEF_SECONDS = 2e-3;

  /** Without patience, each unit that a far word falls short divides its search by four. */
  private static final int MAX_SHORTFALL = 3;

  /** A plan counts its work. Only a machine that is this much too slow has the clock end it. */
  private static final double GRACE = 2;

  private static final double GRACE_SECONDS = 0.25;

  private final SystematicCode code;
  private final Hints hints;
  private final Aim aim;
  private final double budget;
  private final long start = System.nanoTime();
  private final List<Summand> parts = new ArrayList<>();

  /** The positions that are parts by themselves: each adds 1 to the radius. */
  private final List<Integer> singles = new ArrayList<>();

  private boolean split;
  private int lower;
  private int upper;
  private double reported;

  Stages(SystematicCode code, List<int[]> candidates, Aim aim, double budget) {
    if (!(budget >= 0)) {
      throw new IllegalArgumentException("seconds must be 0 or more, not " + budget);
    }
    this.code = code;
    this.hints = new Hints(code, candidates);
    this.aim = aim;
    this.budget = budget;
  }

  RadiusBounds run(Context context) {
    lower = Formulas.sphereCovering(code.field.q, code.n, code.r, false);
    upper = code.r;
    RadiusBounds plain =
        new RadiusBounds(lower, "sphere covering", upper, "redundancy", Optional.empty());
    if (budget > 0 && (aim.witnessed() || !aim.isSettled(lower, upper))) {
      Context timed = context.part(0);
      Alarm alarm = new Alarm(timed, aim.patient() ? left() : GRACE * budget + GRACE_SECONDS);
      try (alarm) {
        split(timed);
        double seconds = FIRST_SECONDS;
        while (stage(seconds, timed, context)) {
          seconds *= 2;
        }
      } catch (CancellationException stopped) {
        // If the caller goes on, it was the alarm.
        context.checkCancelled();
      }
    }
    context.advance(1 - reported);
    return split ? sum() : plain;
  }

  private double left() {
    return budget - (System.nanoTime() - start) / 1e9;
  }

  private void split(Context context) {
    for (Block block : Block.split(code, context)) {
      if (block.rows.length == 1) {
        singles.add(code.checkPosition(block.rows[0]));
      } else {
        parts.add(Summand.of(block, hints, context));
      }
    }
    lower = singles.size() + parts.stream().mapToInt(part -> part.floor().value).sum();
    upper = singles.size() + parts.stream().mapToInt(part -> part.ceiling().value).sum();
    split = true;
  }

  /** Says whether another stage is worth running. */
  private boolean stage(double seconds, Context timed, Context context) {
    double total = budget * timed.threads();
    double searchLimit = searchLimit(total);
    boolean more = false;
    for (Summand part : parts) {
      Floor floor = part.floor();
      Ceiling ceiling = part.ceiling();
      double remaining =
          aim.patient()
              ? left() * timed.threads()
              : total - 2 * (seconds - FIRST_SECONDS) * parts.size();
      if (remaining <= 0) {
        return false;
      }
      // Once the search for far words is over, only a bound that settles the question is of use.
      int useful = seconds <= searchLimit ? ceiling.value : settling(part);
      if (isOpen(part) && ceiling.canImprove(useful, remaining)) {
        upper -= ceiling.value;
        double counting = Math.min(COUNTING_STAGES * seconds, remaining);
        ceiling.improve(Math.min(seconds, remaining), counting, floor.value, useful, timed);
        upper += ceiling.value;
        more = true;
      }
      // A planner has the exhaustive search as a method of its own.
      if (aim.patient() && isOpen(part) && ceiling.canSearch(floor.value, remaining)) {
        upper -= ceiling.value;
        ceiling.search(Math.min(2 * seconds, remaining), timed);
        upper += ceiling.value;
        more = true;
      }
      // Early estimates of a proof are too high, as little has gone into making it cheap.
      boolean provable = seconds < total / 64 || floor.proofSeconds < 16 * total;
      boolean wanted =
          isOpen(part)
              ? seconds <= searchLimit
              : aim.witnessed()
                  && floor.witness == null
                  && (!aim.patient() || lower < upper || seconds <= BRIEF_SECONDS);
      if (wanted && provable) {
        lower -= floor.value;
        int goal = (int) Math.min(ceiling.value, aim.needed(upper) - lower);
        floor.improve(Math.min(seconds, remaining), goal, timed);
        lower += floor.value;
        more = true;
      }
      double done = Math.min(1, 1 - left() / budget);
      context.advance(done - reported);
      reported = done;
    }
    return more && seconds < total;
  }

  private boolean isOpen(Summand part) {
    return part.gap() > 0 && !aim.isSettled(lower, upper);
  }

  /**
   * The highest upper bound on this part with which those on the others may settle the question.
   */
  private int settling(Summand part) {
    Floor floor = part.floor();
    return aim.radius().isPresent() ? aim.radius().getAsInt() - lower + floor.value : floor.reach();
  }

  /** The longest stage in which far words are still sought. */
  private double searchLimit(double total) {
    if (aim.patient()) {
      return Double.POSITIVE_INFINITY;
    }
    double shortfall = (double) (aim.needed(upper) - lower);
    int open = 0;
    for (Summand part : parts) {
      shortfall -= Math.min(part.floor().reach(), part.ceiling().value) - part.floor().value;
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
    int least = singles.size();
    int most = singles.size();
    for (Summand part : parts) {
      least += part.floor().value;
      most += part.ceiling().value;
      lowerNames.add(part.floor().name);
      upperNames.add(part.ceiling().name);
      int[] leader = part.floor().witness;
      witnessed &= leader != null;
      for (int j = 0; witnessed && j < leader.length; j++) {
        witness[part.block().position(j)] = leader[j];
      }
    }
    if (least > most) {
      throw new AssertionError("the bounds " + least + " <= R <= " + most + " cross");
    }
    return new RadiusBounds(
        least,
        parts.isEmpty() ? "sphere covering" : String.join(" + ", lowerNames),
        most,
        parts.isEmpty() ? "redundancy" : String.join(" + ", upperNames),
        witnessed ? Optional.of(witness) : Optional.empty());
  }
}
