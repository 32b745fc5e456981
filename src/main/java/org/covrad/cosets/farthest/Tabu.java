package org.covrad.cosets.farthest;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;

/**
 * A tabu search for a far word. It keeps the agreements with all codewords, and changes the one
 * position that most lowers the sum of b^agreement, but on no point that it has just changed.
 */
final class Tabu {
  private static final int MAX_WALKS = 1 << 12;

  /** Less time than this is not worth a second thread. */
  private static final double PARALLEL_SECONDS = 8e-4;

  /** A walk takes between these many steps for each point. */
  private static final double LEAST_STEPS = 0.5;

  private static final double MOST_STEPS = 40;

  /** Only the nearest codewords steer, and only those this close to the nearest of all. */
  private static final int WINDOW = 64;

  private final int q;

  /** The entry of codeword c at point j is {@code entries[j][c]}. */
  private final char[][] entries;

  private final SplittableRandom random;
  private final int[][] word;
  private final int[] agreements;
  private final int[] histogram = new int[WINDOW + 1];
  private final int[] powers = new int[WINDOW];
  private final int[] near;
  private final int[] pulls;
  private final long[] sums;
  private final long[] frozenUntil;
  private final double base;
  private int[][] farthest;
  private int record = Integer.MAX_VALUE;

  private Tabu(Multiset code, char[][] entries, SplittableRandom random) {
    this.q = code.field.q;
    this.entries = entries;
    this.random = random;
    word = code.balancedWord(random);
    agreements = new int[code.size()];
    near = new int[agreements.length + 1];
    pulls = new int[agreements.length];
    sums = new long[q];
    frozenUntil = new long[word.length];
    base = random.nextDouble(1.2, 2.4);
    for (int i = 0; i < WINDOW; i++) {
      powers[i] = i == 0 ? Integer.MAX_VALUE : (int) (powers[i - 1] / base);
    }
  }

  /** How many codewords steer: all of a tiny code, and a small share of a larger one. */
  private static int steering(int size) {
    return Math.min(size, Math.max(256, size / 64));
  }

  /** A step passes over all the codewords, and over those that steer at each point. */
  static double stepSeconds(Multiset code) {
    double each = steering(code.size()) + 4.0 * code.field.q + 10;
    return SearchTree.seconds(200 + 2.5 * code.size() + code.points() * each);
  }

  /** A walk's word. The best has the least rank: it is the earliest of the farthest. */
  @SuppressWarnings("ArrayRecordComponent") // Only the ranks are compared.
  private record Find(long rank, int[][] word) {}

  /**
   * The farthest word that walks find in about that time, or null if that is too little for one.
   * They end at a word whose agreements are at most the goal. It does not depend on the threads.
   */
  static int[][] search(Multiset code, int goal, double seconds, long seed, Context context) {
    double steps = seconds / stepSeconds(code);
    int points = code.points();
    double tableBytes = 2.0 * code.size() * points;
    double walkBytes = 12.0 * code.size() + 8.0 * points * (code.field.q + 8);
    int threads = seconds < PARALLEL_SECONDS ? 1 : context.threads();
    threads = (int) Math.min(threads, (context.memory() - tableBytes) / walkBytes);
    if (threads < 1 || steps < LEAST_STEPS * points) {
      return null;
    }
    // More work goes as much into more walks as into longer ones.
    double walks = Math.max(Math.sqrt(steps / points) / 2, steps / (MOST_STEPS * points));
    int count = (int) Math.min(MAX_WALKS, walks < 1.2 ? 1 : 2 * Math.ceil(walks / 2));
    AtomicReference<Find> best = new AtomicReference<>(new Find(Long.MAX_VALUE, null));
    long bytes = (long) (tableBytes + threads * walkBytes);
    try (MemoryBudget.Lease unused = context.reserve(bytes)) {
      char[][] entries = new char[points][code.size()];
      for (int point = 0; point < points; point++) {
        context.checkCancelled();
        code.entries(point, entries[point]);
      }
      LongConsumer walker =
          number -> {
            if ((long) goal * MAX_WALKS + number < best.get().rank) {
              Tabu walk = new Tabu(code, entries, new SplittableRandom(seed * MAX_WALKS + number));
              walk.run((long) (steps / count), goal, context);
              long rank = (long) Math.max(goal, walk.record) * MAX_WALKS + number;
              best.updateAndGet(old -> old.rank < rank ? old : new Find(rank, walk.farthest));
            }
          };
      context.step(threads, context.cap()).forEach(count, () -> walker);
    }
    return best.get().word;
  }

