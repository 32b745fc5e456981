package org.covrad.cosets.cover;

import java.util.Arrays;
import org.covrad.core.algebra.CarryFree;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.BitKernels;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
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
  private final long[][] multiples = new long[2][];
  private final Table[][] tables;

  /** The sums of some number of columns from one half. */
  final class Table {
    private final int half;
    private final int terms;

    /**
     * The sums, encoded. Those with the top digits t lie from {@code starts[t]} to the next start.
     */
    long[] sums;

    int[] starts;

    /** The top digits that occur, and their negatives. */
    int[] tops;

    int[] negated;

    private Table(int half, int terms) {
      this.half = half;
      this.terms = terms;
    }

    private synchronized Table made(Context context) {
      if (sums == null) {
        int buckets = (int) cut.size(cut.top());
        int cells = (int) cut.size(cut.slab());
        SumBuckets all = new SumBuckets(space, multiples[half], terms, cells, buckets, 1, context);
        starts = new int[buckets + 1];
        int[] found = new int[Math.min(buckets, all.entries.length)];
        int count = 0;
        for (int top = 0; top < buckets; top++) {
          starts[top + 1] = all.end(top);
          if (starts[top + 1] > starts[top]) {
            found[count++] = top;
          }
        }
        tops = Arrays.copyOf(found, count);
        negated = fields == null ? tops : new int[count];
        for (int i = 0; fields != null && i < count; i++) {
          negated[i] = (int) space.negate(tops[i]);
        }
        sums = encode(all.entries);
      }
      return this;
    }
  }

  Halves(Cut cut) {
    Part part = cut.part();
    this.cut = cut;
    this.space = part.space;
    this.fields = space.field.p == 2 ? null : new CarryFree(space.field.p, cut.fieldDigits());
    this.lowBins = (int) Space.power(space.field.p, space.field.m * (cut.slab() - cut.block()) / 2);
    this.tables = new Table[2][cut.terms() + 1];
    long[] columns = part.allColumns();
    for (int half = 0; half < 2; half++) {
      multiples[half] = new long[cut.columns(half) * (part.q - 1)];
      for (int i = 0; i < multiples[half].length; i++) {
        long column = columns[cut.sheet() + half + 2 * (i / (part.q - 1))];
        multiples[half][i] = space.scale(1 + i % (part.q - 1), column);
      }
      for (int terms = 0; terms <= cut.terms(); terms++) {
        tables[half][terms] = new Table(half, terms);
      }
    }
  }

  /** A bound on the bytes of a table of that many sums, while it is being made. */
  static double bytes(Cut cut, double sums) {
    double buckets = (double) cut.size(cut.top());
    return Integer.BYTES * (3 * sums + 2 * buckets + 2 * Math.min(sums, buckets));
  }

  /** One core's seconds to make it. */
  static double seconds(Cut cut, double sums) {
    return Step.LOOKUP.seconds((cut.part().space.field.p == 2 ? 8 : 40) * sums)
        + Step.LOOKUP.seconds(2.0 * cut.size(cut.top()))
        + Step.FRESH_BYTE.seconds(bytes(cut, sums));
  }

  Table table(int half, int terms, Context context) {
    return tables[half][terms].made(context);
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
