package org.covrad.front.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.notation.Characters;

/**
 * NumPy's {@code .npy} and {@code .npz}. In an archive each matrix is a code, named by its key; the
 * numbers and lists beside them may give the field.
 */
final class NumPyFiles {
  private static final int MAX_ARRAYS = 100_000;
  private static final int MAX_BYTES = 1 << 30;

  /** Room for a sparse matrix at the limit, with its two arrays of indices. */
  private static final long MAX_VALUES = 3L * InputLimits.ENTRIES;

  private final FirstPass survey;
  private final Consumer<Draft> sink;
  private Claim field;

  NumPyFiles(FirstPass survey, Consumer<Draft> sink) {
    this.survey = survey;
    this.sink = sink;
  }

  void readArray(InputStream in) throws IOException {
    // Repeated calls of numpy.save on one open file put arrays one after another.
    NumPyArray array = new NumPyArray(in);
    Place.NOWHERE.check(
        array.values == null || in.read() < 0,
        "more data follows the array: save several arrays with numpy.savez");
    add("arr_0", array);
  }

  /**
   * The file is null if the archive is not one. Its directory is at its end, so it is then copied.
   */
  void readArchive(InputStream in, Path file) throws IOException {
    Path path =
        file != null
            ? file
            : Files.write(Files.createTempFile("covrad", ".npz"), in.readNBytes(MAX_BYTES + 1));
    Map<String, NumPyArray> arrays = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(path.toFile())) {
      long values = 0;
      InputLimits.checkFile(
          zip.stream().mapToLong(entry -> Math.min(entry.getSize(), 1L << 33)).sum());
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Place.NOWHERE.check(entry.getName().endsWith(".npy"), InputException.FOREIGN);
        CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        NumPyArray array = new NumPyArray(checked);
        checked.skip(entry.getSize()); // The checksum also covers what the array has left unread.
        Place.NOWHERE.check(
            checked.getChecksum().getValue() == entry.getCrc(), "the archive is damaged");
        values += array.values == null ? 0 : array.values.length;
        Place.NOWHERE.check(
            values <= MAX_VALUES && zip.size() <= MAX_ARRAYS && Files.size(path) <= MAX_BYTES,
            "the archive is past the limit of 1 GiB, 300,000,000 values and 100,000 arrays");
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), array);
      }
    } finally {
      if (file == null) {
        Files.delete(path);
      }
    }
    arrays.forEach(this::readFact);
    if (SparseArrays.areIn(arrays)) {
      int[][] rows = SparseArrays.rows(arrays);
      add("arr_0", rows.length, arrays.get("shape").values[1], (i, j) -> rows[i][j]);
    } else {
      arrays.entrySet().stream()
          .filter(
              entry ->
                  entry.getValue().kind.startsWith("O")
                      || entry.getValue().shape.length
                          > (Heading.roleOf(entry.getKey()) == null ? 1 : 0))
          .forEach(entry -> add(entry.getKey(), entry.getValue()));
    }
  }

  private void readFact(String name, NumPyArray array) {
    boolean number = array.values != null && array.values.length == 1;
    if (JsonCode.ORDER.matcher(name).matches()) {
      field = Claim.of(number ? Math.max(1, array.values[0]) : 0, Place.NOWHERE);
    } else if (number
        && !name.matches(
            "(?i)[nkdmrtw]|.*(?:seed|len|dim|dist|rank|radius|weight|count|iter|data|ind|row|col|offset).*")) {
      survey.search("q = " + array.values[0], Place.NOWHERE); // Any other number may be the order.
    } else {
      survey.search(name + ": " + Objects.requireNonNullElse(array.text, "?"), Place.NOWHERE);
    }
  }

  /** One dimension is a row, and three are a stack of matrices. */
  private void add(String name, NumPyArray array) {
    int[] shape = array.shape;
    if (array.values == null || shape.length < 1 || shape.length > 3) {
      String why = array.values == null ? array.fault : "it has " + shape.length + " dimensions";
      sink.accept(
          Draft.faulty(
              new InputException(
                  "the array " + Characters.quote(name) + " cannot be read: " + why)));
      return;
    }
    int width = shape[shape.length - 1];
    int height = shape.length > 1 ? shape[shape.length - 2] : 1;
    int count = shape.length > 2 ? shape[0] : 1;
    Place.NOWHERE.check(count <= MAX_ARRAYS, "the stack is past the limit of 100,000 matrices");
    IntStream.range(0, count)
        .forEach(
            at -> add(name, height, width, (i, j) -> array.values[(at * height + i) * width + j]));
  }

  private void add(String name, int height, int width, IntBinaryOperator values) {
    Draft draft = new Draft(Place.NOWHERE);
    draft.field = field;
    draft.width = width;
    draft.grid = Grid.zeros(height, width, Place.NOWHERE);
    draft.name = name.matches("arr_\\d+") ? null : name;
    Heading.name(draft, name);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        draft.grid.set(i, j, values.applyAsInt(i, j), Place.NOWHERE);
      }
    }
    sink.accept(draft);
  }
}
