package org.covrad.cosets.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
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

/**
 * Coset leaders from the tables of a code's parts. Words are checked by the caller.
 *
 * <p>A syndrome is cut into shares: one for each part, and then one for each single row. A run of
 * words goes through one short loop after another, which Java compiles sooner than a long one.
 */
public final class Decoder {
  private static final int ENTRIES_PER_RUN = 1 << 14;

  private final SystematicCode code;
  private final Space space;
  private final DirectSum sum;
  private final List<WeightTable> tables;
  private final Descent[] parts;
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
    this.parts = new Descent[tables.size()];
    Arrays.setAll(parts, part -> new Descent(sum.parts.get(part), tables.get(part)));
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
    forEachRun(words, context, (shares, first) -> weigh(shares, distances, first));
    return distances;
  }

  private void weigh(long[][] shares, int[] distances, int first) {
    for (int s = 0; s < shares.length; s++) {
      for (int i = 0; i < shares[s].length; i++) {
        long share = shares[s][i];
        distances[first + i] += s < parts.length ? parts[s].weight(share) : Long.signum(share);
      }
    }
  }

  /** Puts a nearest codeword in the place of each word, and returns the batch. */
  public WordBatch decode(WordBatch words, Context context) {
    forEachRun(words, context, (shares, first) -> add(-1, shares, words, first, context));
    return words;
  }

  /** A lightest word in each word's coset. */
  public WordBatch leaders(WordBatch words, Context context) {
    WordBatch leaders = new WordBatch(code.field, words.count, code.n);
    forEachRun(words, context, (shares, first) -> add(1, shares, leaders, first, context));
    return leaders;
  }

  /** Adds the leaders of those syndromes, with that sign, to the words from the first on. */
  private void add(int sign, long[][] shares, WordBatch words, int first, Context context) {
    for (int s = 0; s < parts.length; s++) {
      parts[s].add(sign, shares[s], words, first, context);
    }
    for (int s = parts.length; s < shares.length; s++) {
      int j = code.checkPosition(sum.singles[s - parts.length]);
      for (int i = 0; i < shares[s].length; i++) {
        int entry = (int) shares[s][i];
        words.add(first + i, j, sign > 0 ? entry : code.field.negate(entry));
      }
    }
  }

  /** Gives the action each run's shares, by share and word, and the number of its first word. */
  private void forEachRun(WordBatch words, Context context, ObjIntConsumer<long[][]> action) {
    int run = Math.max(1, ENTRIES_PER_RUN / code.n);
    context.forEach(
        (words.count + run - 1L) / run,
        () ->
            task -> {
              int first = (int) task * run;
              action.accept(shares(words, first, Math.min(run, words.count - first)), first);
            });
  }

  private long[][] shares(WordBatch words, int first, int count) {
    long[] packed = map == null ? null : map.of(words, first, count);
    if (packed != null && parts.length + sum.singles.length == 1) {
      return new long[][] {packed};
    }
    long[][] shares = new long[parts.length + sum.singles.length][count];
    for (int i = 0; i < count; i++) {
      long own = packed == null ? 0 : packed[i];
      int[] rows = packed == null ? code.syndrome(words.word(first + i)) : null;
      IntUnaryOperator entry = row -> rows == null ? space.digit(own, row) : rows[row];
      for (int s = 0; s < shares.length; s++) {
        shares[s][i] =
            s < parts.length
                ? sum.packed(s, entry)
                : entry.applyAsInt(sum.singles[s - parts.length]);
      }
    }
    return shares;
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
    long[][] shares = new long[parts.length + sum.singles.length][1];
    for (int number = 0; number < count; number++) {
      context.checkCancelled();
      for (int s = 0, rest = number; s < shares.length; s++) {
        int options = s < parts.length ? choices.get(s).size() : code.field.q - 1;
        shares[s][0] = s < parts.length ? choices.get(s).get(rest % options) : 1 + rest % options;
        rest /= options;
      }
      add(1, shares, holes, number, context);
    }
    return holes;
  }
}
