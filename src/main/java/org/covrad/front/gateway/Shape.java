package org.covrad.front.gateway;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.covrad.Field;
import org.covrad.core.algebra.WordBatch;

/**
 * How a matrix lies in a call's bytes: row after row, each entry in {@code width} bytes, lowest
 * first. Widths 1 and 2 are unsigned. Width 4 is signed.
 */
record Shape(int rows, int columns, int width) {
  static Shape of(Call call) {
    return new Shape(call.integer("rows"), call.integer("columns"), call.integer("width"));
  }

  /** The call's words. Errors count them from its "first", since they may be part of more. */
  static WordBatch words(Call call, Field field) {
    return of(call).read(call.bytes, 0, field, "word", call.integer("first"));
  }

  int size() {
    return rows * columns * width;
  }

  /** The rows at that offset. It keeps the bytes themselves if they are just those rows. */
  WordBatch read(byte[] bytes, int offset, Field field, String noun, int first) {
    if (width == WordBatch.width(field.arithmetic())) {
      byte[] own =
          size() == bytes.length ? bytes : Arrays.copyOfRange(bytes, offset, offset + size());
      WordBatch batch = new WordBatch(field.arithmetic(), rows, columns, own);
      if (batch.holdsElements()) {
        return batch;
      }
    }
    return WordBatch.of(
        field.arithmetic(),
        rows,
        columns,
        i -> field.vector(row(bytes, offset, i), columns, noun, first + i));
  }

  /** The entries of row i, unchecked. */
  int[] row(byte[] bytes, int offset, int i) {
    Job.checkCancelled();
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    int[] row = new int[columns];
    for (int j = 0, at = offset + i * columns * width; j < columns; j++, at += width) {
      row[j] = width == 1 ? bytes[at] & 0xff : width == 2 ? buffer.getChar(at) : buffer.getInt(at);
    }
    return row;
  }
}
