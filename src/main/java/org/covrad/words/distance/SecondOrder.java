package org.covrad.words.distance;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.runtime.Step;

/**
 * The distance of a Boolean function from the Reed-Muller code of order 2, after Fourquet and
 * Tavernier.
 *
 * <p>Step i chooses the linear form in the earlier variables that multiplies variable i. Each
 * subcube on the first i variables then sees a known quadratic part plus some affine one. So the
 * sum of the subcubes' largest Walsh coefficients bounds the correlation of every completion, and a
 * branch ends once that sum is too small. An instance searches one branch after another.
 */
public final class SecondOrder {
  /** The choices on this many variables make the tasks. */
  private static final int TASK_VARIABLES = 5;

  private final int[] word;
  private final int[] points;
  private final Divisibility weights;
  private final Lightest lightest;
  private final Context context;
  private final int n;
  private final int m;

  /** By the number of variables: the subcubes' spectra side by side, and the peak of each. */
  private final int[][] spectra;

  private final int[][] peaks;

  /** By the number of variables: how far the bound falls under each next form. */
  private final int[][] losses;

  private final int[] forms;
  private final int[] pairLosses;
  private final int[] lefts;
  private final int[] rights;

  /** The least correlation that is news. */
  private int wanted;

  private long nodes;

  private SecondOrder(
      int[] word, int[] points, Divisibility weights, Lightest lightest, Context context) {
    this.word = word;
    this.points = points;
    this.weights = weights;
    this.lightest = lightest;
    this.context = context;
    n = word.length;
    m = Integer.numberOfTrailingZeros(n);
    spectra = new int[m + 1][n];
    peaks = new int[m + 1][];
    losses = new int[m][];
    Arrays.setAll(peaks, i -> new int[n >> i]);
    Arrays.setAll(losses, i -> new int[1 << i]);
    forms = new int[m];
    pairLosses = new int[n / 2];
    lefts = new int[n];
    rights = new int[n];
    for (int j = 0; j < n; j++) {
      spectra[0][points[j]] = 1 - 2 * word[j];
    }
  }

  /** Whether the code has the parameters of such a code, in five to fifteen variables. */
  public static boolean mayServe(SystematicCode code) {
    int m = Integer.numberOfTrailingZeros(code.n);
    return code.field.q == 2
        && code.n == 1 << m
        && m >= 5
        && m <= 15
        && code.k == 1 + m * (m + 1) / 2;
  }

  /** The code has the right dimension, so it is the right one if it holds all the monomials. */
  static void require(SystematicCode code, int[] points) {
    boolean holds =
        mayServe(code)
            && IntStream.of(points).filter(x -> x >= 0 && x < code.n).distinct().count() == code.n;
    for (int monomial = 0; holds && monomial < code.n; monomial++) {
      if (Integer.bitCount(monomial) <= 2) {
        int variables = monomial;
        int[] values =
            IntStream.of(points).map(x -> (x & variables) == variables ? 1 : 0).toArray();
        holds = Lightest.weightOf(code.syndrome(values)) == 0;
      }
    }
    SelfCheck.require(holds, "a code was taken for a Reed-Muller code that is none");
  }

  private static double seconds(double nodes, int n) {
    return Step.LOOKUP.seconds(2 * nodes * n);
  }

  /**
   * The search for words lighter than the goal, in one step. It is priced by the branches of a
   * random function, whose peak on s points is about the square root of 1.5 s ln 2s.
   */
  static Proof plan(
      int[] word, int[] points, Divisibility weights, int goal, int enough, Lightest lightest) {
    int n = word.length;
    int variables = Math.min(TASK_VARIABLES, Integer.numberOfTrailingZeros(n) - 3);
    int tasks = 1 << (variables * (variables - 1) / 2);
    double nodes = tasks;
    for (int size = 1 << variables; size < n / 4; size *= 2) {
      if (n * Math.sqrt(1.5 * Math.log(4.0 * size) / (2 * size)) < 0.9 * (n - 2 * (goal - 1))) {
        break;
      }
      nodes *= size;
    }
    double seconds = seconds(nodes + tasks, n);
    ToIntFunction<Context> search =
        context -> {
          // A task knows the finds of earlier waves and its own, so threads change nothing.
          for (int from = 0, to = 1; from < tasks; from = to, to *= 2) {
            if (lightest.weight() <= enough) {
              return 0;
            }
            int first = from;
            int wanted = n - 2 * weights.below(Math.min(goal, lightest.weight()));
            LongAdder visited = new LongAdder();
            boolean shared = seconds * (to - from) / tasks >= Round.PARALLEL_SECONDS;
            Context wave =
                context
                    .part((double) (to - from) / tasks)
                    .withThreads(shared ? context.threads() : 1);
            wave.forEach(
                to - from,
                () -> {
                  SecondOrder tree = new SecondOrder(word, points, weights, lightest, wave);
                  return i -> visited.add(tree.search(variables, first + (int) i, wanted));
                });
            context.spend(seconds(visited.doubleValue(), n));
          }
          return goal;
        };
    return new Proof(seconds, seconds, search);
  }

