package org.covrad.covering;

/**
 * The search's fitted numbers. They decide how soon a short code is found, and never its radius.
 */
final class Tuning {
  static final int TRIALS_IN_ROUND = 64;

  /** A trial's look-ups in the first round. Round i gets i times as many. */
  static final long TRIAL_LOOKUPS = 250_000;

  /** A trial gets at least so many for each point of a walk, or each entry of a seed's lists. */
  static final int WALK_LOOKUPS = 30;

  static final int LIFT_LOOKUPS = 50;

  /** A trim gets so many more, times R / n. */
  static final int TRIM_LOOKUPS = 3000;

  /** A trial of lifts is given up at so many times its share. */
  static final int OVERRUN = 8;

  /** The walks for the wanted code get up to so many times the work of all else. */
  static final double WALK_WEIGHT = 7;

  /** A lift that makes a seed gets this part of the work of one that makes the wanted code. */
  static final double SEED_LIFT_WEIGHT = 0.125;

  /** A lift that comes within this factor of the shortest length has favoured seeds. */
  static final double CLOSE_LENGTH = 1.04;

  static final double FAVOUR = 4;

  /** The further weight of a lift with a new seed, and the counted seconds that halve it. */
  static final double NOVELTY = 16;

  static final double NOVELTY_SECONDS = 0.02;

  /** Walks in a large space are slow to start, so the lifts have the first rounds. */
  static final int ROUNDS_FOR_LIFTS = 4;

  /** Walks for seeds get less work outside this range of numbers of points. */
  static final double SMALL = 1 << 9;

  static final double LARGE = 1 << 13;

  /** The least number of passes without a gain after which a labelling ends. */
  static final int PASSES = 4;

  static final int POOL_SIZE = 32;

  /**
   * The least number of steps without a gain after which a walk ends: from nothing, and from a
   * code.
   */
  static final int PATIENCE = 3;

  static final int PATIENCE_FROM_CODE = 16;

  /** A walk that leaves at most this share of the orbits uncovered gets so many times the steps. */
  static final double CLOSE_SHARE = 0.02;

  static final int CLOSE_PATIENCE = 8;

  /** A walk may begin this much longer than the shortest code, since its find may shorten well. */
  static final double SLACK = 0.1;

  /**
   * A group is used once its longest orbit has n^e points, for a random e from one of these to 1.
   */
  static final double NEW_GROUP_EXPONENT = 0.5;

  static final double KNOWN_GROUP_EXPONENT = 0.3;

  /** The tries to add a generator to a group. */
  static final int EXTENSIONS = 3;

  /** The usual limit on a group's surplus of orbits, over one whose orbits all are long. */
  static final double SURPLUS = 0.08;

  /** The chances of Jordan blocks, of a second diagonal map, and of repeating a block. */
  static final double JORDAN_CHANCE = 0.25;

  static final double SECOND_MAP_CHANCE = 0.25;
  static final double REPEAT_CHANCE = 0.4;

  /** The chance that an added generator commutes with the group. */
  static final double CENTRAL_CHANCE = 0.4;

  /** A step looks at no more uncovered orbits than this, and at no more chosen ones. */
  static final int SAMPLE = 48;

  /** So many of the orbits that seem best to add have their gains computed exactly. */
  static final int SHORTLIST = 8;

  /** The chance that a step drops a random orbit, and not the least useful. */
  static final double RANDOM_DROP_CHANCE = 0.25;

  /**
   * An added orbit stays for this many steps, and a dropped one stays out for up to so many more.
   */
  static final int TENURE = 2;

  static final int RANDOM_TENURE = 8;

  private Tuning() {}
}
