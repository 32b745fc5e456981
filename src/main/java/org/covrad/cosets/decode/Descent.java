package org.covrad.cosets.decode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.cosets.Part;
import org.covrad.cosets.WeightTable;

/** Finds a leader of a coset of one part, from the table of the weights. */
final class Descent {
  /** Past this many multiples of a column, the last two errors are located rather than tried. */
  private static final int FEW_MULTIPLES = 8;

  /** The leaders of the lightest cosets are remembered, up to this many. */
  private static final int MEMORY_BITS = 18;

  /** Up to this many multiples of the columns are kept. */
  private static final int MAX_MULTIPLES = 1 << 16;

  /** This many looks at the table take about as long as making a filter. */
  private static final int TRIES_FOR_FILTER = 1 << 19;

  /** A nonzero entry of a leader, negated, and the rest of it. Null stands for the zero word. */
  private record Leader(long syndrome, int position, int minus, Leader rest) {}

  private final Part part;
  private final Space space;
  private final GaloisField field;
  private final WeightTable table;
  private final long[] columns;

  /**
   * Threads share it without a lock: a leader is immutable and depends on its syndrome alone, so a
   * lost write only costs time.
   */
  private final Leader[] known;

  /** Whether each coset has a slot of its own. */
  private final boolean knowsAll;

  private final int heaviestKnown;

  /** If each coset has a slot: its weight, or 0 until that is first needed. */
  private final byte[] weights;

  /** Those of each column in turn; none if they are too many. */
  private final long[] multiples;

  /** By weight; none until the table has been tried often. The count need not be exact. */
  private volatile LightCosets[] light = {};

  private long tries;

  Descent(Part part, WeightTable table) {
    this.part = part;
    this.space = part.space;
    this.field = space.field;
    this.table = table;
    this.columns = part.allColumns();
    this.known = new Leader[(int) Math.min(space.size(part.r), 1 << MEMORY_BITS)];
    this.knowsAll = known.length == space.size(part.r);
    this.weights = new byte[knowsAll ? known.length : 0];
    long all = columns.length * (field.q - 1L);
    this.multiples = new long[all <= MAX_MULTIPLES ? (int) all : 0];
    Arrays.setAll(multiples, t -> space.scale(t % (field.q - 1) + 1, columns[t / (field.q - 1)]));
    long[] counts = table.tally().counts();
    int weight = 0;
    for (long room = known.length; weight < counts.length && room >= counts[weight]; weight++) {
      room -= counts[weight];
    }
    this.heaviestKnown = weight - 1;
  }

  int weight(long syndrome) {
    if (!knowsAll) {
      return table.weight(syndrome);
    }
    int weight = weights[(int) syndrome];
    if (weight == 0) {
      weight = table.weight(syndrome);
      weights[(int) syndrome] = (byte) weight;
    }
    return weight;
  }

  /** Adds the leaders of those cosets, with that sign, to the words from the first on. */
  void add(int sign, long[] syndromes, WordBatch words, int first, Context context) {
    for (int i = 0; i < syndromes.length; i++) {
      Leader leader = knowsAll ? known[(int) syndromes[i]] : null;
      leader = leader != null ? leader : leader(syndromes[i], context);
      for (; leader != null; leader = leader.rest) {
        words.add(first + i, leader.position, sign < 0 ? leader.minus : field.negate(leader.minus));
      }
    }
  }

  /** The launchers keep both methods of this name out of the loop above, which so compiles soon. */
  private Leader leader(long syndrome, Context context) {
    return leader(syndrome, weight(syndrome), 0, context);
  }

  /**
   * Takes off a column multiple that lowers the weight. A column that is in no leader of a coset is
   * in none of the cosets below it either, so those before {@code from} need no second look.
   */
  private Leader leader(long syndrome, int weight, int from, Context context) {
    if (weight == 0) {
      SelfCheck.require(syndrome == 0, "a leader from a table has the wrong syndrome");
      return null;
    }
    int slot = knowsAll ? (int) syndrome : LightCosets.hash(syndrome, MEMORY_BITS);
    Leader found = weight <= heaviestKnown ? known[slot] : null;
    if (found != null && found.syndrome == syndrome) {
      return found;
    }
    boolean located = weight <= 2 && field.q - 1 > FEW_MULTIPLES;
    Multiple taken =
        !located
            ? tried(syndrome, weight, from, context)
            : weight == 2 ? oneOfTwo(syndrome, from) : last(syndrome, from);
    long next = space.add(syndrome, space.scale(taken.factor, columns[taken.column]));
    // Of two located columns the later is taken, so the other is sought from where they began.
    Leader rest = leader(next, weight - 1, located ? from : taken.column + 1, context);
    found = new Leader(syndrome, part.positions[taken.column], taken.factor, rest);
    if (weight <= heaviestKnown) {
      known[slot] = found;
    }
    return found;
  }

  /** What lowers the weight when it is added. */
  private record Multiple(int column, int factor) {}

  private Multiple tried(long syndrome, int weight, int from, Context context) {
    int perColumn = field.q - 1;
    LightCosets[] filters = light;
    LightCosets filter = weight <= filters.length ? filters[weight - 1] : null;
    int start = weight < filters.length ? Math.max(from, filters[weight].start(syndrome)) : from;
    for (int j = start; multiples.length == 0; j++) {
      context.checkCancelled();
      for (int factor = 1; factor < field.q; factor++) {
        if (weight(space.add(syndrome, space.scale(factor, columns[j]))) < weight) {
          return new Multiple(j, factor);
        }
      }
    }
    int t = start * perColumn;
    for (; ; t++) {
      long next = space.add(syndrome, multiples[t]);
      if ((filter == null || filter.mayHold(next)) && weight(next) < weight) {
        break;
      }
    }
    if (filters.length == 0 && !knowsAll && (tries += t - from * perColumn) > TRIES_FOR_FILTER) {
      tries = Long.MIN_VALUE;
      light = LightCosets.of(space, multiples, table.tally().maximum());
    }
    return new Multiple(t / perColumn, t % perColumn + 1);
  }

  private Multiple last(long syndrome, int from) {
    long point = space.normal(syndrome);
    int j = from;
    while (space.normal(columns[j]) != point) {
      j++;
    }
    return new Multiple(j, field.negate(ratio(syndrome, columns[j])));
  }

  /** Two columns combine to the syndrome just if they are proportional modulo it. */
  private Multiple oneOfTwo(long syndrome, int from) {
    Map<Long, Integer> seen = new HashMap<>();
    for (int j = from; ; j++) {
      Integer other = seen.putIfAbsent(space.normal(modulo(columns[j], syndrome)), j);
      if (other != null) {
        int factor = ratio(modulo(syndrome, columns[other]), modulo(columns[j], columns[other]));
        return new Multiple(j, field.negate(factor));
      }
    }
  }

  /** The vector less the multiple of the other that clears the other's leading digit. */
  private long modulo(long vector, long other) {
    return space.add(vector, space.scale(field.negate(ratio(vector, other)), other));
  }

  /** The vector's digit where the other leads, over the other's. */
  private int ratio(long vector, long other) {
    return field.divide(space.digit(vector, space.lead(other)), space.leadingDigit(other));
  }
}
