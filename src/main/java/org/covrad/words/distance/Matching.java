package org.covrad.words.distance;

import java.util.Arrays;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.Orbits;

/**
 * The proof for high rates and small distances. A word of weight w is w columns of H that add up to
 * the syndrome, so a round looks up the sums of half of them in a table of the sums of the others.
 *
 * <p>The columns stand orbit by orbit. Some image of any word has its last column at the end of an
 * orbit, so only those columns lead.
 */
final class Matching implements Proof {
  private final SystematicCode code;
  private final int[] syndrome;
  private final Orbits orbits;
  private final Divisibility weights;
  private final Lightest lightest;
  private final Shape shape;

  /** The syndrome is null for the code itself. */
  Matching(
      SystematicCode code, int[] syndrome, Orbits orbits, Divisibility weights, Lightest lightest) {
    this.code = code;
    this.syndrome = syndrome;
    this.orbits = orbits;
    this.weights = weights;
    this.lightest = lightest;
    shape =
        syndrome == null
            ? new Shape(code.field, code.n, code.r, orbits.count())
            : new Shape(code.field, code.n + 1, code.r, 1);
  }

  @Override
  public Plan plan(int lower, int goal, int enough, long memory) {
    Listing first = listing(lower, memory);
    double seconds = 0;
    for (int weight = lower;
        weight < goal && seconds < Double.POSITIVE_INFINITY;
        weight = weights.atLeast(weight + 1)) {
      seconds += listing(weight, memory).seconds() + RoundCosts.PACK * code.n * code.r;
    }
    return new Plan(
        seconds,
        first.seconds(),
        context -> {
          first.run(new Round(columns(context), lower, lower + 1, lower, lightest), context);
          return lower + 1;
        });
  }

  private Listing listing(int weight, long memory) {
    long columns = shape.rows() * (2L * code.r + 32);
    return Listing.of(shape, weight + shape.rows() - code.n, 0, true, memory - columns);
  }

  private Summands columns(Context context) {
    char[][] byPosition = new char[code.n][code.r];
    char[][] rows = new char[shape.rows()][];
    for (int i = 0; i < code.r; i++) {
      context.checkCancelled();
      byPosition[code.checkPosition(i)][i] = 1;
      for (int j = 0; j < code.k; j++) {
        byPosition[code.informationPosition(j)][i] = (char) code.entry(i, j);
      }
    }
    int[] positions = orbits.members();
    Arrays.setAll(rows, j -> j < code.n ? byPosition[positions[j]] : new char[code.r]);
    int[] leads = new int[shape.leads()];
    if (syndrome == null) {
      for (int orbit = 0, end = -1; orbit < leads.length; orbit++) {
        end += orbits.size(positions[end + 1]);
        leads[orbit] = end;
      }
    } else {
      leads[0] = code.n;
      for (int i = 0; i < code.r; i++) {
        rows[code.n][i] = (char) code.field.negate(syndrome[i]);
      }
    }
    return new Summands(code.field, rows, leads, positions, new int[0]);
  }
}
