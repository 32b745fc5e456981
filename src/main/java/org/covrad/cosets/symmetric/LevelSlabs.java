package org.covrad.cosets.symmetric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Digest;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.PlainTransform;
import org.covrad.cosets.PointSet;
import org.covrad.cosets.levels.Ball;
import org.covrad.cosets.levels.Uncovered;
import org.covrad.cosets.levels.ZeroProof;

/**
 * One level, in slabs of {@code width} fibres. A tally counts the uncovered syndromes of each
 * fibre, at that fibre's place in the list.
 */
@SuppressWarnings("ArrayRecordComponent") // Jobs are never compared.
record LevelSlabs(Split split, Ball ball, boolean odd, int[] fibres, int width, long bytes)
    implements SlabJob {
  private static final String WIDTH = "symmetric width=";

  @Override
  public String layout() {
    return WIDTH + width + suffix(split, fibres);
  }

  private static String suffix(Split split, int[] fibres) {
    return splitDigest(split) + " columns=" + Digest.of(fibres);
  }

  /** The words of a layout that name its split. */
  static String splitDigest(Split split) {
    return " split=" + Digest.of(split.layout().chars().toArray());
  }

  /** The width in a saved layout, if that is of the same split and fibres. */
  static Optional<Integer> width(String layout, Split split, int[] fibres) {
    Matcher matcher =
        Pattern.compile(WIDTH + "([1-9][0-9]{0,8})" + suffix(split, fibres)).matcher(layout);
    return matcher.matches() ? Optional.of(Integer.valueOf(matcher.group(1))) : Optional.empty();
  }

  @Override
  public long count() {
    return (fibres.length + width - 1L) / width;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    return newWorker(Optional.empty(), context);
  }

  /** A worker that also adds the orbits of the uncovered syndromes to the set, if there is one. */
  LongFunction<Tally> newWorker(Optional<PointSet> points, Context context) {
    double cells = (double) split.outerSize * fibres.length;
    // Without vectors, all the levels together take about this many steps for each cell.
    boolean vectors =
        Simd.worthUsing(Step.LOOKUP.seconds(cells * (split.part.space.field.p == 2 ? 32 : 128)));
    return newWorker(Modulus.sequence(split.part.space.field.p), vectors, points, context);
  }

  LongFunction<Tally> newWorker(
      Iterable<Modulus> moduli, boolean vectors, Optional<PointSet> points, Context context) {
    RowTransform transform = new RowTransform(split, vectors, context);
    return slab -> compute((int) slab * width, transform, moduli, points, context);
  }

  /** A fibre whose zeros one modulus leaves in doubt is done again under the next. */
  private Tally compute(
      int first,
      RowTransform transform,
      Iterable<Modulus> moduli,
      Optional<PointSet> points,
      Context context) {
    int[] own = Arrays.copyOfRange(fibres, first, Math.min(fibres.length, first + width));
    BigInteger[] totals = totals(own, transform, moduli, context.part(0));
    ZeroProof[] proofs = new ZeroProof[own.length];
    Arrays.setAll(proofs, i -> new ZeroProof(ball, totals[i], 1));
    long[] counts = new long[first + own.length];
    long[] witnesses = new long[own.length];
    Context step = context;
    for (Modulus modulus : moduli) {
      int[] open = IntStream.range(0, own.length).filter(i -> proofs[i] != null).toArray();
      if (open.length == 0) {
        Tally tally = new Tally(counts, Tally.NO_WITNESS);
        return tally.maximum() < 0 ? tally : new Tally(counts, witnesses[tally.maximum() - first]);
      }
      Batch.Worker reader =
          (fibre, table, reading) -> {
            int i = open[fibre];
            Optional<Uncovered> zeros = proofs[i].offer(table, modulus, transform.vectors, reading);
            if (zeros.isPresent()) {
              proofs[i] = null;
              counts[first + i] = zeros.get().cells();
              long y = counts[first + i] == 0 ? 0 : zeros.get().last();
              witnesses[i] = split.original(own[i], y);
              if (points.isPresent() && counts[first + i] > 0) {
                zeros
                    .get()
                    .forEach(
                        outer -> split.addOrbit(own[i], outer, odd, points.get(), reading),
                        reading);
              }
            }
          };
      new Batch(transform, Arrays.stream(open).map(i -> own[i]).toArray(), modulus, step)
          .count(ball, odd, reader, step);
      step = context.part(0);
    }
    throw new AssertionError("the moduli ran out");
  }

  /**
   * The ball's words in each fibre: q^u g(0, c), by the Chinese remainder theorem. They come from
   * the row x = 0 alone, so the sums that they are held to check all the other rows.
   */
  private BigInteger[] totals(
      int[] own, RowTransform transform, Iterable<Modulus> moduli, Context context) {
    BigInteger cells = BigInteger.valueOf(split.outerSize);
    BigInteger most = ball.volume().min(ball.mostPerSyndrome().multiply(cells));
    BigInteger[] totals = new BigInteger[own.length];
    Arrays.fill(totals, BigInteger.ZERO);
    BigInteger product = BigInteger.ONE;
    IntTable row = new IntTable(split.innerSize, context);
    for (Modulus modulus : moduli) {
      transform.apply(
          0, ball.residues(modulus), new PlainTransform(modulus, transform.vectors), row, context);
      BigInteger m = BigInteger.valueOf(modulus.value);
      int inverse = modulus.inverse(product.mod(m).longValue());
      for (int i = 0; i < own.length; i++) {
        long missing = (long) row.get(own[i]) * split.outerSize - totals[i].mod(m).longValue();
        int digit = modulus.multiply(modulus.reduce(missing), inverse);
        totals[i] = totals[i].add(product.multiply(BigInteger.valueOf(digit)));
      }
      product = product.multiply(m);
      if (product.compareTo(most) > 0) {
        row.recycle();
        return totals;
      }
    }
    throw new AssertionError("the moduli ran out");
  }
}
