package org.covrad.cosets.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.LeaderCounts;
import org.covrad.cosets.Part;
import org.covrad.cosets.WeightTable;

/** Coset leaders from the tables of a code's parts. Words are checked by the caller. */
public final class Decoder {
  private final SystematicCode code;
  private final DirectSum sum;
  private final List<WeightTable> tables;
  private final List<Descent> descents = new ArrayList<>();
  private final MemoryBudget.Lease lease;

  public Decoder(
      SystematicCode code, DirectSum sum, List<WeightTable> tables, MemoryBudget.Lease lease) {
    this.code = code;
    this.sum = sum;
    this.tables = tables;
    this.lease = lease;
    for (Part part : sum.parts) {
      descents.add(new Descent(part, tables.get(descents.size())));
    }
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
    return LeaderCounts.of(code.field.q, sum.singles.length, tallies, context);
  }

  /** The weight of the word's coset. */
  public int distance(int[] word) {
    int[] syndrome = code.syndrome(word);
    int distance = 0;
    for (int row : sum.singles) {
      distance += syndrome[row] == 0 ? 0 : 1;
    }
    for (int part = 0; part < tables.size(); part++) {
      distance += tables.get(part).weight(sum.packed(part, row -> syndrome[row]));
    }
    return distance;
  }

  /** A lightest word in the word's coset. */
  public int[] leader(int[] word, Context context) {
    int[] syndrome = code.syndrome(word);
    int[] leader = new int[code.n];
    for (int row : sum.singles) {
      leader[code.checkPosition(row)] = syndrome[row];
    }
    for (int part = 0; part < tables.size(); part++) {
      descents.get(part).write(sum.packed(part, row -> syndrome[row]), leader, context);
    }
    return leader;
  }

  /** Leaders of up to {@code limit} cosets of weight R: each is deepest in every part. */
  public List<int[]> deepHoles(int limit, Context context) {
    double all = Math.pow(code.field.q - 1, sum.singles.length);
    for (WeightTable table : tables) {
      all *= (double) table.tally().counts()[table.tally().maximum()];
    }
    int count = (int) Math.min(limit, all);
    Limits.requireHeap("a list of " + count + " deep holes", count * (4.0 * code.n + 24));
    List<List<Long>> choices = new ArrayList<>();
    for (WeightTable table : tables) {
      List<Long> found = new ArrayList<>();
      table.forEachDeepest(syndrome -> found.add(syndrome) && found.size() < count, context);
      choices.add(found);
    }
    List<int[]> holes = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      context.checkCancelled();
      int[] leader = new int[code.n];
      int rest = number;
      for (int part = 0; part < tables.size(); part++) {
        descents
            .get(part)
            .write(choices.get(part).get(rest % choices.get(part).size()), leader, context);
        rest /= choices.get(part).size();
      }
      for (int row : sum.singles) {
        leader[code.checkPosition(row)] = 1 + rest % (code.field.q - 1);
        rest /= code.field.q - 1;
      }
      holes.add(leader);
    }
    return holes;
  }
}
