package org.covrad.cosets.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.LeaderCounts;
import org.covrad.cosets.WeightTable;

/** Coset leaders from the tables of a code's parts. Words are checked by the caller. */
public final class Decoder {
  private static final int ENTRIES_PER_TASK = 1 << 14;

  private final SystematicCode code;
  private final Space space;
  private final DirectSum sum;
  private final List<WeightTable> tables;
  private final Descent[] descents;
  private final MemoryBudget.Lease lease;

  /** Null if the code is too large for one. */
  private final SyndromeMap map;

  public Decoder(
      SystematicCode code, DirectSum sum, List<WeightTable> tables, MemoryBudget.Lease lease) {
    this.code = code;
    this.sum = sum;
    this.tables = tables;
    this.lease = lease;
    this.space = new Space(code.field);
    this.map = SyndromeMap.fits(code, space) ? new SyndromeMap(code, space) : null;
    this.descents = new Descent[tables.size()];
    Arrays.setAll(descents, part -> new Descent(sum.parts.get(part), tables.get(part)));
  }

  /** The tables' share of the memory budget. */
  public MemoryBudget.Lease lease() {
    return lease;
  }

  public int radius() {
    return sum.singles.length + tables.stream().mapToInt(table -> table.tally().maximum()).sum();
  }

  public List<BigInteger> distribution(Context context) {
    List<Tally> tallies = tables.stream().map(WeightTable::tally).toList();
    return LeaderCounts.of(code.field.q, sum, tallies, context);
  }

  /** The weight of each word's coset. */
  public int[] distances(WordBatch words, Context context) {
    int[] distances = new int[words.count];
    forEach(
        words,
        context,
        (i, shares) -> {
          for (int part = 0; part < shares.length; part++) {
            distances[i] +=
                part < descents.length
                    ? descents[part].weight(shares[part])
                    : Long.signum(shares[part]);
          }
        });
    return distances;
  }

  /** Puts a nearest codeword in the place of each word, and returns the batch. */
  public WordBatch decode(WordBatch words, Context context) {
    forEach(words, context, (i, shares) -> correct(shares, words, i, context));
    return words;
  }

  /** A lightest word in each word's coset. */
  public WordBatch leaders(WordBatch words, Context context) {
    WordBatch leaders = new WordBatch(code.field, words.count, code.n);
    forEach(words, context, (i, shares) -> write(shares, leaders, i, context));
    return leaders;
  }

  /** Subtracts a leader from word i. */
  private void correct(long[] shares, WordBatch words, int i, Context context) {
    for (int part = 0; part < descents.length; part++) {
      Descent.Leader leader = descents[part].leader(shares[part], context);
      for (; leader != null; leader = leader.rest()) {
        int j = leader.position();
        words.set(i, j, code.field.add(words.get(i, j), leader.correction()));
      }
    }
    for (int s = 0; s < sum.singles.length; s++) {
      int j = code.checkPosition(sum.singles[s]);
      words.set(i, j, code.field.subtract(words.get(i, j), (int) shares[descents.length + s]));
    }
  }

  /** Writes a leader in the place of word i, which is zero. */
  private void write(long[] shares, WordBatch words, int i, Context context) {
    correct(shares, words, i, context);
    for (int j = 0; code.field.p > 2 && j < code.n; j++) {
      words.set(i, j, code.field.negate(words.get(i, j)));
    }
  }

  /** Takes a word's syndrome: the share of each part, and then the entry of each single row. */
  private interface Action {
    void accept(int word, long[] shares);
  }

  private void forEach(WordBatch words, Context context, Action action) {
    int step = Math.max(1, ENTRIES_PER_TASK / code.n);
    context.forEach(
        (words.count + step - 1L) / step,
        () ->
            task -> {
              long[] shares = new long[descents.length + sum.singles.length];
              int first = (int) task * step;
              for (int i = first, end = first + Math.min(step, words.count - first); i < end; i++) {
                share(words, i, shares);
                action.accept(i, shares);
              }
            });
  }

  private void share(WordBatch words, int i, long[] shares) {
    if (map == null) {
      int[] syndrome = code.syndrome(words.word(i));
      share(row -> syndrome[row], shares);
    } else if (shares.length == 1) {
      shares[0] = map.of(words, i);
    } else {
      long syndrome = map.of(words, i);
      share(row -> space.digit(syndrome, row), shares);
    }
  }

  private void share(IntUnaryOperator syndrome, long[] shares) {
    for (int s = 0; s < shares.length; s++) {
      shares[s] =
          s < descents.length
              ? sum.packed(s, syndrome)
              : syndrome.applyAsInt(sum.singles[s - descents.length]);
    }
  }

  /** Leaders of up to {@code limit} cosets of weight R: each is deepest in every part. */
  public WordBatch deepHoles(int limit, Context context) {
    double all = Math.pow(code.field.q - 1, sum.singles.length);
    for (WeightTable table : tables) {
      all *= (double) table.tally().counts()[table.tally().maximum()];
    }
    int count = (int) Math.min(limit, all);
    Limits.requireHeap("a list of " + count + " deep holes", count * (6.0 * code.n + 48));
    List<List<Long>> choices = new ArrayList<>();
    for (WeightTable table : tables) {
      List<Long> found = new ArrayList<>();
      table.forEachDeepest(syndrome -> found.add(syndrome) && found.size() < count, context);
      choices.add(found);
    }
    WordBatch holes = new WordBatch(code.field, count, code.n);
    long[] shares = new long[descents.length + sum.singles.length];
    for (int number = 0; number < count; number++) {
      context.checkCancelled();
      for (int s = 0, rest = number; s < shares.length; s++) {
        int options = s < descents.length ? choices.get(s).size() : code.field.q - 1;
        shares[s] = s < descents.length ? choices.get(s).get(rest % options) : 1 + rest % options;
        rest /= options;
      }
      write(shares, holes, number, context);
    }
    return holes;
  }
}
