package org.covrad.group.action;

import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;

/**
 * An affine map of a small space, in the form in which orbits are walked. A <em>point</em> is the
 * number in base p that has a vector's digits. Each few digits look up their image in a table.
 */
public final class FastMap {
  /** The most points. A vector of such a space fits one long. */
  public static final long MAX_POINTS = 1L << 30;

  /** The binary digits of one table. Constant shifts are twice as fast as fitted ones. */
  private static final int BITS = 10;

  private static final int SIZE = 1 << BITS;

  public final WideSpace space;
  public final int points;

  private final int tableDigits;
  private final int tableSize;
  private final long reciprocal;

  /** One after the other. The first holds the offset too. */
  private final long[] tables;

  /** A map that is yet to be loaded. */
  public FastMap(WideSpace space) {
    this.space = space;
    this.points = (int) space.size();
    this.tableDigits = Math.max(1, Space.digitsWithin(space.p, SIZE));
    this.tableSize = (int) Space.power(space.p, tableDigits);
    this.reciprocal = Long.MAX_VALUE / tableSize + 1;
    int whole = Math.max(0, space.dimension - 1) / tableDigits;
    int last = (int) Space.power(space.p, space.dimension - whole * tableDigits);
    this.tables = new long[whole * tableSize + last];
  }

  /** The linear map, and then the addition of the offset. */
  public FastMap(LinearMap map, long[] offset) {
    this(map.from);
    load(IntStream.range(0, space.dimension).mapToLong(i -> map.column(i)[0]).toArray(), offset[0]);
  }

  public FastMap(LinearMap map) {
    this(map, map.to.zero());
  }

  /** Becomes the map with these columns and this offset, each the one long of a vector. */
  public void load(long[] columns, long offset) {
    tables[0] = offset;
    for (int digit = 0, known = 1; digit < space.dimension; digit++) {
      long column = columns[digit];
      int start = digit / tableDigits * tableSize;
      int end = start + (space.p - 1) * known;
      for (int i = start; i < end; i++) {
        tables[i + known] = space.add(tables[i], column);
      }
      known = known * space.p == tableSize ? 1 : known * space.p;
    }
  }

  public int apply(int point) {
    return space.p == 2 ? applyBinary(point) : applyOdd(point);
  }

  /** Writes the images of so many points, from that index on, to the start of another array. */
  public void applyAll(int[] points, int from, int count, int[] images) {
    if (space.p == 2) {
      for (int i = 0; i < count; i++) {
        images[i] = applyBinary(points[from + i]);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      images[i] = applyOdd(points[from + i]);
    }
  }

  private int applyBinary(int point) {
    long image = tables[point & (SIZE - 1)];
    image ^= tables.length > SIZE ? tables[SIZE + ((point >>> BITS) & (SIZE - 1))] : 0;
    image ^= tables.length > 2 * SIZE ? tables[2 * SIZE + (point >>> (2 * BITS))] : 0;
    return (int) image;
  }

  private int applyOdd(int point) {
    long image = 0;
    long rest = point;
    int start = 0;
    for (; start + tableSize < tables.length; start += tableSize) {
      // Below 2^31, the reciprocal's rounding is too small to reach the next integer.
      long high = Math.multiplyHigh(2 * rest, reciprocal);
      image = space.addOdd(image, tables[start + (int) (rest - high * tableSize)]);
      rest = high;
    }
    return (int) space.number(space.addOdd(image, tables[start + (int) rest]));
  }
}
