package org.covrad.front.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.covrad.front.io.draft.Backlog;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.ElementNames;
import org.covrad.front.io.draft.FieldClaim;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Characters;

/**
 * NumPy's {@code .npy} and {@code .npz}. In an archive each matrix is a code, named by its key; the
 * numbers and lists beside them may give the field.
 */
final class NumPyFiles {

  private final Backlog backlog;
  private final FileHints hints = new FileHints();
  private FieldClaim field;

  private NumPyFiles(Backlog backlog) {
    this.backlog = backlog;
  }

  static void read(InputStream in, boolean zipped, Backlog backlog) {
    NumPyFiles file = new NumPyFiles(backlog);
    try {
      if (zipped) {
        file.readArchive(NumPyArchive.read(in));
      } else {
        // Repeated calls of numpy.save on one open file put arrays one after another.
        NumPyArray array = new NumPyArray(in);
        if (array.values != null && in.read() >= 0) {
          throw new InputException(
              "more data follows the array: save several arrays with numpy.savez");
        }
        file.addDense(null, array);
      }
    } catch (IOException e) {
      throw InputException.unreadable(e);
    }
  }

  private void readArchive(Map<String, NumPyArray> arrays) {
    arrays.forEach(this::readFact);
    if (SparseArrays.areIn(arrays)) {
      add(null, SparseArrays.rows(arrays), arrays.get("shape").values[1], true);
      return;
    }
    arrays.forEach(
        (name, array) -> {
          if (array.kind.startsWith("O")
              || array.shape.length > 1
              || (array.shape.length == 1 && RoleNames.roleOf(name) != null)) {
            addDense(name, array);
          }
        });
  }

  private void readFact(String name, NumPyArray array) {
    if (array.text != null) {
      hints.search(name, array.text, Place.NOWHERE);
    } else if (array.values != null && array.values.length == 1 && JsonCode.isOrder(name)) {
      field = new FieldClaim(Math.max(1, array.values[0]), List.of(), Place.NOWHERE, true);
    } else if (JsonCode.isOrder(name) && array.values == null) {
      field = FieldClaim.unknown(Place.NOWHERE);
    } else if (array.values != null && array.shape.length < 2) {
      // Which end of a list of coefficients is the lowest is not known.
      hints.search(name, array.values.length == 1 ? array.values[0] : "?", Place.NOWHERE);
    }
  }

  /** One dimension is a row, and three are a stack of matrices. */
  private void addDense(String name, NumPyArray array) {
    int[] shape = array.shape;
    if (array.values == null || shape.length < 1 || shape.length > 3) {
      Claims claims = claims(name);
      String why = array.values == null ? array.fault : "it has " + shape.length + " dimensions";
      String key = name == null ? "" : Characters.quote(name) + " ";
      claims.fail(new InputException("the array " + key + "cannot be read: " + why));
      backlog.add(new Draft(), claims, new ElementNames());
      return;
    }
    int width = shape[shape.length - 1];
    int height = shape.length > 1 ? shape[shape.length - 2] : 1;
    int count = shape.length > 2 ? shape[0] : 1;
    InputLimits.checkShape(height, width, Place.NOWHERE);
    if (count > NumPyArchive.MAX_ARRAYS) {
      throw new InputException("the stack is past the limit of 100,000 matrices");
    }
    for (int matrix = 0, at = 0; matrix < count; matrix++) {
      int[][] rows = new int[height][];
      for (int i = 0; i < height; i++, at += width) {
        rows[i] = Arrays.copyOfRange(array.values, at, at + width);
      }
      add(name, rows, width, false);
    }
  }

  private Claims claims(String name) {
    Claims claims = new Claims(hints);
    claims.field = field;
    claims.header = Place.NOWHERE;
    claims.wholeNumbers = true;
    if (name != null && !name.matches("arr_\\d+")) {
      claims.name = name;
      RoleNames.name(name, Place.NOWHERE, claims);
      hints.search(name, "", Place.NOWHERE);
    }
    return claims;
  }

  private void add(String name, int[][] rows, int width, boolean sparse) {
    Claims claims = claims(name);
    claims.length = width;
    Draft draft = new Draft();
    Map<Integer, Integer> tokens = new HashMap<>();
    Function<Integer, Integer> share =
        value -> draft.share(new Token(sparse && value == 0 ? "." : "" + value, Place.NOWHERE));
    for (int[] row : width == 0 ? new int[0][] : rows) {
      Arrays.setAll(row, j -> tokens.computeIfAbsent(row[j], share));
      draft.rows.add(new Draft.Row(Draft.Break.BRACKET, Place.NOWHERE, row));
    }
    backlog.add(draft, claims, new ElementNames());
  }
}
