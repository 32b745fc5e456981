package org.covrad.cosets.farthest;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;

/**
 * The covering radius of a code with few words, as an interval that narrows. The lower end is the
 * distance of a word in hand. The upper end starts at Mattson's bound, and falls by one with each
 * exhaustive search that finds no word so far.
 *
 * <p>All work is counted, so the same calls give the same interval on any machine. One thread at a
 * time may work on it, and must hold no lease of memory.
 */
public final class FarthestWord {
  /** The most codewords, and the most entries of all of them on the distinct points. */
  private static final int MAX_WORDS = 1 << 20;

  private static final int MAX_ENTRIES = 1 << 26;

  /** Squares of the length must fit a long, with room to spare. */
  private static final int MAX_LENGTH = 1 << 28;

  final Multiset code;

  /** Every word agrees with some codeword in this many positions. */
  int least;

  /** The word in hand agrees with none in more than this many. */
  int reached = Integer.MAX_VALUE;

  /** The work so far. */
  double spent;

  private final SearchOrder order;
  private Positions positions;
  private int length;
  private int[][] word;
  private int nearest;
  private int walks;

  /** No search from above has ended within this much work since the upper bound last fell. */
  private double failed;

  FarthestWord(Multiset code, Context context) {
    this.code = code;
    order = new SearchOrder(code, 0, code.dimension() >= FarthestCosts.BITS_FROM, context);
    least = order.leastAgreement();
    offer(code.balancedWord(new SplittableRandom(1)), context);
    spent = FarthestCosts.setUp(code.field.q, code.dimension(), code.points());
  }

  /** Whether codes of these parameters may be taken: it still depends on their distinct points. */
  public static boolean admits(int q, int n, int k) {
    return k > 0 && n < MAX_LENGTH && Math.pow(q, k) <= MAX_WORDS;
  }

  /** About one core's seconds for {@link #of} and a first search. */
  public static double setUpSeconds(int q, int n, int k) {
    double points = Math.min(n, (Math.pow(q, k) - 1) / (q - 1));
    double work = FarthestCosts.setUp(q, k, points) + FarthestCosts.ENTRY * (double) n * k;
    return work * FarthestCosts.UNIT_SECONDS;
  }

  /** Empty if the code has too many words, for the limits here or for the context's memory. */
  public static Optional<FarthestWord> of(SystematicCode code, Context context) {
    if (!admits(code.field.q, code.n, code.k)) {
      return Optional.empty();
    }
    char[][] rows = new char[code.k][];
    for (int i = 0; i < code.k; i++) {
      rows[i] = code.dual().checkRow(i);
    }
    int[] ones = new int[code.n];
    Arrays.fill(ones, 1);
    Positions positions = new Positions(code.field, rows, ones);
    int size = positions.code.size();
    if ((double) size * positions.code.points() > MAX_ENTRIES || 16L * size > context.memory()) {
      return Optional.empty();
    }
    FarthestWord search = new FarthestWord(positions.code, context);
    search.positions = positions;
    search.length = code.n;
    return Optional.of(search);
  }

  /** The distance of {@link #leader} from the code. */
  public int lower() {
    return length - reached;
  }

  /** No word is farther than this. */
  public int upper() {
    return length - least;
  }

  /** The farthest word so far, less a nearest codeword. */
  public int[] leader() {
    return positions.difference(word, code.codeword(nearest));
  }

  /** Looks for a farther word for about that many seconds of one core, up to the goal. */
  public void raise(double seconds, int goal, Context context) {
    walk(seconds / FarthestCosts.UNIT_SECONDS, length - goal, context);
  }

  /** Searches from the upper bound down, for about that many seconds of one core. */
  public void lowerCeiling(double seconds, Context context) {
    refute(seconds / FarthestCosts.UNIT_SECONDS, context);
  }

  /** A tabu search that ends at that agreement. */
  void walk(double work, int goal, Context context) {
    if (reached > Math.max(goal, least)) {
      int[][] found = Tabu.search(code, Math.max(goal, least), work, ++walks, context);
      if (found != null) {
        offer(found, context);
        spent += work;
      }
    }
  }

  /** Raises the least agreement one by one, until a word has it or the work runs out. */
  void refute(double work, Context context) {
    if (least == reached || work <= failed || order.bytes() > context.memory()) {
      return;
    }
    MemoryBudget.Lease lease = context.reserve(order.bytes());
    try (lease) {
      for (double left = work; least < reached; least++) {
        SearchTree tree = order.tree(least, context);
        SearchTree.Outcome outcome =
            tree.enter(0) ? tree.search(0, (long) left, context) : SearchTree.Outcome.NONE;
        spent += tree.work;
        failed = outcome == SearchTree.Outcome.UNFINISHED ? left : 0;
        left -= tree.work;
        if (outcome == SearchTree.Outcome.FOUND) {
          offer(tree.word(), context);
        }
        if (outcome != SearchTree.Outcome.NONE) {
          return;
        }
      }
    }
  }

  /**
   * Keeps a word if it is the farthest so far. Its distance is worked out here, whoever found it.
   */
  void offer(int[][] counts, Context context) {
    int[] agreements = code.agreements(counts, context);
    int most = 0;
    for (int c = 1; c < agreements.length; c++) {
      most = agreements[c] > agreements[most] ? c : most;
    }
    if (agreements[most] < least) {
      throw new AssertionError("a word lies beyond the proved upper bound");
    }
    if (agreements[most] < reached) {
      reached = agreements[most];
      nearest = most;
      word = counts;
    }
  }
}
