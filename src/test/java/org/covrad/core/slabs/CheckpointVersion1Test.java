package org.covrad.core.slabs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.covrad.Algorithm;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.ReferenceCase;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that earlier releases wrote, with some slabs of their last section missing. Users hold such
 * files: if this test fails, mend the engine, and never write the files anew.
 */
class CheckpointVersion1Test {
  @ParameterizedTest
  @CsvSource({
    "seeded, rm-2-5",
    "seeded, random-q4-0",
    "folded, random-q3-7",
    "folded, random-q9-0",
    "symmetric, bch-127-t3",
    "symmetric, qr-24-q3",
    "weights, golay-24",
    "weights, random-q4-1"
  })
  void resumesToTheRightAnswer(String kind, String name, @TempDir Path directory)
      throws IOException {
    Path file = directory.resolve("old.ckpt");
    try (InputStream in = getClass().getResourceAsStream("/checkpoints/" + kind + "-" + name)) {
      Files.copy(in, file);
    }
    ReferenceCase known =
        ReferenceCase.all().stream().filter(c -> c.name.equals(name)).findFirst().orElseThrow();
    LinearCode code = known.code();
    Map<String, Integer> before = CheckpointBytes.missingSlabs(Files.readAllBytes(file));
    assertTrue(before.values().stream().anyMatch(missing -> missing > 0));

    Options options = Options.defaults().withCheckpoint(file);
    if (kind.equals("weights")) {
      assertEquals(known.weightDistribution, code.weightDistribution(options));
    } else {
      assertEquals(known.cosetLeaderDistribution, code.cosetLeaderDistribution(options));
      int[] hole = code.deepHole(options.withAlgorithm(Algorithm.parse(kind)));
      assertEquals(known.coveringRadius, code.cosetTable(Options.defaults()).distance(hole));
    }

    // The old sections were finished, not set aside for new ones.
    Map<String, Integer> after = CheckpointBytes.missingSlabs(Files.readAllBytes(file));
    before.keySet().forEach(section -> assertEquals(0, after.get(section), section));
  }
}
