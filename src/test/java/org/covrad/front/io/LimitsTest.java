package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The time-out is against hangs only. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final ReadOptions G = Reading.options(Role.GENERATOR, null);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "? 100000 100000 2 1\n101",
        "? 999999999999999999 999999999999999999 2 1\n101",
        "100000 100000\n3 3\n1 1 1\n",
        "%%MatrixMarket matrix coordinate integer general\n100000 100000 1\n1 1 1",
        "%%MatrixMarket matrix array integer general\n99999999999999999999 1\n1",
        "# n\n2000000000\n# H^transpose\n1",
        "[2000000000, 0] Linear Code over GF(2)",
        "G := Matrix(GF(2), 100000, 100000, [1, 0]);",
        "{\"n\": 2000000000, \"generator\": []}"
      })
  void aHugeHeaderIsRefused(String text) {
    List<String> found = Reading.read(text, G);
    assertEquals(1, found.size());
    assertTrue(found.get(0).matches("! line \\d, column \\d+: .*past the limit.*"), found.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "G = ", "{\"generator\": "})
  void deepNestingIsRefused(String start) {
    List<String> found = Reading.read(start + "[".repeat(200_000) + "1" + "]".repeat(200_000), G);
    assertEquals(1, found.size());
    assertTrue(found.get(0).contains("limit of 32"), found.get(0));
  }

  @Test
  void aHugeCountInJsonIsSkippedAndAHugeEntryIsRefused() {
    String huge = "1" + "0".repeat(3000);
    assertEquals(
        List.of("G 2 1"),
        Reading.read("{\"weight_distribution\": [" + huge + "], \"generator\": [[1]]}", G));
    assertTrue(
        Reading.read("{\"q\": 2, \"generator\": [[" + huge + "]]}", G)
            .get(0)
            .contains("not an element"));
  }

  @Test
  void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(InputLimits.FILE_BYTES + 1);
    }
    String message =
        assertThrows(InputException.class, () -> CodeReader.open(file, G)).getMessage();
    assertTrue(message.contains("4 GiB"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "''/''/''/''/'\n'/''",
        "''/''/' '/''/'\n'/''",
        "'['/'['/', '/']'/','/']'",
        "'{\"generator\":['/'['/','/']'/','/']}'"
      })
  void aWideMatrixIsRead(
      String open, String rowOpen, String comma, String rowClose, String between, String close) {
    String ones = rowOpen + ("1" + comma).repeat(65536);
    List<String> rows =
        List.of("100", "010", "001").stream()
            .map(unit -> ones + String.join(comma, unit.split("", 3)) + rowClose)
            .toList();
    CodeReader reader = CodeReader.of(open + String.join(between, rows) + close, G);
    assertEquals("[65539, 3] code over GF(2)", reader.next().code().toString());
    assertFalse(reader.hasNext());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "'Code 1\n1 0 1\n0 1 1\n\n'/'The end.'/'H 2'",
        "'Code 1\n1 0 1\n0 1 1\n\n'/'All are ternary.'/'!'",
        "'Code 1\n1 0 1\n0 1 1\n\n'/'Code 2\n1 0 2\n0 1 1'/'!'",
        "'[[1, 0, 1], [0, 1, 1]]\n'/'[[1, 0, 2], [0, 1, 1]]'/'!'",
        "'G = [[1, 0, 1], [0, 1, 1]]\n'/'H = [[1, 1, 1]]'/'G 2'"
      })
  void theEndOfALongFileBearsOnItsFirstMatrix(String each, String end, String first) {
    String text = each.repeat(2100) + end;
    String found = Reading.read(text, Reading.options(Role.PARITY_CHECK, null)).get(0);
    assertTrue(found.startsWith(first), found);
  }

  /** The stream never ends, so only a reader that streams gets anywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "''/'{\"generator\": [[1, 0, 1], [0, 1, 1]]}\n'",
        "''/'? 2 3 2 1\n101\n011\n'",
        "''/'[3, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 0 1]\n[0 1 1]\n'",
        "'{\n'/'[1 0 1]\n[0 1 1],\n\n'",
        "''/'[[1, 0, 1], [0, 1, 1]]\n'"
      })
  void manyCodesStream(String start, String each) {
    byte[] first = start.getBytes(UTF_8);
    byte[] repeated = each.getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private long position = -first.length;

          @Override
          public int read() {
            long at = position++;
            return at < 0 ? first[first.length + (int) at] : repeated[(int) (at % repeated.length)];
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            for (int i = 0; i < length; i++) {
              target[offset + i] = (byte) read();
            }
            return length;
          }
        };
    CodeReader reader = CodeReader.of(endless, Reading.options(Role.GENERATOR, 2));
    for (int i = 0; i < 5_000; i++) {
      assertEquals(2, reader.next().code().dimension());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ",
        "1",
        "1 ",
        "a",
        "a + ",
        "[]",
        "[1]",
        "(",
        "x(",
        "GF(",
        "a;",
        "a=1;",
        "G=[1];",
        "\\",
        "\\\n",
        "/*",
        "\"",
        ",",
        "1,0;",
        "Z(",
        "-",
        "G = ",
        "# ",
        "[1, 2] a",
        "{\"a\":",
        "word\n",
        "[1]\t",
        "H:",
        "x^2+",
        "F_",
        "field ",
        "{%",
        "{{",
        "\\mathbb{",
        "\\begin{matrix}",
        "\\begin{matrix}1\\end{matrix},",
        "$ ",
        "_{",
        "V![1],"
      })
  void aLongRunOfAnythingEnds(String piece) {
    String run = piece.repeat(20_000 / piece.length());
    for (String text :
        List.of(run, "G = f(" + run, "[[1 " + run, "# generator matrix over " + run)) {
      assertFalse(Reading.read(text, G).isEmpty());
    }
  }
}
