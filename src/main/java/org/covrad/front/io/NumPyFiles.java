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
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.covrad.front.io.Draft.Claim;

/**
 * NumPy's {@code .npy} and {@code .npz}. In an archive each matrix is a code, named by its key; the
 * numbers and lists beside them may give the field.
 */
final class NumPyFiles {
  private static final int MAX_ARRAYS = 100_000;
  private static final int MAX_BYTES = 1 << 30;
  private static final long MAX_VALUES = 3L * InputLimits.ENTRIES; // A sparse matrix at the limit.
  private static final String TOO_LARGE =
      "the archive is past the limit of 1 GiB, 300,000,000 values and 100,000 arrays";

  /** Any other number may be the order of the field. */
  private static final String NO_ORDER =
      "(?i)[nkdmrtw]|.*(?:seed|len|dim|dist|rank|radius|weight|count|iter|data|ind|row|col|offset).*";

  private static final Text FILE = Text.NOWHERE;

  private final FirstPass survey;
  private final Consumer<Draft> sink;
  private final Map<String, NumPyArray> arrays = new LinkedHashMap<>();
  private Claim field;

  NumPyFiles(FirstPass survey, Consumer<Draft> sink) {
    this.survey = survey;
    this.sink = sink;
  }

  /** An archive has its directory at its end, so one that is no file is copied to one. */
  void read(InputStream in, boolean archive, Path file) throws IOException {
    if (!archive) {
      // Repeated calls of numpy.save on one open file put arrays one after another.
      NumPyArray array = new NumPyArray(in);
      String why = "more data follows the array: save several arrays with numpy.savez";
      FILE.check(array.values == null || in.read() < 0, why);
      add("arr_0", array);
    } else if (file != null) {
      readArchive(file);
    } else {
      Path copy = Files.createTempFile("covrad", ".npz");
      try {
        readArchive(Files.write(copy, in.readNBytes(MAX_BYTES + 1)));
      } finally {
        Files.delete(copy);
      }
    }
  }

  private void readArchive(Path file) throws IOException {
    FILE.check(Files.size(file) <= MAX_BYTES, TOO_LARGE);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long values = 0;
      InputLimits.checkFile(zip.stream().mapToLong(x -> Math.min(x.getSize(), 1L << 33)).sum());
      for (ZipEntry entry : Collections.list(zip.entries())) {
        FILE.check(entry.getName().endsWith(".npy"), InputException.FOREIGN);
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        NumPyArray array = new NumPyArray(in);
        in.skip(entry.getSize()); // The checksum also covers what the array has left unread.
        FILE.check(in.getChecksum().getValue() == entry.getCrc(), "the archive is damaged");
        values += array.values == null ? 0 : array.values.length;
        FILE.check(values <= MAX_VALUES && zip.size() <= MAX_ARRAYS, TOO_LARGE);
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), array);
      }
    }
    arrays.forEach(this::readFact);
    if (SparseArrays.areIn(arrays)) {
      add("arr_0", arrays.get("shape").values, new SparseArrays(arrays).dense);
      return;
    }
    for (var entry : arrays.entrySet()) {
      int least = Heading.roleOf(entry.getKey()) == null ? 2 : 1;
      if (entry.getValue().kind.startsWith("O") || entry.getValue().shape.length >= least) {
        add(entry.getKey(), entry.getValue());
      }
    }
  }

  private void readFact(String name, NumPyArray array) {
    boolean number = array.values != null && array.values.length == 1;
    if (name.matches(JsonCode.ORDER)) {
      field = new Claim(number ? Math.max(1, array.values[0]) : 0, FILE, true);
    } else if (number && !name.matches(NO_ORDER)) {
      survey.search(FILE.with("q = " + array.values[0]));
    } else {
      survey.search(FILE.with(name + ": " + Objects.requireNonNullElse(array.text, "?")));
    }
  }

  private void add(String name, NumPyArray array) {
    int rank = array.shape.length;
    if (array.values == null || rank < 1 || rank > 3) {
      String why = array.values == null ? array.fault : "it has " + rank + " dimensions";
      sink.accept(
          Draft.faulty(FILE.error("the array %s cannot be read: %s", FILE.with(name), why)));
    } else {
      add(name, array.shape, array.values);
    }
  }

  /** One dimension is a row, and three are a stack of matrices. */
  private void add(String name, int[] shape, int[] values) {
    int count = shape.length > 2 ? shape[0] : 1;
    FILE.check(count <= MAX_ARRAYS, "the stack is past the limit of 100,000 matrices");
    for (int index = 0, at = 0; index < count; index++) {
      Draft draft = new Draft(FILE);
      draft.field = field;
      draft.width = shape[shape.length - 1];
      draft.grid = Grid.zeros(shape.length > 1 ? shape[shape.length - 2] : 1, draft.width, FILE);
      draft.name = name.matches("arr_\\d+") ? null : name;
      draft.call(name);
      for (int cell = 0; cell < draft.grid.size; cell++) {
        draft.grid.set(cell, values[at++], FILE);
      }
      sink.accept(draft);
    }
  }
}
