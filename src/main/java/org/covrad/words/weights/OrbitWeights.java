package org.covrad.words.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Digest;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;

/**
 * Counts the words of a code, or of its dual if that is smaller, with the help of a group. The
 * group permutes the cosets of an invariant subcode and keeps their weights, so one coset of each
 * orbit is listed. Slab i takes every orbit whose place is i modulo the number of slabs.
 */
public final class OrbitWeights implements SlabJob {
  private static final long serialVersionUID = 1;

  private final Space space;

  /** Of a generator matrix whose lowest {@link #inner} rows span the subcode. */
  private final long[] columns;

  private final int rows;
  private final int inner;

  /** The other digits of one coset of each orbit, and the orbits' sizes. */
  private final int[] cosets;

  private final int[] sizes;
  private final long slabs;
  private final double threadMemory;
  private final int threads;

  OrbitWeights(Space space, long[] columns, int rows, int inner, int[] cosets, int[] sizes) {
    this(space, columns, rows, inner, cosets, sizes, 1, Double.POSITIVE_INFINITY, 1);
  }

  private OrbitWeights(
      Space space,
      long[] columns,
      int rows,
      int inner,
      int[] cosets,
      int[] sizes,
      long slabs,
      double threadMemory,
      int threads) {
    this.space = space;
    this.columns = columns;
    this.rows = rows;
    this.inner = inner;
    this.cosets = cosets;
    this.sizes = sizes;
    this.slabs = slabs;
    this.threadMemory = threadMemory;
    this.threads = threads;
  }

  /** Whether the words can be numbered, and there are enough for a subcode. */
  public static boolean serves(SystematicCode code) {
    int rows = Math.min(code.k, code.r);
    return rows >= 2 && rows <= new Space(code.field).maxDimension();
  }

  /**
   * The best count that about {@code seconds} of search find, if it beats that time on one core.
   * The maps are automorphisms of the code, and may be none.
   */
  public static Optional<OrbitWeights> find(
      SystematicCode code,
      List<Isometry> maps,
      double timeToBeat,
      double seconds,
      Context context) {
    if (maps.isEmpty()) {
      return Optional.empty();
    }
    return code.k <= code.r
        ? new InvariantSubcodes(code, context).best(maps, timeToBeat, seconds)
        : new InvariantSubcodes(code.dual(), context)
            .best(maps.stream().map(Isometry::dual).toList(), timeToBeat, seconds);
  }

  /** One core's estimated seconds. */
  public double seconds() {
    return cosets.length * Math.pow(space.field.q, inner) * choice().seconds();
  }

  private WeightTiles.Choice choice() {
    return WeightTiles.Choice.best(space.field, columns.length, inner, false, threadMemory);
  }

  /** The number of words of each weight from 0 to n; {@code section} names it in a checkpoint. */
  public long[] count(String section, Slabs runner, Context context) {
    boolean cut = runner.recorded() || runner.distributed();
    long wanted =
        WeightSlabs.wantedSlabs(
            seconds(), runner.distributed() ? runner.runner().cores(context) : 1);
    long count = cut ? Math.min(cosets.length, wanted) : 1;
    int own = runner.runner().threads(context);
    double memory = (double) runner.runner().memory(context) / own;
    SlabJob job = new OrbitWeights(space, columns, rows, inner, cosets, sizes, count, memory, own);
    return Arrays.copyOf(runner.run(section, job, context).counts(), columns.length + 1);
  }

  /** Slabs are resumed only under the same basis and the same orbits. */
  @Override
  public String layout() {
    IntStream halves =
        Arrays.stream(columns)
            .flatMap(column -> LongStream.of(column >>> 32, column))
            .mapToInt(half -> (int) half);
    String digests = Digest.of(halves.toArray()) + "," + Digest.of(cosets) + "," + Digest.of(sizes);
    return "orbit weights inner=" + inner + " digests=" + digests + " slabs=" + slabs;
  }

  @Override
  public long count() {
    return slabs;
  }

  @Override
  public long bytes() {
    return (long) (choice().bytes() * threads);
  }

  @Override
  public boolean threaded() {
    return true;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    boolean vectors = Simd.worthUsing(cosets.length * Math.pow(space.field.q, inner) * 5e-9);
    WeightTiles tiles = choice().create(space, columns, rows, vectors);
    long across = space.size(inner - tiles.digits());
    return slab ->
        WeightSlabs.countTiles(
            tiles,
            space,
            columns.length,
            (cosets.length - slab + slabs - 1) / slabs * across,
            i -> cosets[(int) (slab + i / across * slabs)] * across + i % across,
            i -> sizes[(int) (slab + i / across * slabs)],
            context);
  }
}
