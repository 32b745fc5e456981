package org.covrad.cosets.bounds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SphereCovering;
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
  private final boolean patient;
  private final boolean witnessed;
  private final OptionalInt radius;
  private final List<Summand> parts = new ArrayList<>();

  /** The positions that are parts by themselves: each adds 1 to the radius. */
  private final List<Integer> singles = new ArrayList<>();

  private Limit limit;

  /** The bounds on the whole radius. Once it is split, they are the sums of the parts'. */
  private int lower;

  private int upper;
  private boolean split;

  /**
   * With {@code patient}, better bounds are of use even if they settle nothing. With {@code
   * witnessed}, a witness is sought even after they have met. They need only decide {@code radius}.
   */
  Stages(
      SystematicCode code,
      List<int[]> given,
      boolean patient,
      boolean witnessed,
      OptionalInt radius) {
    this.code = code;
    this.hints = new Hints(code, given);
    this.patient = patient;
    this.witnessed = witnessed;
    this.radius = radius;
    lower = SphereCovering.radius(code.field.q, code.n, code.r);
    upper = code.r;
  }

  RadiusBounds run(double budget, Context context) {
    if (!(budget >= 0)) {
      throw new IllegalArgumentException("seconds must be 0 or more, not " + budget);
    }
    limit = patient ? Limit.clock(budget) : Limit.counted(budget * context.threads());
    double mark = context.mark();
    if (budget > 0 && (witnessed || isOpen())) {
      context.attempt(limit, this::work);
    }
    context.restSince(mark).advance(1);
    return split
        ? sum()
        : new RadiusBounds(lower, "sphere covering", upper, "redundancy", Optional.empty());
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
    addUp();
    double reported = 0;
    for (double seconds = FIRST_SECONDS; stage(seconds, silent); seconds *= 2) {
      double done = Math.min(1, limit.spent() / limit.seconds());
      context.advance(done - reported);
      reported = done;
    }
    return true;
  }

  private void addUp() {
    lower = singles.size() + parts.stream().mapToInt(part -> part.floor.value).sum();
    upper = singles.size() + parts.stream().mapToInt(part -> part.ceiling.value).sum();
  }

  /** The lower bound that would settle the question. */
  private long needed() {
    return radius.isPresent() ? radius.getAsInt() + 1L : upper;
  }

  private boolean isOpen() {
    return lower < needed() && needed() <= upper;
  }

  /** Says whether another stage is worth running. */
  private boolean stage(double seconds, Context context) {
    int cores = patient ? context.threads() : 1;
    double total = limit.seconds() * cores;
    boolean seeking = patient || seconds <= searchLimit(total);
    boolean more = false;
    for (Summand part : parts) {
      Floor floor = part.floor;
      Ceiling ceiling = part.ceiling;
      context.checkCancelled();
      double remaining = limit.left() * cores;
      double own = Math.min(seconds, remaining / 2);
      int othersLower = lower - floor.value;
      int othersUpper = upper - ceiling.value;
      // Once the search for far words is over, only a bound that settles the question is of use.
      int settling = radius.isPresent() ? radius.getAsInt() - othersLower : floor.reach();
      int useful = seeking ? ceiling.value : settling;
      if (part.gap() > 0 && isOpen() && ceiling.canImprove(useful, remaining)) {
        double counting = Math.min(COUNTING_STAGES * seconds, remaining);
        ceiling.improve(own, counting, floor.value, useful, context);
        more = true;
      }
      // A planner has the exhaustive search as a method of its own.
      if (patient && part.gap() > 0 && part.canSearch(remaining)) {
        part.refute(2 * own, context);
        more = true;
      }
      upper = othersUpper + ceiling.value;
      // Early estimates of a proof are too high, as little has gone into making it cheap.
      boolean provable = seconds < total / 64 || floor.proofSeconds < 16 * total;
      boolean overdue = patient && lower == upper && seconds > BRIEF_SECONDS;
      boolean unwitnessed = witnessed && floor.witness == null && !overdue;
      if (provable && ((part.gap() > 0 && isOpen()) ? seeking : unwitnessed)) {
        part.raise(own, (int) Math.min(ceiling.value, needed() - othersLower), context);
        more = true;
      }
      lower = othersLower + floor.value;
    }
    return more && seconds < total;
  }

  /** The longest stage in which far words are still sought without patience. */
  private double searchLimit(double total) {
    double shortfall = (double) (needed() - lower);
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
    addUp();
    Set<String> lowerNames = new LinkedHashSet<>();
    Set<String> upperNames = new LinkedHashSet<>();
    int[] witness = new int[code.n];
    singles.forEach(position -> witness[position] = 1);
    boolean whole = true;
    for (Summand part : parts) {
      SelfCheck.require(part.gap() >= 0, "the proved bounds on a summand's radius cross");
      lowerNames.add(part.floor.name);
      upperNames.add(part.ceiling.name);
      int[] leader = part.floor.witness;
      whole &= leader != null;
      for (int j = 0; whole && j < leader.length; j++) {
        witness[part.block.position(j)] = leader[j];
      }
    }
    return new RadiusBounds(
        lower,
        parts.isEmpty() ? "sphere covering" : String.join(" + ", lowerNames),
        upper,
        parts.isEmpty() ? "redundancy" : String.join(" + ", upperNames),
        whole ? Optional.of(witness) : Optional.empty());
  }
}
