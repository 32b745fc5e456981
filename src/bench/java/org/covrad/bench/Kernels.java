package org.covrad.bench;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.covrad.Algorithm;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.core.algebra.Encoding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.transform.IntTable;
import org.covrad.core.transform.ReducedTransform;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole passes over large tables, on all cores. Each checks its answer when it is done. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 6)
@Fork(1)
public class Kernels {
  private static Context context() {
    return Context.of(Runtime.getRuntime().availableProcessors());
  }

  private static int[] numbers(String shape) {
    return Arrays.stream(shape.split("-", -1)).mapToInt(Integer::parseInt).toArray();
  }

  private static void check(boolean right) {
    if (!right) {
      throw new AssertionError("wrong answer");
    }
  }

  /** A buffer of 1 GiB. */
  @State(Scope.Benchmark)
  public static class Stream {
    final IntTable table = new IntTable(1 << 28, context());
    int passes;

    @TearDown
    public void verify() {
      check(table.get(0) == passes && table.get(table.length() - 1) == passes);
    }
  }

  /** One add in place: the speed of memory. */
  @Benchmark
  @Measurement(iterations = 20)
  public void stream(Stream state) {
    state.passes++;
    state.table.forEachRun(
        context(),
        () ->
            (index, cells, start, length) -> {
              for (int i = start; i < start + length; i++) {
                cells[i]++;
              }
            });
  }

  /** A table over GF(q)^s. Two transforms in a row multiply it by q^s. */
  @State(Scope.Benchmark)
  public static class Transform {
    @Param("2-28")
    public String shape;

    int s;
    int passes;
    Space space;
    Modulus modulus;
    IntTable table;
    List<ReducedTransform> directions;

    @Setup
    public void fill() {
      space = new Space(GaloisField.of(numbers(shape)[0]));
      s = numbers(shape)[1];
      modulus = Modulus.above(space.field.p, 0);
      Encoding plain = Encoding.polynomial(space);
      Encoding dual = Encoding.dual(space);
      boolean vectors = Simd.bits() > 0;
      directions =
          List.of(
              new ReducedTransform(space, plain, dual, vectors),
              new ReducedTransform(space, dual, plain, vectors));
      table = new IntTable(space.theta(s) + 1, context());
      for (long i = 0; i < table.length(); i++) {
        table.set(i, original(i));
      }
    }

    private static int original(long index) {
      return (int) ((index * 0x9e3779b97f4a7c15L) >>> 48);
    }

    void apply() {
      directions.get(passes++ % 2).apply(table, s, modulus, context());
    }

    @TearDown
    public void verify() {
      if (passes % 2 == 1) {
        apply();
      }
      int factor = 1;
      for (int i = 0; i < passes / 2; i++) {
        factor = modulus.multiply(factor, modulus.reduce(space.size(s)));
      }
      for (long i = 0; i < table.length(); i++) {
        check(modulus.reduce(table.get(i) - (long) factor * original(i)) == 0);
      }
    }
  }

  @Benchmark
  public void transform(Transform state) {
    state.apply();
  }

  /** A random code with r checks and k further columns. */
  @State(Scope.Benchmark)
  public static class Sweep {
    @Param("2-30-30")
    public String shape;

    LinearCode code;
    List<BigInteger> leaders;

    @Setup
    public void draw() {
      int[] size = numbers(shape);
      Random random = new Random(1);
      int[][] h = new int[size[1]][size[1] + size[2]];
      for (int[] row : h) {
        Arrays.setAll(row, j -> random.nextInt(size[0]));
      }
      code = LinearCode.fromParityCheck(Field.of(size[0]), h);
    }

    @TearDown
    public void verify() {
      Options transform = Options.defaults().withAlgorithm(Algorithm.TRANSFORM);
      check(leaders.equals(code.cosetLeaderDistribution(transform)));
    }
  }

  /** The whole sweep, with its first fill and its last count. */
  @Benchmark
  public void sweep(Sweep state) {
    state.leaders =
        state.code.cosetLeaderDistribution(Options.defaults().withAlgorithm(Algorithm.SWEEP));
  }
}
