package org.covrad.front.gateway;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.io.draft.Role;

/**
 * Matrices as they cross: row after row, each entry in "width" bytes, lowest first. Widths 1 and 2
 * are unsigned. Width 4 is signed, and only comes in.
 */
final class Packed {
  private static final int BLOCK_BYTES = 1 << 16;

  private Packed() {}

  /** Reads the next rows from the call's bytes, as its "columns" and "width" describe them. */
  static int[][] read(Call call, int count) throws IOException {
    int columns = call.integer("columns");
    int width = call.integer("width");
    byte[] bytes = new byte[Math.multiplyExact(columns, width)];
    int[][] rows = new int[count][];
    for (int i = 0; i < count; i++) {
      Job.checkCancelled();
      if (call.data().readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new EOFException("a matrix arrived incomplete");
      }
      rows[i] = unpack(bytes, columns, width);
    }
    return rows;
  }

  private static int[] unpack(byte[] bytes, int columns, int width) {
    int[] row = new int[columns];
    if (width == 4) {
      ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).asIntBuffer().get(row);
      return row;
    }
    for (int j = 0; j < columns; j++) {
      row[j] =
          width == 1 ? bytes[j] & 0xff : (bytes[2 * j] & 0xff) | (bytes[2 * j + 1] & 0xff) << 8;
    }
    return row;
  }

  /**
   * Reads the next code, whose matrix has "rows" rows and the "role" generator or parity_check. It
   * may have "automorphisms".
   */
  static LinearCode readCode(Call call, Field field) throws IOException {
    int[][] rows = read(call, call.integer("rows"));
    LinearCode code =
        call.text("role").equals("generator")
            ? LinearCode.fromGenerator(field, call.integer("columns"), rows)
            : LinearCode.fromParityCheck(field, call.integer("columns"), rows);
    return code.withAutomorphisms(Maps.read(call, "automorphisms"));
  }

  /** All that a client needs to hold a code, and to send it back later. */
  static Map<String, Object> writeCode(LinearCode code, Role role, int[][] rows) {
    Map<String, Object> object = new HashMap<>();
    object.put("k", code.dimension());
    object.put("q", code.field().order());
    object.put("modulus", code.field().modulus());
    object.put("role", role.key());
    object.put("matrix", write(code.field(), code.length(), rows));
    object.put("automorphisms", Maps.write(code.givenAutomorphisms()));
    return object;
  }

  /** The same for a code that came from no matrix of the user's. */
  static Map<String, Object> writeCode(LinearCode code) {
    return writeCode(code, Role.ofSmaller(code), Role.ofSmaller(code).matrix(code));
  }

  /**
   * A matrix of field elements as a JSON object, with its bytes as blocks of base64, or of {@link
   * Bits}.
   */
  static Map<String, Object> write(Field field, int columns, int[][] rows) {
    return describe(field, rows.length, columns, blocks(field, columns, rows));
  }

  static Map<String, Object> describe(Field field, int rows, int columns, List<String> blocks) {
    return Map.of(
        "rows",
        rows,
        "columns",
        columns,
        "width",
        width(field),
        "bits",
        isBinary(field),
        "blocks",
        blocks);
  }

  static List<String> blocks(Field field, int columns, int[][] rows) {
    int width = width(field);
    List<String> blocks = new ArrayList<>();
    long left = (long) rows.length * columns * width;
    byte[] block = new byte[(int) Math.min(left, BLOCK_BYTES)];
    int position = 0;
    for (int[] row : rows) {
      for (int entry : row) {
        block[position++] = (byte) entry;
        if (width == 2) {
          block[position++] = (byte) (entry >> 8);
        }
        if (position == block.length) {
          Job.checkCancelled();
          blocks.add(
              Base64.getEncoder().encodeToString(isBinary(field) ? Bits.squeeze(block) : block));
          left -= position;
          block = new byte[(int) Math.min(left, BLOCK_BYTES)];
          position = 0;
        }
      }
    }
    return blocks;
  }

  private static boolean isBinary(Field field) {
    return field.order() == 2;
  }

  private static int width(Field field) {
    return field.order() <= 256 ? 1 : 2;
  }
}
