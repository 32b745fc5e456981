package org.covrad.cosets.farthest;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.runtime.Step;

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

  /** The dimension from which a tree by bits is usually the quicker. */
  static final int BITS_FROM = 9;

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
    order = new SearchOrder(code, 0, code.dimension() >= BITS_FROM, context);
    least = order.leastAgreement();
    offer(code.balancedWord(new SplittableRandom(1)), context);
    spent = setUpWork(code.field.q, code.dimension(), code.points());
  }

  /** The work to find a chain, its partition, and the distance of a first word. */
  static double setUpWork(int q, int k, double points) {
    return Math.pow(q, k) * (q == 2 ? 10 * k + 2 * points : points * (6 + 2 * Math.min(points, q)));
  }

  /** Whether codes of these parameters may be taken: it still depends on their distinct points. */
  public static boolean admits(int q, int n, int k) {
    return k > 0 && n < MAX_LENGTH && Math.pow(q, k) <= MAX_WORDS;
  }

  /** About one core's seconds for {@link #of} and a first search. */
  public static double setUpSeconds(int q, int n, int k) {
    return SearchTree.seconds(setUpWork(q, k, Math.min(n, Space.points(q, k))))
        + Step.CALL.seconds((double) n * k);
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
    walk(SearchTree.work(seconds), length - goal, context);
  }

  /** Searches from the upper bound down, for about that many seconds of one core. */
  public void lowerCeiling(double seconds, Context context) {
    refute(SearchTree.work(seconds), context);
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
    Limit limit = Limit.counted(SearchTree.seconds(work));
    Function<Context, Boolean> proofs =
        limited -> {
          while (least < reached) {
            SearchTree tree = order.tree(least, limited);
            if (tree.enter(0) && tree.search(0, limited)) {
              offer(tree.word(), context);
              SelfCheck.require(reached == least, "the search found a word that is too near");
            } else {
              least++;
            }
            tree.pay(limited);
          }
          return true;
        };
    MemoryBudget.Lease lease = context.reserve(order.bytes());
    try (lease) {
      int before = least;
      failed = context.attempt(limit, proofs).isEmpty() && least == before ? work : 0;
      spent += SearchTree.work(limit.spent());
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
    SelfCheck.require(agreements[most] >= least, "a word lies beyond the proved upper bound");
    if (agreements[most] < reached) {
      reached = agreements[most];
      nearest = most;
      word = counts;
    }
  }
}
