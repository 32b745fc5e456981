package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.covrad.Field;
import org.covrad.front.io.CodeWriter.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PropertiesTest {
  private static final List<Field> FIELDS =
      List.of(
          Field.of(2),
          Field.of(3),
          Field.of(4),
          Field.of(7),
          Field.of(8, 1, 0, 1, 1),
          Field.of(9),
          Field.of(9, 1, 0, 1),
          Field.of(11),
          Field.of(16, 1, 1, 1, 1, 1),
          Field.of(125),
          Field.of(263),
          Field.of(65521),
          Field.of(65536));

  private static final String[] NAMES = {
    null,
    "golay-23",
    "",
    " Ω \"q\": 5 \\",
    "x\nG := [[1]]; Exec(\"ls\"); /*",
    "coding: utf-7 </script> */ '''\r\u2028",
    "generator matrix of a [1, 1] code over GF(5)"
  };

  private static final String[] SPLINTERS = {
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "<",
    ">",
    ",",
    ";",
    "\n",
    " ",
    "\t",
    "\"",
    "#",
    "%",
    "\\",
    "^",
    "*",
    "-",
    "+",
    ".",
    "=",
    ":=",
    "|",
    "0",
    "1",
    "7",
    "w",
    "Z(",
    "GF(",
    "/*",
    "?",
    "!",
    "$",
    "2147483648",
    "99999999999999999999",
    "1e999",
    "\0",
    "é",
    "G",
    "where w:="
  };

  private static CodeRecord randomCode(Random random) {
    Field field = FIELDS.get(random.nextInt(FIELDS.size()));
    int n = 1 + random.nextInt(random.nextBoolean() ? 3 : 9);
    int[][] rows = new int[1 + random.nextInt(4)][n];
    int bound = random.nextInt(4) == 0 ? 1 + random.nextInt(2) : field.order();
    for (int[] row : rows) {
      for (int j = 0; j < n; j++) {
        row[j] = random.nextInt(bound);
      }
    }
    Role role = random.nextBoolean() ? Role.GENERATOR : Role.PARITY_CHECK;
    String name = NAMES[random.nextInt(NAMES.length)];
    return CodeRecord.of(name, role, rows, role.code(field, n, rows));
  }

  private static String write(List<CodeRecord> codes, Format format) throws IOException {
    StringWriter text = new StringWriter();
    CodeWriter writer = new CodeWriter(text, format);
    for (CodeRecord code : codes) {
      writer.write(code);
    }
    return text.toString();
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void writeThenReadIsTheIdentity(Format format) throws IOException {
    Random random = new Random(5);
    for (int trial = 0; trial < 80; trial++) {
      List<CodeRecord> codes = List.of(randomCode(random), randomCode(random), randomCode(random));
      String text = write(codes, format);
      CodeReader reader = CodeReader.of(text, Reading.NO_OPTIONS);
      for (CodeRecord code : codes) {
        CodeRecord read = assertDoesNotThrow(reader::next, text);
        assertEquals(code.code(), read.code(), text);
        assertEquals(code.name(), read.name(), text);
        int k = code.code().dimension();
        int rank = code.role() == Role.GENERATOR ? k : code.code().length() - k;
        if (format == Format.ROWS || format == Format.JSON || rank == code.rows().length) {
          assertEquals(code.role(), read.role(), text);
          assertArrayEquals(code.rows(), read.rows(), text);
        }
      }
      assertFalse(reader.hasNext(), text);
    }
  }

  @Test
  void aDamagedFileGivesCodesOrClearErrors() throws IOException {
    Random random = new Random(6);
    List<Reading> samples = new ArrayList<>(Reading.all());
    for (Format format : Format.values()) {
      for (int i = 0; i < 6; i++) {
        String text = write(List.of(randomCode(random), randomCode(random)), format);
        samples.add(new Reading(format.name(), Reading.NO_OPTIONS, text, List.of()));
      }
    }
    for (int trial = 0; trial < Integer.getInteger("covrad.test.damages", 8_000); trial++) {
      Reading sample = samples.get(trial % samples.size());
      String text = damage(sample.text(), samples.get(random.nextInt(samples.size())), random);
      List<String> found = assertDoesNotThrow(() -> Reading.read(text, sample.options()), text);
      assertFalse(found.isEmpty(), text);
      for (String outcome : found) {
        assertTrue(outcome.matches("[^\\p{Cntrl}]{3,400}") || !outcome.startsWith("!"), outcome);
        assertFalse(outcome.contains("Exception") || outcome.contains(" null "), outcome);
      }
    }
  }

  private static String damage(String sound, Reading other, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
      int at = random.nextInt(text.length() + 1);
      String splinter = SPLINTERS[random.nextInt(SPLINTERS.length)];
      switch (random.nextInt(6)) {
        case 0 -> text.insert(at, splinter);
        case 1 -> text.replace(at, at + 1, splinter);
        case 2 -> text.delete(at, at + 1);
        case 3 -> text.delete(at, at + random.nextInt(30));
        case 4 -> text.setLength(at);
        default -> text.insert(at, other.text().substring(random.nextInt(other.text().length())));
      }
    }
    return text.toString();
  }

  @Test
  void randomBytesAreRefused() {
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = new byte[random.nextInt(400)];
      random.nextBytes(bytes);
      List<String> found = Reading.read(bytes, Reading.NO_OPTIONS);
      assertTrue(found.stream().allMatch(outcome -> outcome.startsWith("!")), found.toString());
    }
  }

  /** The worst misreading is a row that is dropped, or cut, without a word. */
  @Test
  void aStrayLetterNeverChangesABinaryMatrixSilently() {
    Random random = new Random(8);
    String[][] styles = {
      {"", "", ""}, {"", " ", ""}, {"", ",", ""}, {"[", " ", "]"}, {"[", ", ", "]"}
    };
    ReadOptions options = Reading.options(Role.GENERATOR, null);
    for (int trial = 0; trial < 3000; trial++) {
      String[] style = styles[trial % styles.length];
      int n = 3 + random.nextInt(8);
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 3; i++) {
        List<String> row = random.ints(n, 0, 2).mapToObj(String::valueOf).toList();
        text.append(style[0]).append(String.join(style[1], row)).append(style[2]).append('\n');
      }
      List<String> sound = Reading.read(text.toString(), options);
      int at = random.nextInt(text.length());
      String letter = String.valueOf("OlxeG?_".charAt(random.nextInt(7)));
      text.replace(at, at + random.nextInt(2), letter);
      List<String> found = Reading.read(text.toString().getBytes(UTF_8), options);
      assertTrue(
          found.equals(sound) || found.stream().allMatch(outcome -> outcome.startsWith("!")),
          text + " gave " + found);
    }
  }
}
