package org.covrad.words.distance;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;

/**
 * The minimum distance of a code, or the distance of a word from it, as an interval that narrows.
 *
 * <p>Make one, ask for {@link #seconds} if there is another method to weigh it against, and call
 * {@link #solve} or {@link #isAtLeast}. After a cancelled or refused call the bounds still hold,
 * and a later call goes on from there. One thread at a time may work on it, and must hold no lease
 * of memory; any may read the bounds. The same calls with the same memory give the same word, on
 * any number of threads.
 */
public final class Distance {
  /** The seconds of one core that go into a light word before work is judged by its estimate. */
  public static final double BRIEF_SECONDS = 0.3;

  private final SystematicCode code;

  /** The word whose distance is sought, or null. */
  private final int[] word;

  private final Search search;

  /** No nonzero codeword is lighter than this. */
  private int separation = 1;

  Distance(
      SystematicCode code,
      int[] word,
      List<Isometry> automorphisms,
      Strategy strategy,
      Context context) {
    this.code = code;
    this.word = word;
    int[] syndrome = word == null ? null : code.syndrome(word);
    search = new Search(code, syndrome, automorphisms, strategy, context);
    if (word != null) {
      search.lightest.offer(word);
    }
  }

  /**
   * The least weight of a nonzero codeword.
   *
   * @param automorphisms any maps that are known to keep the code; they are not checked. For a
   *     binary code, those of length n + 1 must keep its extension by a last parity bit.
   * @throws IllegalArgumentException for the zero code
   */
  public static Distance minimum(
      SystematicCode code, List<Isometry> automorphisms, Context context) {
    if (code.k == 0) {
      throw new IllegalArgumentException("the zero code has no minimum distance");
    }
    return new Distance(code, null, automorphisms, Strategy.QUICKEST, context);
  }

  /** The distance from the code of a word of n field elements: the least weight in its coset. */
  public static Distance ofWord(SystematicCode code, int[] word, Context context) {
    return new Distance(code, word.clone(), List.of(), Strategy.QUICKEST, context);
  }

  /** The least weight in the coset with that syndrome under the code's own H = [I | A]. */
  public static Distance ofCoset(SystematicCode code, int[] syndrome, Context context) {
    int[] word = new int[code.n];
    for (int i = 0; i < code.r; i++) {
      word[code.checkPosition(i)] = syndrome[i];
    }
    return ofWord(code, word, context);
  }

  /** Takes a lower bound that the caller has proved. */
  public void raise(int bound) {
    search.raise(bound);
  }

  /** Takes a nonzero codeword, or a word of the coset, that may be light. */
  public void offer(int[] candidate) {
    search.lightest.offer(candidate);
  }

  /**
   * Takes a proved lower bound on the code's minimum distance. Beside a word of weight w, a coset
   * then has none below that less w.
   */
  public void knowMinimumDistance(int bound) {
    separation = bound;
  }

  /** The distance is proved to be at least this. */
  public int lower() {
    return search.lower();
  }

  /** The distance is at most this, the weight of {@link #lightestWord}. */
  public int upper() {
    return search.lightest.weight();
  }

  /** The lightest nonzero codeword so far, or the lightest word of the coset. */
  public int[] lightestWord() {
    return search.lightest.word().clone();
  }

  /** The codeword at distance {@link #upper} from the word. Not for the minimum distance. */
  public int[] nearestCodeword() {
    if (word == null) {
      throw new IllegalStateException("no word was given to be near to");
    }
    int[] error = search.lightest.word();
    int[] codeword = new int[code.n];
    Arrays.setAll(codeword, j -> code.field.subtract(word[j], error[j]));
    return codeword;
  }

  /**
   * One core's estimated seconds for {@link #solve}; they may be infinite. It first looks for a
   * light word, for a small share of that time and at most about {@code searchSeconds}.
   */
  public double seconds(double searchSeconds, Context context) {
    return secondsToSettle(Search.EXACT, searchSeconds, context);
  }

  /** The same for {@link #isAtLeast}. */
  public double secondsToSettle(int weight, double searchSeconds, Context context) {
    search.prepare(weight, searchSeconds, context);
    search.raise(separation - upper());
    return search.seconds(weight, context);
  }

  /** One core's estimated seconds for the work so far. */
  public double spentSeconds() {
    return search.spent();
  }

  /** Narrows the bounds as far as about that many seconds of one core allow. It never refuses. */
  public void narrow(double seconds, Context context) {
    search.prepare(Search.EXACT, seconds / 3, context);
    search.raiseWithin(seconds * 2 / 3, context.part(0));
  }

  /**
   * The distance.
   *
   * @throws Limits.Exceeded if that would take over a year
   */
  public int solve(Context context) {
    settle(Search.EXACT, context);
    return upper();
  }

  /**
   * Whether the distance is at least that weight. It stops as soon as that is settled.
   *
   * @throws Limits.Exceeded if that would take over a year
   */
  public boolean isAtLeast(int weight, Context context) {
    if (weight <= upper()) {
      settle(weight, context);
    }
    return lower() >= weight;
  }

  private void settle(int threshold, Context context) {
    double allowed = Limits.MAX_SECONDS * context.threads();
    if (secondsToSettle(threshold, BRIEF_SECONDS, context) > allowed) {
      narrow(3 * BRIEF_SECONDS, context);
      double seconds = search.seconds(threshold, context);
      if (seconds > allowed) {
        throw refusal(seconds / context.threads(), context);
      }
    }
    search.settle(threshold, true, context);
  }

  private Limits.Exceeded refusal(double seconds, Context context) {
    String what = word == null ? "the minimum distance" : "the distance of the word";
    String message =
        (what + " needs " + Limits.duration(seconds) + " with the ")
            + (Limits.bytes((double) context.memory()) + " of memory that is available")
            + ", and work of over a year is refused";
    return new Limits.Exceeded(message, 0, context.memory(), seconds);
  }

  /** What is proved, such as {@code 12 <= d <= 15}. */
  @Override
  public String toString() {
    return lower() + (word == null ? " <= d <= " : " <= distance <= ") + upper();
  }
}
