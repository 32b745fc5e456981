package org.covrad.cosets.symmetric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.Checks;
import org.covrad.Families;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Primes;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.kernel.Modulus;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Warmth;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Depth;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Solver;
import org.covrad.cosets.Task;
import org.covrad.cosets.levels.DualProfile;
import org.covrad.cosets.sweep.Sweep;
import org.covrad.group.Automorphisms;
import org.covrad.group.Group;
import org.covrad.group.Subgroups;
import org.covrad.group.action.OrbitWalk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The method against the sweep, on shuffled and rescaled codes under random subgroups. */
class SymmetricTest {
  private final Context context = Context.of(2);

  static Stream<Object[]> codes() {
    return Stream.of(
        new Object[] {2, Families.bchChecks(2, 31, 7)},
        new Object[] {2, Families.reedMuller(2, 2, 5)},
        new Object[] {2, Families.quadraticResidue(2, 23)},
        new Object[] {2, Families.cyclicChecks(2, 21, 1, 3, 7)},
        new Object[] {2, Checks.parityProduct(5, 8)},
        new Object[] {3, Families.bchChecks(3, 26, 5)},
        new Object[] {3, Families.reedMuller(3, 2, 3)},
        new Object[] {4, Families.bchChecks(4, 15, 5)},
        new Object[] {5, Families.bchChecks(5, 24, 4)},
        new Object[] {7, Families.projectiveReedSolomon(7, 5)},
        new Object[] {8, Families.projectiveReedSolomon(8, 5)},
        new Object[] {9, Families.projectiveReedSolomon(9, 4)},
        new Object[] {13, Families.projectiveReedSolomon(13, 4)},
        new Object[] {16, Families.projectiveReedSolomon(16, 4)},
        new Object[] {27, Families.projectiveReedSolomon(27, 3)});
  }

  private Task task(SystematicCode code) {
    return task(code, Slabs.local(), 1 << 28);
  }

  private Task task(SystematicCode code, Slabs slabs, long memory) {
    Part part = new DirectSum(code, true, context).parts.get(0);
    Depth.Overseer idle =
        new Depth.Overseer() {
          @Override
          public int probe() {
            return 0;
          }

          @Override
          public void reconsider(double secondsLeft) {}
        };
    return new Task(
        new Structure(code, List.of()),
        true,
        true,
        part,
        new Depth(part, idle),
        "part 0",
        Goal.DISTRIBUTION,
        slabs,
        memory,
        2,
        1,
        2);
  }

  /** Splits under subgroups that one to three random elements generate. */
  private List<Work> splits(Task task, int count, SplittableRandom random) {
    Extension extension = new Extension(task.part(), context);
    SystematicCode code = extension.code;
    List<Isometry> generators = Automorphisms.search(code, List.of(), 1, context);
    Subgroups subgroups = new Subgroups(new Group(code.field, code.n, generators), random);
    Estimate any = task.estimate(Method.SYMMETRIC, 0, 1, 1, Solver.NONE);
    List<Work> splits = new ArrayList<>();
    while (splits.size() < count) {
      SplitSearch search = new SplitSearch(task, extension, work -> any, context);
      search.attempt(subgroups.propose(List.of()), random.nextInt(1, task.part().r));
      search.best().ifPresent(splits::add);
    }
    return splits;
  }

  /** The solver on the split as a checkpoint gives it back. */
  private Solver solver(Task task, Work work, int batches) {
    Split split = Split.parse(task.part(), work.split().layout(), context);
    Work parsed = new Work(task, split, work.rows(), work.fibres(), work.cycle());
    return SymmetricMethod.solver(parsed, batches, 0, null);
  }

  @ParameterizedTest
  @MethodSource("codes")
  void anySubgroupAndSubspaceGiveTheSweepsAnswers(int q, int[][] h) {
    SplittableRandom random = new SplittableRandom(h[0].length);
    Task task = task(Families.checkedBy(q, Families.shuffle(q, h, random)));
    Part part = task.part();
    Tally expected = Sweep.tally(part, -1, context);
    Warmth.payAll();
    for (Work work : splits(task, 4, random)) {
      Solver solver = solver(task, work, random.nextInt(1, 4));
      assertArrayEquals(expected.counts(), solver.tally(context).counts());
      assertEquals(expected.maximum(), solver.radius(random.nextInt(part.r), context));
    }
  }

