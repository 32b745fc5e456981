package org.covrad.core.slabs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final String CODE = "ab".repeat(32);
  private static final int HEADER_BYTES = 65;

  private final AtomicLong computed = new AtomicLong();
  private Path file;

  /** Slabs with sparse pseudo-random tallies; {@code before} sees each slab's number. */
  private record Job(String layout, long count, int length, LongConsumer before)
      implements SlabJob {
    @Override
    public long bytes() {
      return 1000;
    }

    @Override
    public boolean threaded() {
      return false;
    }

    @Override
    public LongFunction<Tally> newWorker(Context context) {
      return number -> {
        before.accept(number);
        return tally(number);
      };
    }

    Tally tally(long number) {
      Random random = new Random(31 * number + layout.hashCode());
      long[] counts = new long[length];
      for (long i = number % 4; i > 0; i--) {
        counts[random.nextInt(length)] = random.nextLong() >>> (20 + random.nextInt(44));
      }
      return new Tally(counts, number % 4 == 0 ? Tally.NO_WITNESS : random.nextLong() >>> 1);
    }
  }

  @BeforeEach
  void nameTheFile(@TempDir Path directory) {
    file = directory.resolve("run.ckpt");
  }

  private Job job(String layout, long count) {
    return new Job(layout, count, 40, number -> computed.incrementAndGet());
  }

  private Slabs open() {
    return Slabs.open(LocalRunner.INSTANCE, Optional.of(file), () -> List.of(CODE));
  }

  /** Runs the job to the right sum, and returns how many slabs that took. */
  private long finish(String section, Job job) {
    computed.set(0);
    Tally expected =
        LongStream.range(0, job.count).mapToObj(job::tally).reduce(Tally.EMPTY, Tally::plus);
    try (Slabs slabs = open()) {
      Tally sum = slabs.run(section, job, Context.of(2));
      assertArrayEquals(expected.counts(), sum.counts());
      assertEquals(expected.witness(), sum.witness());
    }
    return computed.get();
  }

  /** Records that many slabs of the job, and is interrupted during the last of them. */
  private void begin(String section, String layout, long count, long slabsDone) {
    LongConsumer interrupt =
        number -> {
          if (number == slabsDone - 1) {
            Thread.currentThread().interrupt();
          }
        };
    try (Slabs slabs = open()) {
      Job job = new Job(layout, count, 40, interrupt);
      assertThrows(CancellationException.class, () -> slabs.run(section, job, Context.of(1)));
    }
    assertTrue(Thread.interrupted());
  }

  private void assertRefused(byte[] content, String cause) throws IOException {
    Files.write(file, content);
    String message = assertThrows(IllegalArgumentException.class, this::open).getMessage();
    assertTrue(message.contains(cause) && message.contains(file.toString()), message);
    assertArrayEquals(content, Files.readAllBytes(file));
  }

  private byte[] snapshot() {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** The file as a kill would leave it before each slab, and after the last. */
  private List<byte[]> states(long count) {
    List<byte[]> states = new ArrayList<>();
    try (Slabs slabs = open()) {
      slabs.run("a", new Job("x", count, 40, number -> states.add(snapshot())), Context.of(1));
      states.add(snapshot());
    }
    return states;
  }

  /** The records of {@code later} under the header of {@code earlier}: they are not committed. */
  private static byte[] uncommitted(byte[] earlier, byte[] later) {
    byte[] content = later.clone();
    System.arraycopy(earlier, 0, content, 0, HEADER_BYTES);
    return content;
  }

  @Test
  void anInterruptedRunKeepsEverySlabThatItFinished() {
    begin("a", "x", 50, 20);
    assertEquals(30, finish("a", job("x", 50)));
    byte[] finished = snapshot();
    assertEquals(0, finish("a", job("x", 50)));
    assertArrayEquals(finished, snapshot());
  }

  @Test
  void sectionsAndLayoutsAreKeptApart() {
    begin("a", "x", 10, 6);
    begin("a", "y", 100, 7);
    begin("b é", "x", 10, 2);
    try (Slabs slabs = open()) {
      assertEquals(Optional.of("x"), slabs.savedLayout("a"));
      assertEquals(Optional.empty(), slabs.savedLayout("c"));
    }
    assertEquals(8, finish("b é", job("x", 10)));
    assertEquals(93, finish("a", job("y", 100)));
    assertEquals(11, finish("a", job("x", 11)));
    assertEquals(4, finish("a", job("x", 10)));
  }

  @Test
  void aRecordedSumThatIsEnoughEndsTheJobAtOnce() {
    for (long expected : new long[] {2, 0}) {
      computed.set(0);
      try (Slabs slabs = open()) {
        assertTrue(
            slabs.run("a", job("x", 50), t -> t.maximum() >= 0, Context.of(1)).maximum() >= 0);
      }
      assertEquals(expected, computed.get());
    }
    assertEquals(48, finish("a", job("x", 50)));
  }

  @Test
  void aKillAtAnyByteOfAnyWriteLosesOnlyTheSlabInHand() throws IOException {
    List<byte[]> states = states(4);
    for (int slab = 0; slab < 4; slab++) {
      byte[] before = states.get(slab);
      byte[] after = states.get(slab + 1);
      Files.write(file, before);
      assertEquals(4 - slab, finish("a", job("x", 4)));
      if (slab == 0) {
        // A run writes its header, in one piece, before any record.
        before = CheckpointBytes.header(CODE, HEADER_BYTES, false);
      }
      byte[] content = uncommitted(before, after);
      for (int size = before.length; size <= after.length; size++) {
        Files.write(file, Arrays.copyOf(content, size));
        assertEquals(size < after.length ? 4 - slab : 3 - slab, finish("a", job("x", 4)));
        assertEquals(0, finish("a", job("x", 4)));
      }
    }
  }

  @Test
  void aPowerCutLosesOnlyWhatWasNotCommitted() throws IOException {
    List<byte[]> states = states(60);
    byte[] synced = states.get(5);
    byte[] header = CheckpointBytes.header(CODE, synced.length, false);
    byte[] whole = uncommitted(header, states.get(60));
    for (int sector = 0; sector < whole.length; sector += 512) {
      byte[] content = whole.clone();
      int from = Math.max(sector, synced.length);
      Arrays.fill(content, from, Math.min(sector + 512, whole.length), (byte) 0);
      Files.write(file, content);
      long kept = states.stream().filter(state -> state.length <= from).count() - 1;
      assertEquals(60 - kept, finish("a", job("x", 60)));
    }
  }

  @Test
  void anyFlippedBitIsRefusedWhetherCommittedOrNot() throws IOException {
    byte[] killed =
        uncommitted(CheckpointBytes.header(CODE, HEADER_BYTES, false), states(4).get(4));
    for (byte[] content : List.of(snapshot(), killed)) {
      for (int bit = 0; bit < 8 * content.length; bit++) {
        byte[] flipped = content.clone();
        flipped[bit / 8] ^= (byte) (1 << (bit % 8));
        assertRefused(flipped, "damaged");
      }
    }
  }

  @Test
  void aClosedFileThatIsCutOrExtendedIsRefused() throws IOException {
    finish("a", job("x", 4));
    byte[] content = snapshot();
    for (int size = 1; size < content.length + 20; size++) {
      if (size != content.length) {
        assertRefused(Arrays.copyOf(content, size), "is damaged");
      }
    }
  }

  @Test
  void otherFilesAreRefused() throws IOException {
    assertRefused(CheckpointBytes.header("cd".repeat(32), HEADER_BYTES, true), "another code");
    assertRefused(new byte[] {'1', '0', '1', '\n'}, "not a covrad checkpoint");
    assertRefused(new byte[4096], "not a covrad checkpoint");
    byte[] newer = CheckpointBytes.header(CODE, HEADER_BYTES, true);
    newer[19] = 2;
    assertRefused(newer, "format version 2");
    assertRefused(Arrays.copyOf(newer, 20), "format version 2");
  }

  @Test
  void theBytesAreTheDocumentedOnes() throws IOException {
    int[] section = {'S', 1, 'a', 1, 'x', 0xac, 0x02};
    int[] slab = {'T', 0, 0xc8, 0x01, 8, 1, 5, 2, 0x80, 0x01};
    try (Checkpoint checkpoint = Checkpoint.open(file, List.of(CODE))) {
      Tally tally = new Tally(new long[] {0, 5, 0, 0, 128}, 7);
      checkpoint.record(checkpoint.section("a", "x", 300), 200, tally);
    }
    assertArrayEquals(CheckpointBytes.file(CODE, section, slab), snapshot());

    assertRefused(CheckpointBytes.file(CODE, section, slab, slab), "repeats a slab");
    assertRefused(CheckpointBytes.file(CODE, slab), "malformed");
    assertRefused(CheckpointBytes.file(CODE, section, new int[] {'T', 0, 0xac, 2, 0}), "malformed");
    assertRefused(CheckpointBytes.file(CODE, new int[] {'S', 9, 'a'}), "malformed");
    assertRefused(CheckpointBytes.file(CODE, new int[] {'X'}), "unknown kind");
  }

  @Test
  void aPathThatCannotServeIsRefusedBeforeAnyWork() throws IOException {
    Path directory = file.getParent();
    Path link = Files.createSymbolicLink(directory.resolve("link"), directory.resolve("absent"));
    Path[] paths = {directory, directory.resolve("absent/run.ckpt"), link};
    String[] causes = {"is a directory", "directory that does not exist", "is a link"};
    for (int i = 0; i < paths.length; i++) {
      file = paths[i];
      String message = assertThrows(IllegalArgumentException.class, this::open).getMessage();
      assertTrue(message.contains(causes[i]), message);
    }
  }

  @Test
  void aRefusedComputationLeavesNoFile() {
    try (Slabs slabs = open()) {
      Context tiny = new Context(1, 10, fraction -> {});
      assertThrows(Limits.Exceeded.class, () -> slabs.run("a", job("x", 4), tiny));
    }
    assertFalse(Files.exists(file));
  }

  @Test
  void aSecondRunWaitsBrieflyAndIsThenRefused() throws Exception {
    CompletableFuture<Long> patient;
    try (Slabs first = open()) {
      first.run("a", job("x", 4), Context.of(1));
      String message = assertThrows(IllegalArgumentException.class, this::open).getMessage();
      assertTrue(message.contains("in use by another run"), message);
      patient = CompletableFuture.supplyAsync(() -> finish("a", job("x", 4)));
    }
    assertEquals(0, patient.get(30, TimeUnit.SECONDS));
  }

  @Test
  void manySlabsAndLongTalliesMakeSmallFiles() throws IOException {
    assertEquals(200_000, finish("many", job("x", 200_000)));
    Job sparse = new Job("x", 100, 100_000, number -> computed.incrementAndGet());
    assertEquals(100, finish("long", sparse));
    assertEquals(0, finish("many", job("x", 200_000)) + finish("long", sparse));
    assertTrue(Files.size(file) < 40 * 200_100);
  }
}
