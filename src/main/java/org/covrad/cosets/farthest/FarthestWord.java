package org.covrad.cosets.farthest;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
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
 * <p>All seconds are one core's, and counted, so the same calls give the same interval on any
 * machine. One thread at a time may work on it, and must hold no lease of memory.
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
  final int length;
  int upper;

  /** The seconds so far. */
  double spent;

  private final Positions positions;
  private final SearchOrder order;
  private int lower = -1;
  private int[][] word;
  private int nearest;
  private int walks;

  /** No search from above has ended within this time since the upper bound last fell. */
  private double failed;

  FarthestWord(Positions positions, int length, Context context) {
    this.positions = positions;
    this.length = length;
    code = positions.code;
    order = SearchOrder.of(code, 0, code.dimension() >= BITS_FROM, context);
    upper = length - order.later()[0];
    offer(code.balancedWord(new SplittableRandom(1)), context);
    spent = setUpSeconds(code.field.q, code.points(), code.dimension());
  }

  /** The time for {@link #of} and a first search; infinite if no such code is taken. */
  public static double setUpSeconds(int q, int n, int k) {
    if (k == 0 || n >= MAX_LENGTH || Math.pow(q, k) > MAX_WORDS) {
      return Double.POSITIVE_INFINITY;
    }
    double points = Math.min(n, Space.points(q, k));
    double each = q == 2 ? 10 * k + 2 * points : points * (6 + 2 * Math.min(points, q));
    return SearchTree.seconds(Math.pow(q, k) * each) + Step.CALL.seconds((double) n * k);
  }

  /** Empty if the code has too many words, for the limits here or for the context's memory. */
  public static Optional<FarthestWord> of(SystematicCode code, Context context) {
    if (Double.isInfinite(setUpSeconds(code.field.q, code.n, code.k))) {
      return Optional.empty();
    }
    char[][] rows = new char[code.k][];
    Arrays.setAll(rows, code.dual()::checkRow);
    int[] ones = new int[code.n];
    Arrays.fill(ones, 1);
    Positions positions = new Positions(new Multiset(code.field, rows, ones));
    long size = positions.code.size();
    return size * positions.code.points() > MAX_ENTRIES || 16 * size > context.memory()
        ? Optional.empty()
        : Optional.of(new FarthestWord(positions, code.n, context));
  }

  /** The distance of {@link #leader} from the code. */
  public int lower() {
    return lower;
  }

  /** No word is farther than this. */
  public int upper() {
    return upper;
  }

  /** The farthest word so far, less a nearest codeword. */
  public int[] leader() {
    return positions.difference(word, code.codeword(nearest));
  }

  /** Looks for a farther word for about that long, or until one is at the goal's distance. */
  public void raise(double seconds, int goal, Context context) {
    int enough = Math.min(goal, upper);
    int[][] found =
        lower < enough ? Tabu.search(code, length - enough, seconds, ++walks, context) : null;
    if (found != null) {
      offer(found, context);
      spent += seconds;
    }
  }

  /** Lowers the upper bound one by one, until a word meets it or that time has gone. */
  public void refute(double seconds, Context context) {
    if (lower == upper || seconds <= failed || order.bytes() > context.memory()) {
      return;
    }
    Limit limit = Limit.counted(seconds);
    try (MemoryBudget.Lease unused = context.reserve(order.bytes())) {
      int before = upper;
      failed = context.attempt(limit, this::settle).isEmpty() && upper == before ? seconds : 0;
      spent += limit.spent();
    }
  }

  private int settle(Context context) {
    while (lower < upper) {
      SearchTree tree = order.tree(length - upper, context);
      conclude(upper, tree.search(new int[0], context) ? tree.word() : null, context);
      tree.pay(context);
    }
    return upper;
  }

  /** Takes the end of an exhaustive search for a word at that distance: the word, or null. */
  void conclude(int distance, int[][] found, Context context) {
    if (found == null) {
      upper = distance - 1;
    } else {
      offer(found, context);
      SelfCheck.require(lower >= distance, "the search found a word that is too near");
    }
  }

  /** Keeps a word if it is the farthest so far. Its distance is found here, whoever gave it. */
  private void offer(int[][] counts, Context context) {
    int[] agreements = code.agreements(counts, context);
    int most = 0;
    for (int c = 1; c < agreements.length; c++) {
      most = agreements[c] > agreements[most] ? c : most;
    }
    int distance = length - agreements[most];
    SelfCheck.require(distance <= upper, "a word lies beyond the proved upper bound");
    if (distance > lower) {
      lower = distance;
      nearest = most;
      word = counts;
    }
  }
}