  /** With moduli from 7 up many counts wrap to zero, and none may be taken for a true zero. */
  @ParameterizedTest
  @MethodSource("codes")
  void tinyModuliProveTheSameZeros(int q, int[][] h) {
    Task task = task(Families.checkedBy(q, h));
    Part part = task.part();
    int p = part.space.field.p;
    long[] expected = Sweep.tally(part, -1, context).counts();
    Split split = splits(task, 1, new SplittableRandom(q)).get(0).split();
    long[] weights = Slabs.local().run("", new WeightRows(split, 3, 0), context).counts();
    DualProfile profile =
        new DualProfile(part, Arrays.copyOf(weights, part.n() + (q == 2 ? 2 : 1)));
    List<Modulus> tiny =
        IntStream.range(7, 3000)
            .filter(m -> m % p == 1 && Primes.isPrime(m))
            .mapToObj(m -> new Modulus(p, m))
            .toList();
    for (int level = expected.length - 2; level <= expected.length; level++) {
      boolean odd = q == 2 && level % 2 == 1;
      OrbitWalk.Roots fibres = SymmetricLevels.walk(split, odd, context).all(OrbitWalk.UNHEARD);
      int width = fibres.points().length;
      long[] zeros =
          new LevelSlabs(split, profile.ball(level), odd, fibres.points(), width, 0)
              .newWorker(tiny, Simd.bits() > 0, Optional.empty(), context)
              .apply(0)
              .counts();
      assertEquals(
          Arrays.stream(expected).skip(level + 1).sum(),
          IntStream.range(0, zeros.length).mapToLong(i -> zeros[i] * fibres.sizes()[i]).sum());
    }
  }

  /** The splits that a search looks at, if each look takes that much longer than it should. */
  private List<List<Object>> searched(Task task, long delayNanos) {
    List<List<Object>> seen = new ArrayList<>();
    Extension extension = new Extension(task.part(), context);
    Function<Work, Estimate> costs =
        work -> {
          LockSupport.parkNanos(delayNanos);
          seen.add(List.of(work.split().layout(), work.cells()));
          return task.estimate(Method.SYMMETRIC, 0, 0.2, 1, Solver.NONE);
        };
    new SplitSearch(task, extension, costs, context)
        .search(Automorphisms.search(extension.code, List.of(), 1, context), 1);
    return seen;
  }

  @Test
  void aBusyMachineLooksAtTheSameSplits() {
    Task task = task(Families.checkedBy(2, Families.quadraticResidue(2, 47)));
    List<List<Object>> idle = searched(task, 0);
    assertTrue(idle.size() > 5, idle.size() + " splits");
    assertEquals(idle, searched(task, 10_000_000));
  }

  @Test
  void aResumedRunFindsItsOwnSplitBehindOneThatNoLongerFits(@TempDir Path folder)
      throws IOException {
    SystematicCode code = Families.checkedBy(2, Families.bchChecks(2, 63, 7));
    Optional<Path> file = Optional.of(folder.resolve("run"));
    long[] expected = Sweep.tally(task(code).part(), -1, context).counts();
    List<Work> splits = splits(task(code), 12, new SplittableRandom(1));
    // A lopsided split would have thousands of slabs in so little memory.
    splits.removeIf(work -> work.split().inner > 12);
    splits.sort(Comparator.comparingInt(work -> work.split().inner));
    List<Work> wideThenNarrow = List.of(splits.get(0), splits.get(splits.size() - 1));
    long memory = (long) splits.get(0).bytes(1) - 1;
    try (Slabs slabs = Slabs.open(LocalRunner.INSTANCE, file, () -> List.of("00".repeat(32)))) {
      Task narrow = task(code, slabs, memory);
      for (Work work : wideThenNarrow) {
        Task task = work.equals(splits.get(0)) ? task(code, slabs, 1 << 28) : narrow;
        solver(task, work, 3).tally(context);
      }
      long length = Files.size(file.get());
      Estimate plan = SymmetricMethod.estimate(narrow, 0, context).orElseThrow();
      assertTrue(plan.resumes() && plan.feasible());
      assertArrayEquals(expected, plan.solver().tally(context).counts());
      assertEquals(length, Files.size(file.get()), "no slab is done twice");
    }
  }

  @Test
  void aSplitReachesAnotherJvmWhole() throws IOException, ClassNotFoundException {
    Task task = task(Families.checkedBy(9, Families.projectiveReedSolomon(9, 4)));
    WeightRows job = new WeightRows(splits(task, 1, new SplittableRandom(1)).get(0).split(), 1, 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(job);
    WeightRows sent =
        (WeightRows)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(job.layout(), sent.layout());
    assertArrayEquals(
        job.newWorker(context).apply(0).counts(), sent.newWorker(context).apply(0).counts());
  }

  /** The whole group keeps no subspace, and there is no time for its chain. */
  @Test
  void aHurriedSearchStillTriesThePositionsStabiliser() {
    Task task = task(Families.checkedBy(61, Families.projectiveReedSolomon(61, 4)));
    Extension extension = new Extension(task.part(), context);
    Estimate any = task.estimate(Method.SYMMETRIC, 0, 1, 1, Solver.NONE);
    SplitSearch search = new SplitSearch(task, extension, work -> any, context);
    search.search(Automorphisms.search(extension.code, List.of(), 1, context), 0);
    assertTrue(search.best().orElseThrow().cells() < 100 * 61 * 61);
  }

  @Test
  void aMapThatIsNoAutomorphismIsNeverUsed() {
    Task task = task(Families.checkedBy(2, Families.bchChecks(2, 31, 7)));
    String layout = splits(task, 1, new SplittableRandom(1)).get(0).split().layout();
    String spoiled = layout.replaceFirst("(map=[0-9]+),([0-9]+),([0-9]+)", "$1,$3,$2");
    IllegalArgumentException refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Split.parse(task.part(), spoiled, context));
    assertTrue(refusal.getCause().getMessage().contains("no automorphism"));
  }
}