  private void run(long steps, int goal, Context context) {
    for (int point = 0; point < word.length; point++) {
      context.checkCancelled();
      char[] column = entries[point];
      int[] counts = word[point];
      for (int c = 0; c < column.length; c++) {
        agreements[c] += counts[column[c]];
      }
    }
    for (long step = 1; step <= steps + 1 && record > goal; step++) {
      context.checkCancelled();
      move(step, gather());
    }
  }

  /** Notes a record, lists the nearest codewords with their pulls, and returns their number. */
  private int gather() {
    int most = 0;
    for (int agreement : agreements) {
      most = Math.max(most, agreement);
    }
    if (most < record) {
      record = most;
      farthest = new int[word.length][];
      Arrays.setAll(farthest, point -> word[point].clone());
    }
    // A sample of the codewords shows how far the list can reach.
    int stride = agreements.length > 2048 ? 11 : 1;
    Arrays.fill(histogram, 0);
    for (int c = 0; c < agreements.length; c += stride) {
      histogram[Math.min(WINDOW, most - agreements[c])] += stride;
    }
    int reach = 0;
    int allowed = steering(agreements.length) - histogram[0];
    while (reach + 1 < WINDOW && histogram[reach + 1] <= allowed) {
      allowed -= histogram[++reach];
    }
    int count = 0;
    int below = most - reach - 1;
    for (int c = 0; c < agreements.length; c++) {
      near[count] = c;
      count += (below - agreements[c]) >>> 31;
    }
    for (int i = 0; i < count; i++) {
      pulls[i] = powers[most - agreements[near[i]]];
    }
    return count;
  }

  private void move(long step, int count) {
    int points = word.length;
    int point = -1;
    int from = 0;
    int to = 0;
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0, j = random.nextInt(points); i < points; i++, j = j + 1 == points ? 0 : j + 1) {
      if (frozenUntil[j] >= step) {
        continue;
      }
      sum(entries[j], count);
      int old = -1;
      for (int symbol = 0; symbol < q; symbol++) {
        old = word[j][symbol] > 0 && (old < 0 || sums[symbol] > sums[old]) ? symbol : old;
      }
      for (int symbol = 0; symbol < q; symbol++) {
        // The codewords that had the old symbol move away, and those with the new one come nearer.
        double change = sums[symbol] - sums[old] / base;
        if (symbol != old && change < best) {
          best = change;
          point = j;
          from = old;
          to = symbol;
        }
      }
    }
    if (point >= 0) {
      change(point, from, to);
      frozenUntil[point] = step + 1 + random.nextInt(Math.min(points / 4 + 1, 10));
    }
  }

  private void change(int point, int from, int to) {
    word[point][from]--;
    word[point][to]++;
    char[] column = entries[point];
    for (int c = 0; c < column.length; c++) {
      agreements[c] += (((column[c] ^ from) - 1) >> 31) - (((column[c] ^ to) - 1) >> 31);
    }
  }

  /** Adds up the pulls by the codewords' entries at one point. */
  private void sum(char[] column, int count) {
    if (q == 2) {
      long ones = 0;
      long all = 0;
      for (int i = 0; i < count; i++) {
        ones += pulls[i] & -column[near[i]];
        all += pulls[i];
      }
      sums[0] = all - ones;
      sums[1] = ones;
      return;
    }
    Arrays.fill(sums, 0);
    for (int i = 0; i < count; i++) {
      sums[column[near[i]]] += pulls[i];
    }
  }
}
