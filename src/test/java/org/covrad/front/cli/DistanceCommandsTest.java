package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import org.covrad.BruteForce;
import org.covrad.Families;
import org.covrad.Options;
import org.junit.jupiter.api.Test;

/** The commands that give a word, with a table or without. */
class DistanceCommandsTest {
  private static final Gson GSON = new Gson();
  private static final int[][] GOLAY = Families.quadraticResidue(2, 23);

  private static String run(int[][] generator, String command) {
    byte[] input = GSON.toJson(Map.of("q", 2, "generator", generator)).getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input), out, out, false);
    int code = Root.execute((command + " -").split(" ", -1), Options.defaults(), console);
    assertEquals(ExitCode.OK, code, out.toString(UTF_8));
    return out.toString(UTF_8);
  }

  private static JsonObject json(int[][] generator, String command) {
    return JsonParser.parseString(run(generator, command + " --json")).getAsJsonObject();
  }

  private static int distance(int[][] generator, int[] word, String flags) {
    String digits = Arrays.toString(word).replaceAll("\\D", "");
    JsonObject decoded = json(generator, "decode --word " + digits + flags);
    return decoded.getAsJsonArray("distances").get(0).getAsInt();
  }

  @Test
  void distanceGivesALightestCodeword() {
    JsonObject found = json(GOLAY, "distance");
    int[] word = GSON.fromJson(found.get("word"), int[].class);
    assertEquals(7, found.get("minimum_distance").getAsInt());
    assertEquals(7, BruteForce.weight(word));
    assertEquals(0, distance(GOLAY, word, ""));
    assertTrue(json(new int[1][4], "distance").get("minimum_distance").isJsonNull());
    assertTrue(run(GOLAY, "distance").contains("minimum distance: 7\n  codeword: ["));
  }

  @Test
  void aHoleLiesAtTheRadiusWithATableOrWithout() {
    JsonObject found = json(GOLAY, "hole");
    int[] hole = GSON.fromJson(found.get("deep_hole"), int[].class);
    assertEquals(3, found.get("covering_radius").getAsInt());
    assertEquals(3, distance(GOLAY, hole, " --algorithm transform"));
    assertEquals(3, distance(GOLAY, hole, " --memory 100"));
  }

  @Test
  void theWitnessOfTheBoundsIsDecodedWhereNoTableFits() {
    int[][] rows = Families.reedMuller(2, 1, 6);
    JsonObject found = json(rows, "bounds --seconds 30");
    assertEquals(28, found.get("lower").getAsInt());
    assertEquals("dual distance", found.get("upper_name").getAsString());
    assertEquals(28, distance(rows, GSON.fromJson(found.get("witness"), int[].class), ""));
    assertTrue(json(rows, "bounds --seconds 0").get("witness").isJsonNull());
  }

  @Test
  void thePlanShowsItsGroup() {
    assertEquals(1, json(GOLAY, "plan").get("group_order").getAsInt());
    JsonObject plan = json(Families.bch(2, 127, 11), "plan");
    assertEquals("symmetric", plan.get("algorithm").getAsString());
    assertEquals(0, plan.get("group_order").getAsInt() % 127);
  }
}
