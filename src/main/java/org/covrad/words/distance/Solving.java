package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.words.Binomials;

/**
 * Goes through a round by choosing where a sum vanishes and solving for its scalars, so the cost
 * does not grow with q. It needs no table.
 */
record Solving(double seconds) implements Round.Way {

  static Solving of(Shape shape, int terms, int limit) {
    int unknowns = terms - 1;
    int misses = Math.max(0, Math.min(limit, shape.width() - unknowns + 1));
    // The rows that are rewritten, over all the nodes of one support's tree.
    double rows =
        unknowns < 2
            ? terms
            : terms
                + Binomials.of(misses + unknowns, unknowns - 1)
                + Binomials.of(misses + unknowns + 1, unknowns - 1);
    double entries = shape.supports(unknowns, 0) * rows * (shape.width() / 2.0 + terms + 2);
    return new Solving(RoundCosts.START + RoundCosts.ENTRY * (entries + shape.field().q / 16.0));
  }

  @Override
  public void run(Round round, Context context) {
    round.run(round.terms, 1, 0, seconds, () -> new Supports(round), context);
  }

  private static final class Supports extends Walker {
    private final GaloisField field;
    private final int width;

    /**
     * With u unknowns left, the sum is {@code systems[u][0]} plus any multiples of the u rows after
     * it. Each row ends with the scalars that make it up.
     */
    private final char[][][] systems;

    private final int[] votes;
    private final int[] ballots;

    Supports(Round round) {
      super(round);
      field = round.summands.field;
      width = round.summands.rows[0].length;
      systems = new char[round.terms][][];
      for (int unknowns = 0; unknowns < round.terms; unknowns++) {
        systems[unknowns] = new char[unknowns + 1][width + round.terms];
      }
      votes = new int[round.terms > 1 ? field.q : 0];
      ballots = new int[width];
    }

    @Override
    void walk(int term) {
      if (term < chosen.length) {
        for (int row = chosen.length - 1 - term; row < chosen[term - 1] && limit >= 0; row++) {
          chosen[term] = row;
          walk(term + 1);
        }
        return;
      }
      char[][] system = systems[term - 1];
      for (int i = 0; i < term; i++) {
        System.arraycopy(round.summands.rows[chosen[i]], 0, system[i], 0, width);
        Arrays.fill(system[i], width, width + term, (char) 0);
        system[i][width + i] = 1;
      }
      solve(term - 1, 0, 0);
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
        reportAll(system[0], system, round.each == null ? 0 : unknowns);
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
      int cast = 0;
      int most = 0;
      int winner = 0;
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
          winner = ratio;
        }
      }
      if (round.each != null && misses <= limit) {
        reportAll(sum, systems[1], 1);
      } else if (round.each == null && misses - most <= limit) {
        report(sum, field.negate(winner), row);
      }
      while (cast > 0) {
        int ratio = ballots[--cast];
        if (round.each != null && misses > limit && misses - votes[ratio] <= limit) {
          report(sum, field.negate(ratio), row);
        }
        votes[ratio] = 0;
      }
    }

    /** Reports the sum plus all multiples of the rows of that many unknowns. */
    private void reportAll(char[] sum, char[][] system, int unknowns) {
      if (unknowns == 0) {
        report(sum, 0, sum);
      }
      for (int factor = 0; unknowns > 0 && factor < field.q && limit >= 0; factor++) {
        char[] next = sum.clone();
        field.addMultiple(next, factor, system[unknowns]);
        reportAll(next, system, unknowns - 1);
      }
    }

    private void report(char[] sum, int factor, char[] row) {
      for (int i = 0; i < scalars.length; i++) {
        scalars[i] = field.add(sum[width + i], field.multiply(factor, row[width + i]));
      }
      found();
    }
  }
}
