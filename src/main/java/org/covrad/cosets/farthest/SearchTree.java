package org.covrad.cosets.farthest;

import java.util.Arrays;
import org.covrad.core.runtime.Context;

/**
 * A backtrack search for a word that agrees with no codeword in more than a given number of
 * positions. If there is one, some path reaches the bottom. One thread at a time may use a tree.
 *
 * <p>Each level holds one choice. Work on a level leaves the levels above it as they are.
 */
abstract class SearchTree {
  /** The work between two checks for cancelling. */
  private static final long CHECK_WORK = 1 << 20;

  /** How a search ended. */
  enum Outcome {
    FOUND,
    NONE,
    UNFINISHED
  }

  /** The work so far, in the units of {@link FarthestCosts}. */
  long work;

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

  /** Searches all that lies below a level that was entered, until the work passes the limit. */
  final Outcome search(int top, long limit, Context context) {
    int bottom = depth();
    long due = Math.min(limit, work + CHECK_WORK);
    for (int level = top; level < bottom; ) {
      if (work > due) {
        context.checkCancelled();
        if (work > limit) {
          return Outcome.UNFINISHED;
        }
        due = Math.min(limit, work + CHECK_WORK);
      }
      if (!advance(level)) {
        if (level-- == top) {
          return Outcome.NONE;
        }
      } else if (enter(level + 1)) {
        level++;
      }
    }
    return Outcome.FOUND;
  }
}
