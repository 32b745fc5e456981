package org.covrad.words.weights;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Digest;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.group.action.WideSpace;

/**
 * Counts the words in some cosets of a subcode, each as often as its orbit is long. Slab i takes
 * every coset whose place among those of its orbit's size is i modulo the number of slabs. A tally
 * holds each count in a few limbs, since a code may have far more than 2^63 words.
 *
 * @param columns those of the subcode's generator matrix, which has {@code inner} rows
 * @param basis that of the whole code over GF(p)
 * @param cosets by the size of their orbits: the coordinates of a word of each, one after another
 * @param memory the bytes for each of the threads
 */
@SuppressWarnings("ArrayRecordComponent") // Jobs are never compared.
record CosetSlabs(
    Space space,
    long[] columns,
    int inner,
    char[][] basis,
    NavigableMap<BigInteger, long[]> cosets,
    long count,
    double memory,
    int threads)
    implements SlabJob {
  /** The limbs of 2^20 slabs add up within a long. */
  private static final int LIMB_BITS = 40;

  /** Slabs are resumed only under the same subcode and the same cosets. */
  @Override
  public String layout() {
    StringBuilder all = new StringBuilder(Digest.of(halves(columns)));
    Arrays.stream(basis).forEach(row -> all.append(Digest.of(new String(row).chars().toArray())));
    cosets.forEach((size, words) -> all.append(size).append(Digest.of(halves(words))));
    return "coset weights digest=" + Digest.of(all.chars().toArray()) + " slabs=" + count;
  }

  private static int[] halves(long[] numbers) {
    return IntStream.range(0, 2 * numbers.length)
        .map(i -> (int) (numbers[i / 2] >>> (i % 2 * 32)))
        .toArray();
  }

  private WeightTiles.Choice choice() {
    return WeightTiles.Choice.best(space.field, columns.length, inner, false, memory);
  }

  @Override
  public long bytes() {
    return (long) (choice().bytes() * threads);
  }

  private int limbs() {
    return 1 + BigInteger.valueOf(space.field.p).pow(basis.length).bitLength() / LIMB_BITS;
  }

  /** The number of words of each weight from 0 to n, from the sum of all the tallies. */
  List<BigInteger> weights(Tally tally) {
    return BigCounts.join(
        Arrays.copyOf(tally.counts(), (columns.length + 1) * limbs()), limbs(), LIMB_BITS);
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    WideSpace coordinates = new WideSpace(GaloisField.of(space.field.p), basis.length);
    double all = cosets.values().stream().mapToDouble(words -> words.length).sum();
    double listed = all / coordinates.zero().length * space.size(inner);
    boolean vectors = Simd.worthUsing(Step.LOOKUP.seconds(3 * listed));
    WeightTiles tiles = choice().create(space, columns, inner, vectors);
    return slab -> {
      BigInteger[] sums = new BigInteger[columns.length + 1];
      Arrays.fill(sums, BigInteger.ZERO);
      cosets.forEach(
          (size, words) -> {
            long[] counts =
                count(tiles, coordinates, words, slab, context.part(words.length / all));
            Arrays.setAll(sums, w -> sums[w].add(size.multiply(BigInteger.valueOf(counts[w]))));
          });
      return new Tally(BigCounts.cut(Arrays.asList(sums), limbs(), LIMB_BITS), Tally.NO_WITNESS);
    };
  }

  /** Counts a slab's share of some cosets. Those that follow each other differ in few rows. */
  private long[] count(
      WeightTiles tiles, WideSpace coordinates, long[] words, long slab, Context context) {
    int width = coordinates.zero().length;
    long across = space.size(inner - tiles.digits());
    return tiles.count(
        Math.multiplyExact((words.length / width - slab + count - 1) / count, across),
        codewords -> {
          int[] held = new int[basis.length];
          return tile -> {
            int start = (int) (slab + tile / across * count) * width;
            long[] next = Arrays.copyOfRange(words, start, start + width);
            for (int i = 0; i < held.length; i++) {
              int digit = coordinates.digit(next, i);
              codewords.shift(space.field.subtract(digit, held[i]), basis[i]);
              held[i] = digit;
            }
            return codewords.of(tile % across);
          };
        },
        tile -> 1,
        context);
  }
}
