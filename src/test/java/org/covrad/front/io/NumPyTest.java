package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Files that NumPy would not write. Those that it does write are tested from Python. */
class NumPyTest {
  private static final ReadOptions G = Reading.options(Role.GENERATOR, 5);

  /** Each character stands for a byte. */
  private static String npy(String type, String shape, String data) {
    String header =
        "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
    return "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + data;
  }

  private static String zip(String... namesAndFiles) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndFiles.length; i += 2) {
        ZipEntry entry = new ZipEntry(namesAndFiles[i]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(namesAndFiles[i + 1].getBytes(ISO_8859_1));
      }
    }
    return bytes.toString(ISO_8859_1);
  }

  private static String csr(String indptr, String indices) throws IOException {
    return zip(
        "format.npy",
        npy("|S3", "", "csr"),
        "shape.npy",
        npy("|i1", "2,", "\2\3"),
        "indptr.npy",
        npy("|i1", "3,", indptr),
        "indices.npy",
        npy("|i1", "3,", indices),
        "data.npy",
        npy("|i1", "3,", "\1\2\4"));
  }

  private static List<String> read(String file) {
    return Reading.read(file.getBytes(ISO_8859_1), G);
  }

  private static void assertRefused(String cause, String file) {
    List<String> found = read(file);
    assertTrue(
        found.size() == 1 && found.get(0).startsWith("!") && found.get(0).contains(cause),
        found.toString());
  }

  @Test
  void entriesInOnePlaceAddUp() throws IOException {
    assertEquals(List.of("G 5 0 0 3/4 0 0"), read(csr("\0\2\3", "\2\2\0")));
  }

  @Test
  void aDamagedSparseMatrixIsRefused() throws IOException {
    assertRefused("'shape'", csr("\0\2\3", "\0\3\0"));
    assertRefused("'indptr'", csr("\0\3\2", "\0\1\2"));
    assertRefused("'indptr'", csr("\0\2\4", "\0\1\2"));
  }

  @Test
  void aHeaderAloneAllocatesNothing() {
    assertRefused("past the limit", npy("<i8", "100000, 100000", ""));
    assertRefused("past the limit", npy("<i8", "0, 99999999999", ""));
    assertRefused("cut short", npy("<i8", "10000, 10000", "\1"));
  }

  @Test
  void otherFormatsAreNamed() throws IOException {
    assertRefused("writematrix", "MATLAB 5.0 MAT-file, Platform: posix\0\0\0\1IM");
    assertRefused("writematrix", "\0\0\0\0\1\0\0\0\1\0\0\0\0\0\0\0\2\0\0\0H\0");
    assertRefused("(.xlsx)", zip("[Content_Types].xml", "<Types/>", "xl/workbook.xml", ""));
    assertRefused("unpack it", zip("H.txt", "1 1"));
  }

  @Test
  void aDamagedFileGivesACodeOrAClearError() throws IOException {
    Random random = new Random(15);
    String[] samples = {npy("|u1", "2, 3", "\1\0\1\0\1\1"), csr("\0\2\3", "\0\1\2")};
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder file = new StringBuilder(samples[trial % 2]);
      file.setCharAt(random.nextInt(file.length()), (char) random.nextInt(256));
      file.setLength(random.nextInt(4) == 0 ? random.nextInt(file.length()) : file.length());
      assertFalse(assertDoesNotThrow(() -> read(file.toString())).isEmpty());
    }
  }
}
