package org.covrad.cosets;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.covrad.core.algebra.SphereCovering;

/**
 * What is believed of a part's radius, on which the cost of most methods rests. It begins as a
 * random code's, and rises with a probe and with what a running method finds. No result rests on
 * it.
 */
public final class Depth {
  /** Work shorter than this is not worth a probe. */
  private static final double PROBE_SECONDS = 0.01;

  /** The planner, as a running method sees it. */
  public interface Overseer {
    /** A guess at the radius, from a few milliseconds of work. */
    int probe();

    /**
     * Hears how long the running method now expects to go on. If that should not happen, it throws
     * what the method must let pass.
     */
    void reconsider(double secondsLeft);
  }

  /** A random code's radius. */
  public final int usual;

  private final int most;
  private final Overseer overseer;
  private int guess;
  private boolean probed;

  public Depth(Part part, Overseer overseer) {
    this.usual = SphereCovering.likelyRadius(part.q, part.n(), part.r);
    this.most = part.r;
    this.overseer = overseer;
    this.guess = usual;
  }

  public int guess() {
    return guess;
  }

  /** Raises the guess. */
  public void expect(int radius) {
    guess = Math.min(most, Math.max(guess, radius));
  }

  /** The estimate at the best guess. A plan that loses even on a random code costs no probe. */
  public Estimate estimate(IntFunction<Estimate> byRadius, double timeToBeat) {
    Estimate hopeful = byRadius.apply(usual);
    if (!probed && hopeful.seconds() > PROBE_SECONDS && hopeful.seconds() < 4 * timeToBeat) {
      probed = true;
      expect(overseer.probe());
    }
    return guess == usual ? hopeful : byRadius.apply(guess).overrunning(hopeful.seconds());
  }

  /** Tells the planner that the part lies deeper than was planned; see {@link Overseer}. */
  public void deepen(int radius, IntToDoubleFunction secondsLeft) {
    expect(radius);
    overseer.reconsider(secondsLeft.applyAsDouble(guess));
  }
}
