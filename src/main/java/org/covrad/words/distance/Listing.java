package org.covrad.words.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.words.Buckets;
import org.covrad.words.Combinations;
import org.covrad.words.InformationSet;

/**
 * Goes through a round with every choice of scalars. The last few terms of each sum, its tail, come
 * from a table.
 *
 * <p>Cut the other columns into more blocks than a word may have nonzero entries there. Then every
 * word vanishes on some block, so one pass for each block need only compare the heads and tails
 * that agree on it. With one block, this is meeting in the middle.
 *
 * @param tailTerms the terms of a tail
 * @param blocks the number of blocks, or 0 to compare every head with every tail
 * @param bytes the memory of the tables
 */
record Listing(int tailTerms, int blocks, double bytes, double seconds) implements Round.Way {
  /** The longs of a table that stays in the cache. */
  private static final double CACHED_LONGS = 1 << 20;

  /** Passes that are shorter than this are best taken whole, each by one thread. */
  private static final double BRIEF_SECONDS = 0.03;

  /** A pass of a year has fewer tasks than this. */
  private static final long PASS_TASKS = 1L << 44;

  /** The quickest listing that fits the memory. */
  static Listing of(InformationSet set, int weight, int limit, long memory) {
    int q = set.field.q;
    int longs = set.longs;
    double multiples = set.k * (q - 1.0);
    double start = Round.START_SECONDS + 2 * multiples * longs * set.lanes.multiplySeconds();
    double pairs = Round.beginnings(set, weight, weight, q - 1) * Buckets.pairSeconds(set, limit);
    double blockValues = Math.pow(q, (double) set.r / (limit + 1));
    Listing best = new Listing(0, 0, 0, Double.POSITIVE_INFINITY);
    for (int t = 0; t <= weight - set.leastWeight(); t++) {
      double tails = Combinations.size(q, set.k - weight + t, t, false);
      double bytes = (tails + multiples) * (16 * longs + 34);
      if (bytes > memory || tails + multiples > Combinations.MAX_SIZE) {
        break;
      }
      double buckets = Math.min(blockValues, tails);
      double heads = Round.beginnings(set, weight, weight - t, q - 1);
      double filling = start + Step.LOOKUP.seconds(tails * (8 + longs));
      double pass = Step.LOOKUP.seconds(tails * (4 + 2 * longs) + heads * (20 + longs));
      double plain = filling + pass + (tails * longs < CACHED_LONGS ? pairs : 2 * pairs);
      pass += Round.START_SECONDS + Step.CALL.seconds(heads) + 2 * pairs / buckets;
      pass += tails * longs < CACHED_LONGS ? 0 : Step.MISS.seconds(8 * heads);
      pass += 8 * buckets < CACHED_LONGS ? 0 : Step.MISS.seconds(12 * tails);
      double hashed = filling + (limit + 1) * pass;
      if (Math.min(plain, hashed) < best.seconds) {
        best = new Listing(t, hashed < plain ? limit + 1 : 0, bytes, Math.min(plain, hashed));
      }
    }
    return best;
  }

  @Override
  public void run(Round round, Context context) {
    InformationSet set = round.set;
    int headTerms = round.weight - tailTerms;
    int passes = Math.max(1, blocks);
    boolean apart = seconds >= Round.PARALLEL_SECONDS && seconds / passes < BRIEF_SECONDS;
    int fitting = (int) Math.min(context.threads(), context.memory() / (bytes + 1));
    int tables = apart ? Math.max(1, Math.min(passes, fitting)) : 1;
    try (MemoryBudget.Lease unused = context.reserve((long) (bytes * tables))) {
      long[][] multiples = new Combinations(set, 0, set.k, 1, false, context).fill(false).planes;
      Combinations tails =
          new Combinations(set, headTerms, set.k - headTerms, tailTerms, false, context)
              .fill(false);
      int[] firsts = new int[set.k - tailTerms + 1];
      Arrays.setAll(firsts, row -> tails.first(Math.max(row, headTerms)));
      Context each = context.part(1.0 / passes).withThreads(context.threads() / tables);
      Context silent = context.step(tables, context.cap());
      silent.forEach(
          passes,
          () -> {
            Buckets buckets = new Buckets(tails, firsts[0], block(0, set).length, round.limit);
            return pass -> {
              if (!round.isOver(pass * PASS_TASKS)) {
                buckets.sort(set.window(block((int) pass, set)), each);
                Supplier<Walker> heads = () -> new Heads(round, multiples, firsts, buckets, pass);
                Walker.pass(pass * PASS_TASKS, seconds / passes, heads, each);
              }
            };
          });
    }
  }

  /** The columns of a block. */
  private int[] block(int number, InformationSet set) {
    int[] columns = new int[blocks == 0 ? 0 : (set.r - number + blocks - 1) / blocks];
    Arrays.setAll(columns, i -> number + i * blocks);
    return columns;
  }

  /** Adds up the heads, and tries the tails on each. */
  private final class Heads extends Walker implements IntBinaryOperator {
    private final long[][] multiples;

    /** By row, the first tail that has no earlier row. */
    private final int[] firsts;

    private final Buckets tails;
    private final long block;

    /** The sums of the first 0, 1, ... terms. */
    private final long[][] sums;

    Heads(Round round, long[][] multiples, int[] firsts, Buckets tails, long block) {
      super(round, round.weight - tailTerms, round.set.field.q - 1);
      this.multiples = multiples;
      this.firsts = firsts;
      this.tails = tails;
      this.block = block;
      sums = new long[round.weight - tailTerms + 1][set.longs];
      sums[0] = set.row(set.k);
    }

    @Override
    void add(int term) {
      long[] before = sums[term];
      long[] after = sums[term + 1];
      int multiple = chosen[term] * (set.field.q - 1) + scalars[term];
      for (int w = 0; w < after.length; w++) {
        after[w] = set.lanes.add(before[w], multiples[w][multiple]);
      }
    }

    @Override
    void finish(int from) {
      int met = tails.meet(sums[sums.length - 1], firsts[from], limit + tailTerms, this);
      worked((met + 32L) * set.longs);
    }

    /** A word is reported in the pass of the first block on which it vanishes. */
    @Override
    public int applyAsInt(int tail, int weight) {
      tails.list.write(tail, true, chosen, scalars, sums.length - 1);
      int[] word = word(scalars);
      BitSet used = new BitSet();
      for (int c = 0; blocks > 0 && c < set.r; c++) {
        if (word[set.columns[c]] != 0) {
          used.set(c % blocks);
        }
      }
      if (used.nextClearBit(0) == block) {
        found(word);
      }
      return limit < 0 ? -1 : limit + tailTerms;
    }
  }
}
