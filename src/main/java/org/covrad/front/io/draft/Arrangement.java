package org.covrad.front.io.draft;

import java.util.List;
import org.covrad.front.io.draft.FileHints.Topic;
import org.covrad.front.io.draft.ReadOptions.Format;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Token;

/** The matrix that the written rows stand for: themselves, their transpose, or a block of it. */
final class Arrangement {
  private Arrangement() {}

  static int[][] of(int[][] rows, Claims claims, ReadOptions options) {
    if (rows.length == 0) {
      return rows;
    }
    if (claims.identity != null) {
      return withIdentity(rows, claims.identity);
    }
    if (claims.transposed || options.format() == Format.TRANSPOSED) {
      int[][] columns = new int[rows[0].length][rows.length];
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          columns[j][i] = rows[i][j];
        }
      }
      return columns;
    }
    if (options.format() == Format.AUTO
        && !claims.promisesMatrix
        && claims.dimension == Claims.UNSTATED) {
      checkHints(rows, claims, options);
    }
    return rows;
  }

  /** A transposed matrix is tall, and one in systematic form shows its identity. */
  private static void checkHints(int[][] rows, Claims claims, ReadOptions options) {
    Token transposed = claims.hints.on(Topic.TRANSPOSED);
    if (transposed != null && rows.length > rows[0].length) {
      throw transposed.against(
          "the rows are those of the matrix",
          options.caller().either(Format.ROWS, Format.TRANSPOSED));
    }
    Token identity = claims.hints.on(Topic.IDENTITY);
    String name = claims.variables.isEmpty() ? null : claims.variables.get(0);
    if (identity == null && name != null) {
      identity = claims.hints.on(Topic.NAMED_BLOCK);
    }
    if (identity == null || (claims.role != null && name != null && name.matches("[GH].*"))) {
      return;
    }
    boolean isTheBlock = name != null && List.of(identity.text().split("\\W+", -1)).contains(name);
    if (isTheBlock || !(hasIdentity(rows, 0) || hasIdentity(rows, rows[0].length - rows.length))) {
      throw identity.against(
          "this is the whole matrix",
          options.caller().either(Format.ROWS) + " if it is, or write it with its identity");
    }
  }

  private static boolean hasIdentity(int[][] rows, int column) {
    boolean found = rows.length < rows[0].length;
    for (int i = 0; found && i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        found &= rows[i][column + j] == (i == j ? 1 : 0);
      }
    }
    return found;
  }

  private static int[][] withIdentity(int[][] rows, Claims.Identity identity) {
    int size = rows.length;
    int width = rows[0].length;
    if (identity.size() != Claims.UNSTATED && identity.size() != size) {
      String fault = "I_" + identity.size() + " stands beside a matrix of " + size + " rows";
      throw identity.place().error(fault);
    }
    InputLimits.checkShape(size, (long) size + width, identity.place());
    int[][] whole = new int[size][size + width];
    for (int i = 0; i < size; i++) {
      System.arraycopy(rows[i], 0, whole[i], identity.onTheLeft() ? size : 0, width);
      whole[i][identity.onTheLeft() ? i : width + i] = 1;
    }
    return whole;
  }
}
