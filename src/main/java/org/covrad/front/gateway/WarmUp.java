package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.covrad.Algorithm;
import org.covrad.Codes;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Warmth;

/**
 * Small computations that an idle engine does once, on one thread, so that Java has compiled the
 * kernels when real work comes. Their shapes are chosen by the kernels that they reach, and each is
 * just large enough to take the paths of a large one.
 */
final class WarmUp implements Runnable {
  /** A script that goes from call to call, or ends, never waits this long. */
  private static final long IDLE_MILLIS = 300;

  /** In a smaller heap these tables, which are outside the budget, would not fit its margin. */
  private static final long LEAST_HEAP = 256 << 20;

  private static final Options ALONE = Options.defaults().withThreads(1);

  /**
   * The fields differ in the kernels that they reach. The transform has one for each of the primes
   * 2, 3, 5 and 7, and one for all larger ones. The sweep has one for q = 2 and one for the rest,
   * and shuffles rows in one way for even q and in another for odd q. An extension field takes
   * other paths through the arithmetic than a prime field.
   */
  private static final int[] FIELDS = {2, 3, 4, 5, 7, 9, 11};

  /** With this many projective points, a computation's loops run often enough to be compiled. */
  private static final int POINTS = 1 << 21;

  /** Weights that fit a byte are added up from tables. Those of longer codes are transformed. */
  private static final int LONGEST_IN_BYTES = 255;

  private final Jobs jobs;

  private WarmUp(Jobs jobs) {
    this.jobs = jobs;
  }

  static void start(Jobs jobs) {
    if (!"0".equals(System.getenv("COVRAD_WARM_UP"))
        && Runtime.getRuntime().maxMemory() >= LEAST_HEAP) {
      Thread thread = new Thread(new WarmUp(jobs), "covrad-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** What most calls need comes first. */
  static List<Runnable> steps() {
    List<Runnable> steps = new ArrayList<>();
    for (int q : FIELDS) {
      int r = digits(q, POINTS);
      steps.add(() -> cosets(random(q, 2 * r + 1, r).dual(), Algorithm.SWEEP));
    }
    steps.add(Warmth.SWEEP::pay);
    // The bitmaps of the radius cost far less for each coset, so they need more cosets.
    for (int q : List.of(2, 3, 4)) {
      int r = digits(q, 64 * POINTS);
      steps.add(() -> random(q, 2 * r, r).coveringRadius(ALONE.withAlgorithm(Algorithm.SEEDED)));
    }
    for (int q : FIELDS) {
      for (int n : List.of(LONGEST_IN_BYTES / 5, LONGEST_IN_BYTES + 1)) {
        steps.add(() -> random(q, n, digits(q, POINTS)).weightDistribution(ALONE));
      }
    }
    // The butterflies are compiled by now. What remains differs only for q = 2, even q and odd q.
    for (int q : List.of(2, 3, 4)) {
      int r = digits(q, POINTS / 2);
      steps.add(() -> cosets(random(q, LONGEST_IN_BYTES, r).dual(), Algorithm.TRANSFORM));
    }
    steps.add(Warmth.TRANSFORM::pay);
    // The symmetric method fills its table in one way for p = 2, and in another for odd p.
    steps.add(() -> cosets(Codes.bch(2, 255, 7), Algorithm.SYMMETRIC));
    steps.add(() -> cosets(Codes.bch(2, 63, 11), Algorithm.SYMMETRIC));
    steps.add(() -> cosets(Codes.bch(3, 80, 6), Algorithm.SYMMETRIC));
    // The searches pack binary words into bits, and other words into digits.
    for (int q : List.of(2, 3)) {
      int r = digits(q, POINTS);
      steps.add(() -> random(q, 2 * r + 1, r).coveringRadiusBounds(0.02, ALONE));
      steps.add(() -> random(q, 2 * r + 1, r).automorphisms(ALONE));
    }
    return steps;
  }

  /** The dimension over GF(q) at which the number of projective points comes nearest to that. */
  private static int digits(int q, int points) {
    return (int) Math.round(Math.log((q - 1.0) * points) / Math.log(q));
  }

  /** The code's known automorphisms are dropped, so that the search for them runs too. */
  private static void cosets(LinearCode code, Algorithm algorithm) {
    code.withAutomorphisms(List.of()).cosetLeaderDistribution(ALONE.withAlgorithm(algorithm));
  }

  private static LinearCode random(int q, int n, int k) {
    Random random = new Random(1);
    int[][] rows = new int[k][];
    Arrays.setAll(rows, i -> random.ints(n, 0, q).toArray());
    return LinearCode.fromGenerator(Field.of(q), rows);
  }

  @Override
  public void run() {
    List<Runnable> steps = null;
    for (int next = 0; steps == null || next < steps.size(); ) {
      try {
        jobs.awaitIdle(IDLE_MILLIS);
        steps = steps == null ? steps() : steps;
        for (; next < steps.size(); next++) {
          Context.of(1).checkCancelled();
          Warmth.rehearse(steps.get(next));
        }
      } catch (InterruptedException | CancellationException workHasCome) {
        Thread.interrupted();
      } catch (TooLargeException | OutOfMemoryError noRoom) {
        next++;
      } finally {
        jobs.endIdle();
      }
    }
  }
}
