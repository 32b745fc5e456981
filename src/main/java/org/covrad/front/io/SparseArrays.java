package org.covrad.front.io;

import java.util.Map;
import org.covrad.front.notation.Characters;

/** The arrays of {@code scipy.sparse.save_npz}, in each format that it writes. */
final class SparseArrays {
  private final Map<String, NumPyArray> arrays;
  private final int[] values;
  private final int[] shape;
  private final boolean bits;
  final int[] dense; // The entries, row by row.

  SparseArrays(Map<String, NumPyArray> arrays) {
    this.arrays = arrays;
    values = integers("data");
    shape = integers("shape");
    bits = arrays.get("data").kind.equals("b1");
    check(shape.length == 2, "shape");
    InputLimits.checkShape(shape[0], shape[1], Text.NOWHERE);
    dense = new int[shape[0] * shape[1]];
    int[] stored = arrays.get("data").shape;
    String format = arrays.get("format").text;
    check(stored.length == (format.equals("bsr") ? 3 : format.equals("dia") ? 2 : 1), "data");
    switch (format) {
      case "csr", "csc" -> readCompressed(format.equals("csc"), 1, 1);
      case "bsr" -> readCompressed(false, stored[1], stored[2]);
      case "coo" -> readCoordinates(arrays.containsKey("coords"));
      case "dia" -> readDiagonals(integers("offsets"), stored[0], stored[1]);
      default ->
          throw Text.NOWHERE.error("cannot read the sparse format %s", Characters.quote(format));
    }
  }

  static boolean areIn(Map<String, NumPyArray> arrays) {
    NumPyArray format = arrays.get("format");
    return format != null && format.text != null && arrays.containsKey("shape");
  }

  private int[] integers(String name) {
    check(arrays.containsKey(name), name);
    NumPyArray array = arrays.get(name);
    Text.NOWHERE.check(array.values != null, "the array cannot be read: %s", array.fault);
    return array.values;
  }

  private static void check(boolean sound, String name) {
    Text.NOWHERE.check(sound, "the sparse matrix is damaged: its '%s' does not fit", name);
  }

  /** As in SciPy, entries in the same place add up. */
  private void add(long i, long j, int value) {
    check(i >= 0 && i < shape[0] && j >= 0 && j < shape[1], "shape");
    int cell = (int) (i * shape[1] + j);
    long sum = bits ? dense[cell] | value : (long) dense[cell] + value;
    check(sum == (int) sum, "data");
    dense[cell] = (int) sum;
  }

  private void readCompressed(boolean byColumns, int height, int width) {
    int[] starts = integers("indptr");
    int[] indices = integers("indices");
    int size = height * width;
    check(size > 0 && (long) indices.length * size == values.length, "indices");
    check((starts.length - 1L) * height == shape[byColumns ? 1 : 0] && starts[0] == 0, "indptr");
    for (int major = 0; major + 1 < starts.length; major++) {
      check(starts[major] <= starts[major + 1] && starts[major + 1] <= indices.length, "indptr");
      for (int at = starts[major] * size; at < starts[major + 1] * size; at++) {
        long i = (long) major * height + at % size / width;
        long j = (long) indices[at / size] * width + at % width;
        add(byColumns ? j : i, byColumns ? i : j, values[at]);
      }
    }
  }

  private void readCoordinates(boolean joined) {
    int[] is = integers(joined ? "coords" : "row");
    int[] js = integers(joined ? "coords" : "col");
    check(is.length == (joined ? 2 : 1) * values.length && js.length == is.length, "data");
    for (int at = 0; at < values.length; at++) {
      add(is[at], js[joined ? values.length + at : at], values[at]);
    }
  }

  /** Each diagonal is stored by column, with filler where it lies outside the matrix. */
  private void readDiagonals(int[] offsets, int count, int length) {
    check(count == offsets.length, "offsets");
    for (int at = 0; at < values.length; at++) {
      long i = (long) (at % length) - offsets[at / length];
      if (i >= 0 && i < shape[0] && at % length < shape[1]) {
        add(i, at % length, values[at]);
      }
    }
  }
}
