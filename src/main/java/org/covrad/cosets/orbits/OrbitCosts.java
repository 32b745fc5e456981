package org.covrad.cosets.orbits;

import java.math.BigInteger;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;

/** The method's fitted costs, for one warm core, and the sizes of tables that follow from them. */
final class OrbitCosts {
  /** Loading and compiling the method's code. */
  static final double START_SECONDS = 0.3;

  static final Forecast FIXED_POINTS = new Forecast(0, 0.3e-6, 80);

  /** A table of up to this many points is always quicker than a ladder. */
  static final int SURE_TABLE = 1 << 17;

  /** This much is scratch space, which is outside the memory budget. */
  static final double SCRATCH_BYTES = 2 << 20;

  /** Each orbit's weight. */
  static final double ORBIT_BYTES = 2;

  /** Each orbit's place in a checkpoint, which is also held in memory. */
  static final double RECORDED_ORBIT_BYTES = 8;

  private static final double STEP_SECONDS = 4e-9;
  private static final double PRODUCT_SECONDS = 0.8e-9;
  private static final double ADD_SECONDS = 1e-9;

  private final SystematicCode code;
  private final int digits;
  private final int leastRadius;

  /** Applying one matrix. */
  private final double moveSeconds;

  private final double moveBytes;
  private final double findSeconds;

  OrbitCosts(SystematicCode code, BigInteger order) {
    this.code = code;
    this.digits = code.r * code.field.m;
    this.leastRadius = SphereCovering.radius(code.field.q, code.n, code.r);
    double bits = digits * Math.log(code.field.p) / Math.log(2);
    double words = Math.ceil((code.field.p == 2 ? 1 : 1.9) * bits / 64);
    this.moveSeconds =
        (10 + (code.field.p == 2 ? 0.5 : 1.5) * bits * Math.ceil(words / 2)) * ADD_SECONDS;
    this.moveBytes = 8.0 * code.n + 32 * bits * words * (code.field.p == 2 ? 1 : 2);
    this.findSeconds = moveSeconds * (2 + 0.6 * Math.min(bits, order.bitLength()));
  }

  /** The most points of one table, when all may take that many bytes. */
  static int maxTable(long memory) {
    return (int) Math.min(1 << 22, (memory + SCRATCH_BYTES) / 64);
  }

  /**
   * A section of up to this many points is walked whole. A small group has few points to an orbit.
   */
  static double wholeTable(double order) {
    return order <= 16 ? 1 << 16 : 1 << 12;
  }

  /** The points that a quotient should have: enough to leave trivial stabilisers, if few do. */
  static double quotientTable(double order) {
    return Math.max(1 << 6, Math.min(1 << 14, 8 * order));
  }

  /** A ladder looks up {@code index} points of each orbit, where a table steps through them all. */
  static boolean prefersTable(double order, int index) {
    return order < 64.0 * index;
  }

  /** The orbits that so many suborbits are likely to make. Short orbits have few. */
  static double joined(double suborbits, int index) {
    return Math.min(suborbits, suborbits / index + Math.sqrt(suborbits));
  }

  Forecast walk(int points, int generators, double bytes) {
    double steps = (double) points * (3 + generators) * (code.field.p == 2 ? 1 : 3);
    double setUp = generators * (3e-6 + code.n * PRODUCT_SECONDS + 0.5 * digits * moveSeconds);
    return new Forecast(0, setUp + steps * STEP_SECONDS, bytes + 150);
  }

  Forecast stabiliser(Stabiliser group, double bytes) {
    double bits = group.order.bitLength();
    double products = (1 + group.generators.size()) * (10 + 2 * bits);
    double seconds = products * (20 + code.n) * (code.field.q == 2 ? 1 : 4) * PRODUCT_SECONDS;
    return new Forecast(0, seconds, bytes);
  }

  Forecast meatAxe(Section section, int generators) {
    double dimension = section.space().dimension;
    double seconds = dimension * (40 + generators * (4 + dimension / 2)) * moveSeconds;
    return new Forecast(0, seconds, 2 * section.bytes() + 200);
  }

  /** A ladder's look-ups, and what it keeps for its suborbits. */
  Forecast joining(double lookUps, double suborbits, boolean leads) {
    return new Forecast(
        0, lookUps * findSeconds * (leads ? 2 : 1), suborbits * (leads ? moveBytes : 6));
  }

  /** A fibre that was not sampled, with at least that many orbits. */
  Forecast unseen(double leastOrbits) {
    double orbits = leastOrbits + 1;
    return new Forecast(orbits, 1e-3 * Math.sqrt(orbits), 20e3 * Math.sqrt(orbits));
  }

  double findSeconds() {
    return findSeconds;
  }

  /**
   * Weighing that many orbits. One of weight w is met about w times from the level below. The few
   * orbits of the first and last levels have all their neighbours looked up.
   */
  double weighingSeconds(double orbits) {
    double neighbours = (double) code.n * (code.field.q - 1);
    return (orbits * (4 + leastRadius) + Math.sqrt(orbits) * 4 * neighbours) * findSeconds;
  }

  /** Finding a leader for that many orbits. */
  double leaderSeconds(double orbits) {
    return orbits * code.n * (code.field.q - 1) * findSeconds / 2;
  }
}
