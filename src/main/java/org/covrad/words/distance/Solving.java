package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;

/**
 * Goes through a round by choosing where a sum vanishes and solving for its scalars, so the cost
 * does not grow with q. It needs no table.
 */
record Solving(double seconds) implements Round.Way {

  static Solving of(InformationSet set, int weight, int limit) {
    int unknowns = weight - set.leastWeight();
    int misses = Math.max(0, Math.min(limit, set.r - unknowns + 1));
    // The rows that are rewritten, over all the nodes of one support's tree.
    double rows = unknowns + 1;
    if (unknowns > 1) {
      rows += Binomials.of(misses + unknowns, unknowns - 1);
      rows += Binomials.of(misses + unknowns + 1, unknowns - 1);
    }
    double entries = Binomials.of(set.k, weight) * rows * (set.r + 2.0 * weight + 4);
    return new Solving(
        Round.START_SECONDS
            + Step.LOOKUP.seconds(entries + (double) set.k * set.r + set.field.q / 8.0));
  }

  @Override
  public void run(Round round, Context context) {
    char[][] rows = new char[round.set.k + 1][];
    Arrays.setAll(rows, i -> round.set.lanes.unpack(round.set.row(i), round.set.r));
    Walker.pass(0, seconds, () -> new Supports(round, rows), context);
  }

  private static final class Supports extends Walker {
    private final GaloisField field;
    private final char[][] rows;
    private final int width;

    /**
     * With u unknowns left, the sum is {@code systems[u][0]} plus any multiples of the u rows after
     * it. Each row ends with the scalars that make it up.
     */
    private final char[][][] systems;

    private final int[] votes;
    private final int[] ballots;

    Supports(Round round, char[][] rows) {
      super(round, round.weight, 1);
      this.rows = rows;
      field = set.field;
      width = set.r;
      systems = new char[round.weight + 1 - set.leastWeight()][][];
      Arrays.setAll(systems, unknowns -> new char[unknowns + 1][width + round.weight]);
      votes = new int[systems.length > 1 ? field.q : 0];
      ballots = new int[width + 1];
    }

    /** The sum begins with the coset's row, or else with the first chosen one. */
    @Override
    void finish(int from) {
      char[][] system = systems[systems.length - 1];
      for (int i = 0, term = chosen.length - system.length; i < system.length; i++, term++) {
        System.arraycopy(rows[term < 0 ? set.k : chosen[term]], 0, system[i], 0, width);
        for (int j = 0; j < chosen.length; j++) {
          system[i][width + j] = (char) (j == term ? 1 : 0);
        }
      }
      solve(system.length - 1, 0, 0);
    }

    /** Before column {@code from}, at most {@code missed} entries are nonzero. */
    private void solve(int unknowns, int from, int missed) {
      char[][] system = systems[unknowns];
      worked(4L * (unknowns + 1) * system[0].length);
      if (unknowns == 1) {
        vote(system[0], system[1], from, missed);
        return;
      }
      int misses = missed;
      for (int column = from; column < width && misses <= limit; column++) {
        int pivot = unknowns;
        while (pivot > 0 && system[pivot][column] == 0) {
          pivot--;
        }
        if (pivot > 0) {
          eliminate(system, pivot, column, systems[unknowns - 1]);
          solve(unknowns - 1, column + 1, misses);
        }
        misses += pivot > 0 || system[0][column] != 0 ? 1 : 0;
      }
      if (misses <= limit) {
        reportAll(system[0], system, round.enough == Round.ALL ? unknowns : 0, misses);
      }
    }

    /** Spends one unknown on making the sum vanish in a column. */
    private void eliminate(char[][] system, int pivot, int column, char[][] smaller) {
      char[] source = system[pivot];
      int scale = field.negate(field.inverse(source[column]));
      for (int i = 0; i < smaller.length; i++) {
        char[] row = system[i < pivot ? i : i + 1];
        char[] target = smaller[i];
        int factor = field.multiply(scale, row[column]);
        for (int j = column + 1; j < row.length; j++) {
          target[j] = (char) field.add(row[j], field.multiply(factor, source[j]));
        }
      }
    }

    /** Each column votes for the multiple of the last row that cancels it. */
    private void vote(char[] sum, char[] row, int from, int missed) {
      int misses = missed;
      // The first ballot is always for 0, which serves if no column votes.
      int cast = 1;
      int most = 0;
      for (int column = from; column < width && misses - most <= limit; column++) {
        if (row[column] == 0) {
          misses += sum[column] == 0 ? 0 : 1;
          continue;
        }
        int ratio = field.multiply(sum[column], field.inverse(row[column]));
        ballots[cast++] = ratio;
        misses++;
        if (++votes[ratio] > most) {
          most++;
        }
      }
      boolean all = round.enough == Round.ALL && misses <= limit;
      for (int i = 0; misses - most <= limit && i < (all ? field.q : cast); i++) {
        int ratio = all ? i : ballots[i];
        if (misses - votes[ratio] <= limit) {
          report(sum, field.negate(ratio), row, misses - votes[ratio]);
        }
        votes[ratio] = 0;
      }
      while (cast > 1) {
        votes[ballots[--cast]] = 0;
      }
    }

    /** Reports the sum plus all multiples of the rows of that many unknowns. */
    private void reportAll(char[] sum, char[][] system, int unknowns, int misses) {
      if (unknowns == 0) {
        report(sum, 0, sum, misses);
      }
      for (int factor = 0; unknowns > 0 && factor < field.q && limit >= 0; factor++) {
        char[] next = sum.clone();
        field.addMultiple(next, factor, system[unknowns]);
        reportAll(next, system, unknowns - 1, misses);
      }
    }

    /**
     * A sum is also met on paths that count one of its zeros as a miss, and on larger supports. It
     * has its full weight on just one path, so a listing takes it there.
     */
    private void report(char[] sum, int factor, char[] row, int misses) {
      int[] solution = new int[round.weight];
      Arrays.setAll(
          solution, i -> field.add(sum[width + i], field.multiply(factor, row[width + i])));
      int[] word = word(solution);
      if (round.enough != Round.ALL || Lightest.weightOf(word) == round.weight + misses) {
        found(word);
      }
    }
  }
}
