package org.covrad.cosets.farthest;

import java.util.Arrays;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * A backtrack search for a word that agrees with no codeword in more than a given number of
 * positions. If there is one, some path reaches the bottom. One thread at a time may use a tree.
 *
 * <p>Each level holds one choice. Work on a level leaves the levels above it as they are.
 */
abstract class SearchTree {
  /** The work that may be done before it is counted against the context's limits. */
  private static final long UNPAID_WORK = 1 << 13;

  /** The work so far, in entries of a table of limits. All this package counts in that unit. */
  long work;

  private long paid;

  /** One core's seconds for that much work. */
  static double seconds(double work) {
    return Step.WORD.seconds(2 * work);
  }

  /** The work that fits in that many seconds. */
  static double work(double seconds) {
    return seconds / seconds(1);
  }

  /** The number of levels. */
  abstract int depth();

  /** Lists the level's choices under those above it. Says false if it sees that none can do. */
  abstract boolean open(int level);

  /** Goes back to before the first choice of a level that is open. */
  abstract void rewind(int level);

  /** Moves to the level's next choice, if there is one. */
  abstract boolean advance(int level);

  /** About how many choices an open level has; at least their number. */
  abstract double choices(int level);

  /**
   * Prescribes the symbol of each point of the chain's first blocks, where no point is repeated.
   */
  abstract void fix(int blocks, int[] symbols);

  /** Whether the choices at all the levels make a word that is far enough. */
  abstract boolean isFar();

  /** That word: for each point, how many of its positions hold each symbol. */
  abstract int[][] word();

  /** Opens a level, where the one below the last holds the finished words. */
  final boolean enter(int level) {
    if (level == depth()) {
      return isFar();
    }
    boolean open = open(level);
    if (open) {
      rewind(level);
    }
    return open;
  }

  /**
   * Makes the choices of a path that is known to be open, each given by its number. The tree stands
   * at the end of the last path.
   */
  final void follow(int[] path, int[] last) {
    int common = Arrays.mismatch(path, last);
    for (int level = common; common >= 0 && level < path.length; level++) {
      rewind(level);
      for (int choice = 0; choice <= path[level]; choice++) {
        advance(level);
      }
      enter(level + 1);
    }
  }

  /** Searches all that lies below a level that was entered, and says whether it found a word. */
  final boolean search(int top, Context context) {
    int bottom = depth();
    for (int level = top; level < bottom; ) {
      if (work - paid > UNPAID_WORK) {
        pay(context);
      }
      if (!advance(level)) {
        if (level-- == top) {
          return false;
        }
      } else if (enter(level + 1)) {
        level++;
      }
    }
    return true;
  }

  /** Counts the work since the last call against the context's limits. */
  final void pay(Context context) {
    double unpaid = seconds((double) (work - paid));
    paid = work;
    context.spend(unpaid);
  }
}
