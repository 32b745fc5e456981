package org.covrad.group.action;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GroupElement;
import org.covrad.core.runtime.Context;

/**
 * A linear map between wide spaces. It holds the image of every value of each four bits of a
 * vector. A bit stands for a power of two in one digit, so applying the map takes only additions,
 * whatever p is. It is immutable.
 */
public final class LinearMap implements GroupElement<LinearMap> {
  private static final int GROUP_BITS = 4;
  private static final int GROUPS = Integer.SIZE / GROUP_BITS;
  private static final int VALUES = 1 << GROUP_BITS;

  public final WideSpace from;
  public final WideSpace to;

  /** The pieces of 32 bits in a vector. A loop over one has a fixed length, and is unrolled. */
  private final int pieces;

  /** By group and then by value: the image. */
  private final long[] images;

  /** Column i is the image of unit vector i. The map copies it. */
  public LinearMap(WideSpace from, WideSpace to, IntFunction<long[]> columns) {
    this.from = from;
    this.to = to;
    this.pieces = (from.bit(from.dimension) + Integer.SIZE - 1) / Integer.SIZE;
    int words = to.words;
    this.images = new long[pieces * GROUPS * VALUES * words];
    for (int i = 0; i < from.dimension; i++) {
      int first = from.bit(i);
      System.arraycopy(columns.apply(i), 0, images, place(first), words);
      for (int bit = first; bit < first + from.valueBits - 1; bit++) {
        addImages(place(bit), place(bit), place(bit + 1));
      }
    }
    for (int start = 0; start < images.length; start += VALUES * words) {
      for (int value = 3; value < VALUES; value++) {
        int rest = value & (value - 1);
        addImages(start + rest * words, start + (value - rest) * words, start + value * words);
      }
    }
  }

  /** Where the image of one bit lies. */
  private int place(int bit) {
    return (bit / GROUP_BITS * VALUES + (1 << (bit % GROUP_BITS))) * to.words;
  }

  private void addImages(int first, int second, int sum) {
    for (int w = 0; w < to.words; w++) {
      images[sum + w] = to.add(images[first + w], images[second + w]);
    }
  }

  public static LinearMap identity(WideSpace space) {
    return new LinearMap(space, space, space::unit);
  }

  @Override
  public LinearMap identity() {
    return identity(from);
  }

  /** The bytes that it holds. */
  public long bytes() {
    return 48 + 8L * images.length;
  }

  public long[] column(int i) {
    int start = place(from.bit(i));
    return Arrays.copyOfRange(images, start, start + to.words);
  }

  public int entry(int row, int column) {
    int bit = to.bit(row);
    return to.read(images[place(from.bit(column)) + (bit >>> 6)], bit);
  }

  public long[] apply(long[] vector) {
    long[] image = to.zero();
    apply(vector, image);
    return image;
  }

  /** Writes the vector's image to another array. */
  public void apply(long[] vector, long[] image) {
    for (int word = 0; word < to.words; word++) {
      image[word] = imageWord(vector, word);
    }
  }

  /** The image as a number in base p, which must fit a long. */
  public long number(long[] vector) {
    return to.words == 1 ? to.number(imageWord(vector, 0)) : to.number(apply(vector));
  }

  /** One long of the image. */
  public long imageWord(long[] vector, int word) {
    long sum = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int bits = (int) (vector[piece >> 1] >>> (Integer.SIZE * piece));
      int start = piece * GROUPS * VALUES * to.words + word;
      sum = to.width == 1 ? sum ^ binarySum(start, bits) : to.add(sum, oddSum(start, bits));
    }
    return sum;
  }

  private static int row(int bits, int group) {
    return group * VALUES + ((bits >>> (GROUP_BITS * group)) & (VALUES - 1));
  }

  private long binarySum(int start, int bits) {
    long sum = 0;
    for (int group = 0; group < GROUPS; group++) {
      sum ^= images[start + row(bits, group) * to.words];
    }
    return sum;
  }

  /** An addition takes several steps, so they are made in pairs that need not wait. */
  private long oddSum(int start, int bits) {
    long sum = 0;
    for (int group = 0; group < GROUPS; group += 2) {
      long first = images[start + row(bits, group) * to.words];
      sum = to.addOdd(sum, to.addOdd(first, images[start + row(bits, group + 1) * to.words]));
    }
    return sum;
  }

  @Override
  public LinearMap then(LinearMap next) {
    return new LinearMap(from, next.to, i -> next.apply(column(i)));
  }

  /** The square of the matrix that has so many rows and columns from {@code first} on. */
  public LinearMap block(int first, int count) {
    WideSpace part = from.withDimension(count);
    return new LinearMap(part, part, i -> part.vector(to.number(column(first + i), first, count)));
  }

  /** The map must have one. */
  public LinearMap inverse(Context context) {
    char[][] columns = Echelon.inverse(to.field, to.dimension, (j, i) -> entry(i, j), context);
    return new LinearMap(to, from, j -> from.pack(columns[j]));
  }

  public LinearMap transposed() {
    long[][] rows = new long[to.dimension][from.words];
    for (int j = 0; j < from.dimension; j++) {
      int target = from.bit(j);
      for (int w = 0; w < to.words; w++) {
        // Each bit of an entry is moved on its own, so that the zeros cost nothing.
        for (long rest = images[place(target) + w]; rest != 0; rest &= rest - 1) {
          int bit = Long.numberOfTrailingZeros(rest);
          int row = to.p == 2 ? bit : bit / to.width;
          rows[w * to.perLong + row][target >>> 6] |= 1L << (target + bit - row * to.width);
        }
      }
    }
    return new LinearMap(to, from, i -> rows[i]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LinearMap that
        && to.dimension == that.to.dimension
        && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }
}
