package org.covrad.cosets.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.CarryFree;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.SumBuckets;

/**
 * The sums of few columns from each half, which all the workers of a JVM share. A table is made
 * when it is first asked for.
 *
 * <p>A sum's digits within a slab are encoded so that adding two is one instruction. In
 * characteristic 2 they are a seed as {@link BitKernels} takes it, below the number of its bin.
 * Otherwise they are four {@link CarryFree} fields: the centre, the row, and two for the bin.
 */
final class Halves {
  /** Null in characteristic 2. */
  final CarryFree fields;

  /** The values of the bin's lower field. */
  final int lowBins;

  private final Cut cut;
  private final Space space;
  private final List<Table> tables = new ArrayList<>();

  /** The sums of some number of columns from one half. */
  static final class Table {
    /** The sums, encoded. Those with top digits t lie from {@code starts[t]} to the next start. */
    long[] sums;

    int[] starts;

    /** The top digits that occur, and their negatives. */
    int[] tops;

    int[] negated;
  }

  Halves(Cut cut) {
    this.cut = cut;
    this.space = cut.part().space;
    this.fields = space.field.p == 2 ? null : new CarryFree(space.field.p, cut.fieldDigits());
    this.lowBins = (int) Space.power(space.field.p, space.field.m * (cut.slab() - cut.block()) / 2);
    Stream.generate(Table::new).limit(2L * cut.terms() + 2).forEach(tables::add);
  }

  /** A bound on the bytes of all the tables, while they are being made. */
  static double bytes(Cut cut) {
    double bytes = 0;
    for (int terms = 0; terms <= cut.terms(); terms++) {
      bytes += 2 * bytes(cut, SumBuckets.sums(cut.part().q, cut.columns(0), terms));
    }
    return bytes;
  }

  private static double bytes(Cut cut, double sums) {
    double buckets = (double) cut.size(cut.top());
    return Integer.BYTES * (3 * sums + 2 * buckets + 2 * Math.min(sums, buckets));
  }

  /** One core's seconds to make a table of that many sums. */
  static double seconds(Cut cut, double sums) {
    return Step.LOOKUP.seconds((cut.part().space.field.p == 2 ? 8 : 40) * sums)
        + Step.LOOKUP.seconds(2.0 * cut.size(cut.top()))
        + Step.FRESH_BYTE.seconds(bytes(cut, sums));
  }

  Table table(int half, int terms, Context context) {
    Table table = tables.get(2 * terms + half);
    synchronized (table) {
      if (table.sums == null) {
        long[] all = cut.part().allColumns();
        long[] columns = new long[cut.columns(half)];
        Arrays.setAll(columns, j -> all[cut.sheet() + half + 2 * j]);
        SumBuckets sums =
            new SumBuckets(space, columns, terms, cut.part().r, cut.top(), false, context);
        int buckets = (int) cut.size(cut.top());
        int[] starts = IntStream.rangeClosed(0, buckets).map(sums::start).toArray();
        table.starts = starts;
        table.tops = IntStream.range(0, buckets).filter(t -> starts[t + 1] > starts[t]).toArray();
        table.negated = Arrays.stream(table.tops).map(t -> (int) space.negate(t)).toArray();
        table.sums = encode(sums.entries);
      }
      return table;
    }
  }

  private long[] encode(int[] cells) {
    int rowCells = (int) cut.size(cut.row());
    int blockCells = (int) cut.size(cut.block());
    long[] encoded = new long[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int bin = cells[i] / blockCells;
      int row = cells[i] % blockCells / rowCells;
      int centre = cells[i] % rowCells;
      encoded[i] =
          fields == null
              ? (long) bin << Integer.SIZE | row << BitKernels.CENTRE_BITS | centre
              : field(centre, 0)
                  | field(row, 1)
                  | field(bin % lowBins, 2)
                  | field(bin / lowBins, 3);
    }
    return encoded;
  }

  private long field(int vector, int place) {
    return (long) fields.spread[vector] << (place * Cut.FIELD_BITS);
  }
}
