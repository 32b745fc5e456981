package org.covrad.front.io;

import java.util.Map;
import org.covrad.front.notation.Characters;

/** The arrays of {@code scipy.sparse.save_npz}, in each format that it writes. */
final class SparseArrays {
  private final Map<String, NumPyArray> arrays;
  private final NumPyArray data;
  private final int[] values;
  private final int width;
  private final int[][] rows;

  private SparseArrays(Map<String, NumPyArray> arrays) {
    this.arrays = arrays;
    values = integers("data");
    data = arrays.get("data");
    int[] shape = integers("shape");
    check(shape.length == 2 && shape[0] >= 0 && shape[1] >= 0, "shape");
    InputLimits.checkShape(shape[0], shape[1], Place.NOWHERE);
    width = shape[1];
    rows = new int[shape[0]][width];
  }

  static boolean areIn(Map<String, NumPyArray> arrays) {
    return arrays.containsKey("format")
        && arrays.get("format").text != null
        && arrays.containsKey("shape");
  }

  /** The dense rows. */
  static int[][] rows(Map<String, NumPyArray> arrays) {
    SparseArrays matrix = new SparseArrays(arrays);
    String format = arrays.get("format").text;
    switch (format) {
      case "csr", "csc" -> matrix.readCompressed(format.equals("csc"), 1, 1);
      case "bsr" -> {
        int[] blocks = matrix.data.shape;
        check(blocks.length == 3 && blocks[1] > 0 && blocks[2] > 0, "data");
        matrix.readCompressed(false, blocks[1], blocks[2]);
      }
      case "coo" -> matrix.readCoordinates();
      case "dia" -> matrix.readDiagonals();
      default ->
          throw new InputException("cannot read the sparse format " + Characters.quote(format));
    }
    return matrix.rows;
  }

  private int[] integers(String name) {
    check(arrays.containsKey(name), name);
    NumPyArray array = arrays.get(name);
    Place.NOWHERE.check(array.values != null, "the array cannot be read: %s", array.fault);
    return array.values;
  }

  private static void check(boolean sound, String name) {
    if (!sound) {
      throw new InputException(
          "the sparse matrix is damaged: its '" + name + "' is missing or does not fit");
    }
  }

  /** As in SciPy, entries in the same place add up. */
  private void add(long i, long j, int value) {
    check(i >= 0 && i < rows.length && j >= 0 && j < width, "shape");
    int[] row = rows[(int) i];
    long sum = data.kind.equals("b1") ? row[(int) j] | value : (long) row[(int) j] + value;
    check(sum == (int) sum, "data");
    row[(int) j] = (int) sum;
  }

  private void readCompressed(boolean byColumns, int blockHeight, int blockWidth) {
    int[] starts = integers("indptr");
    int[] indices = integers("indices");
    int size = blockHeight * blockWidth;
    check(
        (starts.length - 1L) * blockHeight == (byColumns ? width : rows.length) && starts[0] == 0,
        "indptr");
    check((long) indices.length * size == values.length, "indices");
    for (int major = 0; major + 1 < starts.length; major++) {
      check(starts[major] <= starts[major + 1] && starts[major + 1] <= indices.length, "indptr");
      for (int at = starts[major]; at < starts[major + 1]; at++) {
        for (int cell = 0; cell < size; cell++) {
          long i = (long) major * blockHeight + cell / blockWidth;
          long j = (long) indices[at] * blockWidth + cell % blockWidth;
          add(byColumns ? j : i, byColumns ? i : j, values[at * size + cell]);
        }
      }
    }
  }

  private void readCoordinates() {
    int count = values.length;
    boolean joined = arrays.containsKey("coords");
    int[] is = integers(joined ? "coords" : "row");
    int[] js = integers(joined ? "coords" : "col");
    check(is.length == (joined ? 2 : 1) * count && js.length == is.length, "data");
    for (int at = 0; at < count; at++) {
      add(is[at], js[joined ? count + at : at], values[at]);
    }
  }

  /** Each diagonal is stored by column, with filler where it lies outside the matrix. */
  private void readDiagonals() {
    int[] offsets = integers("offsets");
    check(data.shape.length == 2 && data.shape[0] == offsets.length, "offsets");
    int stored = data.shape[1];
    for (int diagonal = 0; diagonal < offsets.length; diagonal++) {
      for (int j = 0; j < Math.min(stored, width); j++) {
        long i = (long) j - offsets[diagonal];
        if (i >= 0 && i < rows.length) {
          add(i, j, values[diagonal * stored + j]);
        }
      }
    }
  }
}
