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

  @Override
  public boolean threaded() {
    return true;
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
    int width = coordinates.zero().length;
    double all = cosets.values().stream().mapToDouble(words -> words.length).sum();
    boolean vectors = Simd.worthUsing(Step.LOOKUP.seconds(3 * all / width * space.size(inner)));
    WeightTiles tiles = choice().create(space, columns, inner, vectors);
    long across = space.size(inner - tiles.digits());
    return slab -> {
      BigInteger[] sums = new BigInteger[columns.length + 1];
      Arrays.fill(sums, BigInteger.ZERO);
      cosets.forEach(
          (size, words) -> {
            long own = (words.length / width - slab + count - 1) / count;
            long[] counts =
                tiles.count(
                    Math.multiplyExact(own, across),
                    codewords -> {
                      long[] held = coordinates.zero();
                      return tile -> {
                        int start = (int) (slab + tile / across * count) * width;
                        move(
                            codewords,
                            coordinates,
                            held,
                            Arrays.copyOfRange(words, start, start + width));
                        return codewords.of(tile % across);
                      };
                    },
                    tile -> 1,
                    context.part(words.length / all));
            for (int w = 0; w < sums.length; w++) {
              sums[w] =
                  counts[w] == 0
                      ? sums[w]
                      : sums[w].add(size.multiply(BigInteger.valueOf(counts[w])));
            }
          });
      return new Tally(BigCounts.cut(Arrays.asList(sums), limbs(), LIMB_BITS), Tally.NO_WITNESS);
    };
  }

  /** Moves from the coset that is held to another. Those that follow each other differ little. */
  private void move(Codewords codewords, WideSpace coordinates, long[] held, long[] next) {
    long[] difference = next.clone();
    coordinates.addMultiple(difference, coordinates.p - 1, held);
    for (int i = coordinates.first(difference); i >= 0 && i < basis.length; i++) {
      codewords.shift(coordinates.digit(difference, i), basis[i]);
    }
    System.arraycopy(next, 0, held, 0, held.length);
  }
}
