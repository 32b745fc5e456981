package org.covrad.cosets.farthest;

import org.covrad.core.algebra.Space;

/**
 * The fitted costs of the search. Work is counted in units of one entry of a table of limits. No
 * result rests on these numbers.
 */
final class FarthestCosts {
  /** One core's seconds for a unit of work. */
  static final double UNIT_SECONDS = 0.6e-9;

  /** Less work than this is not worth a second thread. */
  static final double PARALLEL_WORK = 1e6;

  /** Opening a level of a {@link CountTree}, or making a choice at it, apart from its tables. */
  static final int LEVEL = 10;

  /** In a {@link BitTree}: opening a level, and listing a codeword in its short and long list. */
  static final int BLOCK = 50;

  static final int CLOSE_WORD = 2;
  static final int NEAR_WORD = 10;

  /** Striking patterns out with one codeword, and each mask that it meets. */
  static final int STRIKE = 15;

  static final int MASK = 2;

  /** Reading one entry of the generator matrix. */
  static final int ENTRY = 30;

  /** Making an order of search, with its pieces; and looking for its group. */
  static final double ORDER = 1e6;

  static final double GROUP_SEARCH = 2e7;

  /** Leading one coset to its orbit. */
  static final double COSET = 50;

  /** A proof is worth a search for the group from this much work on. */
  static final double GROUP_WORK = 3e9;

  /** The dimensions from which a tree by bits is usually the quicker, and always. */
  static final int BITS_FROM = 9;

  static final int ONLY_BITS_FROM = 11;

  /** The stages of a {@link Preparation}: the first, their growth, and the first that samples. */
  static final double FIRST_STAGE = 2e4;

  static final double GROWTH = 3;
  static final double SAMPLING_STAGE = 3e6;

  /** A stage may take this share of the proof, and all of them this much work. */
  static final double PREPARATION_SHARE = 0.1;

  static final double MOST_PREPARATION = 1e11;

  /** No farther word and no group would bring so long a proof within a year. */
  static final double HOPELESS_WORK = 1e32;

  /** They seldom do past this, so the other methods are asked without more delay. */
  static final double UNLIKELY_WORK = 1e21;

  /** A plan may wait for a sample of this much work. Where it takes more, a proof is hopeless. */
  static final double NEEDED_SAMPLE = 5e8;

  /** Keeping one node of a sample. */
  static final int SAMPLED_NODE = 100;

  /** Planning takes this share of the time to beat, between these limits. */
  private static final double PLANNING_SHARE = 0.04;

  private static final double LEAST_PLANNING_SECONDS = 1e-4;
  private static final double MOST_PLANNING_SECONDS = 0.15;

  /** The limit when the method is forced, and no other will plan after it. */
  private static final double FORCED_PLANNING_SECONDS = 0.5;

  private FarthestCosts() {}

  /** One core's seconds for planning; perhaps 0. */
  static double planningSeconds(double timeToBeat, boolean forced, boolean searches) {
    double most = forced ? FORCED_PLANNING_SECONDS : MOST_PLANNING_SECONDS;
    double seconds = Math.min(searches ? most : most / 100, PLANNING_SHARE * timeToBeat);
    return seconds < LEAST_PLANNING_SECONDS ? 0 : seconds;
  }

  /** About the work of the least sample of a tree. */
  static double leastSample(int q, int n, int k) {
    double points = Math.min(n, Space.points(q, k));
    return Math.pow(q, k + 1) * points * points / 4;
  }

  /** The work to find a chain, its partition, and the distance of a first word. */
  static double setUp(int q, int k, double points) {
    double perWord = q == 2 ? 10 * k + 2 * points : points * (6 + 2 * Math.min(points, q));
    return Math.pow(q, k) * perWord;
  }

  /** The work for each sample of a stage. A larger stage has both more samples and larger ones. */
  static double sample(double stage) {
    return Math.sqrt(stage * SAMPLING_STAGE);
  }

  /** Subtrees differ a thousandfold, so each core needs many. */
  static int slabs(double work, int cores) {
    return (int) Math.min(1 << 15, Math.max(32.0 * cores, Math.sqrt(work) / 64));
  }

  static double tabuStep(Multiset code) {
    int size = code.size();
    return 200 + 2.5 * size + code.points() * (Tabu.steering(size) + 4.0 * code.field.q + 10);
  }
}