  /** Searches a task, whose digits are the forms on the first variables, and counts its nodes. */
  private long search(int variables, int task, int least) {
    wanted = least;
    nodes = 0;
    int bound = 0;
    for (int i = 0, rest = task; i < variables; rest >>= i++) {
      bound = merge(i, rest & ((1 << i) - 1));
    }
    if (bound >= wanted) {
      descend(variables, bound);
    }
    return nodes;
  }

  /** Gets the spectra on i + 1 variables from their halves, and returns the sum of their peaks. */
  private int merge(int i, int form) {
    forms[i] = form;
    int[] halves = spectra[i];
    int[] wholes = spectra[i + 1];
    int size = 1 << i;
    int bound = 0;
    for (int start = 0; start < n; start += 2 * size) {
      int peak = 0;
      for (int u = start; u < start + size; u++) {
        int low = halves[u];
        int high = halves[u ^ form ^ size];
        wholes[u] = low + high;
        wholes[u + size] = low - high;
        peak = Math.max(peak, Math.abs(low) + Math.abs(high));
      }
      peaks[i + 1][start >> (i + 1)] = peak;
      bound += peak;
    }
    if ((++nodes & 0x3f) == 0) {
      context.checkCancelled();
    }
    return bound;
  }

  private void descend(int i, int bound) {
    if (i == m) {
      writeOut(bound);
    } else if (findLosses(i, bound - wanted)) {
      for (int form = 0; form < 1 << i; form++) {
        if (bound - losses[i][form] >= wanted) {
          descend(i + 1, merge(i, form));
        }
      }
    }
  }

  /**
   * A whole's peak is the largest sum of two coefficients of its halves whose places differ by the
   * form. Losses above the slack need not be exact, so only coefficients that near their own peaks
   * count. Says whether any form may be within the slack.
   */
  private boolean findLosses(int i, int slack) {
    int size = 1 << i;
    int[] loss = losses[i];
    Arrays.fill(loss, 0);
    int least = 0;
    for (int cube = 0; cube < n >> i && least <= slack; cube += 2) {
      int leftCount = nearPeak(i, cube, slack - least, lefts);
      int rightCount = nearPeak(i, cube + 1, slack - least, rights);
      Arrays.fill(pairLosses, 0, size, slack + 1);
      for (int a = 0; a < leftCount; a += 2) {
        for (int b = 0; b < rightCount; b += 2) {
          int form = lefts[a] ^ rights[b];
          pairLosses[form] = Math.min(pairLosses[form], lefts[a + 1] + rights[b + 1]);
        }
      }
      least = slack + 1;
      for (int form = 0; form < size; form++) {
        loss[form] += pairLosses[form];
        least = Math.min(least, loss[form]);
      }
    }
    return least <= slack;
  }

  /**
   * Lists the place and the loss of each coefficient near a subcube's peak, and returns their end.
   */
  private int nearPeak(int i, int cube, int slack, int[] list) {
    int[] spectrum = spectra[i];
    int peak = peaks[i][cube];
    int end = 0;
    for (int u = 0, start = cube << i; u < 1 << i; u++) {
      int loss = peak - Math.abs(spectrum[start + u]);
      list[end] = u;
      list[end + 1] = loss;
      end += (loss - slack - 1) >> 31 & 2;
    }
    return end;
  }

  /** Takes the quadratic form that has been chosen, with the affine part at its peak. */
  private void writeOut(int peak) {
    int linear = 0;
    while (Math.abs(spectra[m][linear]) < peak) {
      linear++;
    }
    int[] found = new int[n];
    for (int j = 0; j < n; j++) {
      int factor = linear;
      for (int i = 0; i < m; i++) {
        factor ^= forms[i] & -(points[j] >> i & 1);
      }
      found[j] = (word[j] ^ Integer.bitCount(factor & points[j]) ^ spectra[m][linear] >>> 31) & 1;
    }
    lightest.offer(found);
    wanted = n - 2 * weights.below((n - peak) / 2);
  }
}
