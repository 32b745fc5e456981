package org.covrad.cosets.farthest;

import java.util.Arrays;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * A backtrack search for a word that agrees with no codeword in more than a given number of
 * positions. If there is one, some path reaches the bottom. One thread at a time may use a tree.
 *
 * <p>A path is the number of its choice at each depth. Depth 0 chooses one of the {@link
 * PrefixOrbits}, and depth i + 1 is level i of the subclass. Work on a level leaves the levels
 * above it as they are.
 */
abstract class SearchTree {
  /** The work that may be done before it is counted against the context's limits. */
  private static final long UNPAID_WORK = 1 << 13;

  final PrefixOrbits orbits;

  /** The depth of a finished word. */
  final int bottom;

  /** The symbol that the chosen orbit prescribes at each point, or -1. */
  int[] prescribed;

  /** The work so far, in entries of a table of limits. */
  long work;

  private long paid;
  private int orbit = -1;
  private int[] followed = {};

  SearchTree(PrefixOrbits orbits, int levels) {
    this.orbits = orbits;
    this.bottom = levels + 1;
  }

  /** One core's seconds for that much work. */
  static double seconds(double work) {
    return Step.WORD.seconds(2 * work);
  }

  /** Lists the level's choices under those above it. Says false if it sees that none can do. */
  abstract boolean open(int level);

  /** Goes back to before the first choice of a level that is open. */
  abstract void rewind(int level);

  /** Moves to the level's next choice, if there is one. */
  abstract boolean advance(int level);

  /** About how many choices an open level has; at least their number. */
  abstract double choices(int level);

  /** Whether the choices at all the levels make a word that is far enough. */
  abstract boolean isFar();

  /** That word: for each point, how many of its positions hold each symbol. */
  abstract int[][] word();

  /** At least the number of choices at an open depth. */
  final double width(int depth) {
    return depth == 0 ? orbits.representatives.length : choices(depth - 1);
  }

  /** Moves to the next choice at that depth, if there is one. */
  final boolean next(int depth) {
    return depth == 0 ? ++orbit < orbits.representatives.length : advance(depth - 1);
  }

  /** Opens what lies below the choice at that depth, and says whether it may hold a far word. */
  final boolean descend(int depth) {
    if (depth == 0) {
      prescribed = orbits.word(orbit);
    } else if (depth + 1 == bottom) {
      return isFar();
    }
    rewind(depth);
    return open(depth);
  }

  /** Makes the choices of a path that is known to be open, and stands before the next one. */
  final void follow(int[] path) {
    int common = Arrays.mismatch(path, followed);
    for (int depth = common < 0 ? path.length : common; depth < bottom; depth++) {
      if (depth == 0) {
        orbit = -1;
      } else {
        rewind(depth - 1);
      }
      if (depth == path.length) {
        break;
      }
      for (int choice = 0; choice <= path[depth]; choice++) {
        next(depth);
      }
      descend(depth);
    }
    followed = path;
  }

  /** The path with one more choice. */
  static int[] child(int[] path, int choice) {
    int[] longer = Arrays.copyOf(path, path.length + 1);
    longer[path.length] = choice;
    return longer;
  }

  /** Searches all that lies below an open path, and says whether it found a word. */
  final boolean search(int[] path, Context context) {
    follow(path);
    int depth = path.length;
    while (depth >= path.length && depth < bottom) {
      if (work - paid > UNPAID_WORK) {
        pay(context);
      }
      depth += !next(depth) ? -1 : descend(depth) ? 1 : 0;
    }
    return depth == bottom;
  }

  /** Counts the work since the last call against the context's limits. */
  final void pay(Context context) {
    double unpaid = seconds((double) (work - paid));
    paid = work;
    context.spend(unpaid);
  }
}
