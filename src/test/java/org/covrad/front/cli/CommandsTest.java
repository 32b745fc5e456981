package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.covrad.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String GOLAY = "examples/golay23.txt";
  private static final Path SMALL = Path.of("src/test/resources/small.jsonl");

  @TempDir Path folder;

  private record Run(int exit, String out, String err) {
    List<JsonObject> objects() {
      return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    }

    List<String> each(String key) {
      return objects().stream().map(object -> object.get(key).toString()).toList();
    }
  }

  private static Run run(String input, String arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = run(input, arguments, out);
    return new Run(run.exit(), out.toString(UTF_8), run.err());
  }

  private static Run run(String input, String arguments, OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    String[] words = arguments.isEmpty() ? new String[0] : arguments.split(" ", -1);
    int exit = Root.execute(words, Options.defaults(), console);
    // The tests also run without the vector module.
    return new Run(exit, "", err.toString(UTF_8).replaceFirst(".*vector module.*\\R", ""));
  }

  private static String randomRows(int k, int n, Random random) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < k; i++) {
      random.ints(n, 0, 2).forEach(rows::append);
      rows.append('\n');
    }
    return rows.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "golay23.txt, 23, 12, 2, 7, 3",
    "golay11.txt, 11, 6, 3, 5, 2",
    "hamming7.txt, 7, 4, 2, 3, 1",
    "hexacode.txt, 6, 3, 4, 4, 2",
    "reed-muller32.txt, 32, 6, 2, 16, 12",
    "reed-solomon7.g, 7, 4, 8, 4, 3"
  })
  void theExamplesNeedNoFlag(String file, int n, int k, int q, int d, int radius) {
    Run run = run("", "summary --json examples/" + file);
    JsonObject found = run.objects().get(0);
    Stream<String> keys = Stream.of("n", "k", "q", "minimum_distance", "covering_radius");
    assertEquals(List.of(n, k, q, d, radius), keys.map(key -> found.get(key).getAsInt()).toList());
    assertEquals("", run.err());
  }

  @Test
  void textShowsWhatWasRead() {
    assertEquals(
        new Run(
            0,
            """
            <stdin>:1: [2, 1] code over GF(9), modulus x^2 + 1, from its parity-check matrix
              covering radius: 1
            """,
            ""),
        run("1 3", "radius -H -q 9 --modulus 1,0,1 -"));
  }

  @ParameterizedTest
  @CsvSource({
    "radius, covering_radius",
    "cosets, covering_radius coset_leader_distribution",
    "weights, weight_distribution"
  })
  void theReferenceCasesComeOutRight(String command, String keys) throws IOException {
    List<JsonObject> cases = new Run(0, Files.readString(SMALL), "").objects();
    List<JsonObject> found = run("", command + " --json " + SMALL).objects();
    assertEquals(cases.size(), found.size());
    for (int i = 0; i < cases.size(); i++) {
      for (String key : ("name n k q modulus " + keys).split(" ", -1)) {
        if (cases.get(i).has(key)) {
          // As text: Gson compares numbers as doubles.
          assertEquals(
              cases.get(i).get(key).toString(),
              found.get(i).get(key).toString(),
              key + " of case " + i);
        }
      }
    }
  }

  @Test
  void batchesKeepTheirOrderAroundBadAndLargeCodes() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= 60; i++) {
      text.append(i == 20 ? "? 5 13 2\n" : "? 5 12 2\n").append(randomRows(5, 12, random));
    }
    String large = ("? 100 200 2\n" + randomRows(100, 200, random)).repeat(4);
    Path file = Files.writeString(folder.resolve("many"), text + large + "? 1 3 2\n111\n");
    Run batched = run("", "radius -G --json " + file);
    Run single = run("", "cosets -G --json " + file);
    assertEquals(60, batched.objects().size());
    assertEquals(List.of("19", "21"), batched.each("index").subList(18, 20));
    assertEquals(single.each("covering_radius"), batched.each("covering_radius"));
    assertEquals(ExitCode.BAD_INPUT, batched.exit());
    assertEquals(5, batched.err().lines().count(), batched.err());
  }

  @Test
  void tooLargeHasItsOwnExitCodeButItsPlanIsGiven() {
    String rows = randomRows(100, 200, new Random(2));
    for (String command : List.of("radius", "weights", "summary")) {
      Run run = run(rows, command + " -G -");
      assertEquals(ExitCode.TOO_LARGE, run.exit());
      assertTrue(run.out().isEmpty() && run.err().contains("[200, 100]"), run.err());
    }
    assertEquals(List.of("false"), run(rows, "plan -G --json -").each("feasible"));
    assertEquals(
        List.of("\"transform\""),
        run("", "plan --json --algorithm transform --threads 1 --memory 1g " + GOLAY)
            .each("algorithm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|Usage",
        "radios -|Did you mean",
        "radius|FILE",
        "radius -|-G or -H",
        "radius -G -H -|not both",
        "radius -G - -|only once",
        "radius -G -q 6 -|prime power",
        "radius -G -q four -|-q",
        "radius -G -q 4 --modulus x^2+1 -|reducible",
        "radius -G -q 4 --modulus ? -|polynomial",
        "radius -G --modulus x^2+x+1 -|needs -q",
        "radius -G --threads 0 -|threads",
        "radius -G --memory lots -|memory",
        "radius -G --algorithm guess -|algorithm",
        "radius -G --format csv -|detected",
        "radius -G no-such-file|no-such-file: no such file",
        "radius -G examples|directory",
        "convert -G --to maple -|--to",
        "convert -G --to gap --json -|not both",
        "decode -G -|--word",
        "decode -G - --word 11|not 3",
        "decode -G - --word 121|GF(2)"
      })
  void badInputIsExplained(String arguments, String cause) {
    Run run = run("111", arguments);
    assertEquals(new Run(ExitCode.BAD_INPUT, "", run.err()), run);
    assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
  }

  @Test
  void aMissingFileDoesNotStopTheOthers() {
    Run run = run("", "radius --json missing " + GOLAY);
    assertEquals(List.of('"' + GOLAY + '"'), run.each("file"));
    assertEquals(ExitCode.BAD_INPUT, run.exit());
  }

  @Test
  void theZeroCodeHasNoDistance() {
    assertEquals(List.of("null"), run("000", "weights -G --json -").each("minimum_distance"));
  }

  @ParameterizedTest
  @CsvSource({"weights", "summary", "distance", "weights --up-to 3"})
  void aWrongDistanceIsAnErrorWhereItIsComputed(String command) {
    Run run = run("[3, 1, 2] Linear Code over GF(2)\n[1 1 1]", command + " -G -");
    assertEquals(new Run(ExitCode.BAD_INPUT, "", run.err()), run);
    assertTrue(run.err().contains("d = 2"), run.err());
  }

  @Test
  void lowWeightsGiveTheDistanceOnlyIfTheyReachIt() {
    Run seven = run("", "weights --json --up-to 7 " + GOLAY);
    assertEquals(List.of("[1,0,0,0,0,0,0,253]"), seven.each("weight_distribution"));
    assertEquals(List.of("7"), seven.each("minimum_distance"));
    assertFalse(
        run("", "weights --json --up-to 6 " + GOLAY).objects().get(0).has("minimum_distance"));
  }

  @Test
  void aMatrixIsPickedByItsName() {
    String script = "G = [1 1 1];\nH = [1 1 0; 0 1 1];\nB = kron(H, H);";
    assertTrue(run(script, "convert -").err().contains("--matrix G or --matrix H"));
    assertEquals(
        List.of("[[1,1,0],[0,1,1]]"),
        run(script, "convert --json --matrix H -").each("parity_check"));
  }

  @Test
  void wordsComeFromFlagsFilesOrStandardInput() throws IOException {
    String code = Files.writeString(folder.resolve("code"), "1 1 1") + " -G -q 3 --json";
    Path words = Files.writeString(folder.resolve("words"), "2 0 2\n0 0 0\n");
    for (Run run :
        List.of(
            run("", "decode " + code + " --word 202 --word 0,0,0"),
            run("", "decode " + code + " --words " + words),
            run("202\n000", "decode " + code))) {
      assertEquals(List.of("[[2,2,2],[0,0,0]]"), run.each("codewords"), run.err());
      assertEquals(List.of("[1,0]"), run.each("distances"));
    }
    String challenge = "# n\n3\n# H^transpose\n11\n# s^transpose\n11";
    assertEquals(List.of("[[1,1,1]]"), run(challenge, "decode --json -").each("codewords"));
  }

  @Test
  void aNameStaysText() {
    String code = "{\"name\": \"</script>\\n\\u001b[2J\\\"\", \"generator\": [[1]]}";
    Run json = run(code, "radius --json -");
    assertEquals("</script>\n\u001b[2J\"", json.objects().get(0).get("name").getAsString());
    assertFalse(json.out().contains("<"));
    assertTrue(run(code, "radius -").out().contains("(</script>\\u000a\\u001b[2J\")"));
  }

  @Test
  void aCheckpointResumesItsOwnCodeOnly() throws IOException {
    Path file = folder.resolve("run.ckpt");
    String flags = " --algorithm seeded --memory 1k --checkpoint " + file;
    Run first = run("", "cosets " + GOLAY + flags);
    assertTrue(first.out().contains("1, 23, 253, 1771"), first.err());
    byte[] recorded = Files.readAllBytes(file);
    assertEquals(first, run("", "cosets " + GOLAY + flags));
    for (String other : List.of("examples/golay11.txt", SMALL.toString(), GOLAY + " " + GOLAY)) {
      Run refused = run("", "cosets " + other + flags);
      assertEquals(new Run(ExitCode.BAD_INPUT, "", refused.err()), refused);
      assertArrayEquals(recorded, Files.readAllBytes(file));
    }
  }

  @Test
  void aFailedWriteIsNoSuccess() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Run run = run("", "convert " + GOLAY, full);
    assertEquals(ExitCode.FAILURE, run.exit());
    assertTrue(run.err().contains("No space left"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"''", "radius", "cosets", "weights", "summary", "plan", "decode", "convert"})
  void helpShowsExamples(String command) {
    Run run = run("", (command + " --help").strip());
    assertEquals(ExitCode.OK, run.exit());
    assertTrue(run.out().matches("(?s).*Examples:\\s+covrad " + command + ".*"), run.out());
  }

  @Test
  void anOptionSettlesWhatAFileLeavesInDoubt() {
    String text = "# entries are exponents\n0 1 -1\n";
    Run doubtful = run(text, "convert -G -q 4 --json -");
    assertEquals(2, doubtful.exit());
    assertTrue(doubtful.err().contains("--entries exponents"), doubtful.err());
    assertEquals(
        List.of("[[1,2,0]]"),
        run(text, "convert -G -q 4 --entries exponents --json -").each("generator"));
  }

  @Test
  void whatIsNoCodeChangesNeitherTheExitCodeNorTheIndexes() {
    Run run = run("{% include header %}\nmsg = [1, 0]\nG = [[1, 1, 1]]\n", "radius --json -");
    assertEquals(0, run.exit(), run.err());
    assertEquals(List.of("1"), run.each("index"));
  }
}
