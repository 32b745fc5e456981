package org.covrad.front.gateway;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.covrad.Algorithm;
import org.covrad.Field;
import org.covrad.Options;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;

/** One request: its arguments, and the bytes that came with it, which last only as long as it. */
final class Call {
  final Map<?, ?> arguments;
  final byte[] bytes;
  final Store store;
  private final Options defaults;

  Call(Map<?, ?> arguments, byte[] bytes, Store store, Options defaults) {
    this.arguments = arguments;
    this.bytes = bytes;
    this.store = store;
    this.defaults = defaults;
  }

  /** The same request with one of its JSON objects as the arguments. */
  Call part(Object object) {
    return new Call((Map<?, ?>) object, bytes, store, defaults);
  }

  String name() {
    return text("call");
  }

  IllegalStateException unknown() {
    return new IllegalStateException("this jar has no call " + name());
  }

  /** Whether the argument is there and is not null. */
  boolean has(String name) {
    return arguments.get(name) != null;
  }

  String text(String name) {
    return (String) arguments.get(name);
  }

  int integer(String name) {
    return toInt(name, arguments.get(name));
  }

  /** The argument's elements; none if it is absent. */
  List<?> list(String name) {
    return has(name) ? (List<?>) arguments.get(name) : List.of();
  }

  int[] integers(String name) {
    List<?> values = list(name);
    int[] integers = new int[values.size()];
    Arrays.setAll(integers, i -> toInt(name, values.get(i)));
    return integers;
  }

  private static int toInt(String name, Object value) {
    if (value instanceof Long number && number == number.intValue()) {
      return number.intValue();
    }
    throw new IllegalArgumentException(name + " is out of range: " + value);
  }

  /** A time, which comes as text; infinite if it is absent. */
  double seconds(String name) {
    return has(name) ? Double.parseDouble(text(name)) : Double.POSITIVE_INFINITY;
  }

  /** The field of "q" and "modulus". */
  Field field() {
    return Field.of(integer("q"), integers("modulus"));
  }

  /** The bytes of a matrix with that many "rows" and "columns", and entries of that "width". */
  int matrixSize() {
    return integer("rows") * integer("columns") * integer("width");
  }

  /**
   * The matrix at that offset, checked. Errors count its rows from the "first", if it is a block.
   */
  WordBatch matrix(int offset, Field field, String noun) {
    int rows = integer("rows");
    int n = integer("columns");
    if (integer("width") == WordBatch.width(field.arithmetic())) {
      int size = matrixSize();
      byte[] own = size == bytes.length ? bytes : Arrays.copyOfRange(bytes, offset, offset + size);
      WordBatch batch = new WordBatch(field.arithmetic(), rows, n, own);
      if (batch.holdsElements()) {
        return batch;
      }
    }
    int first = has("first") ? integer("first") : 0;
    Context context = Context.of(1);
    WordBatch batch = new WordBatch(field.arithmetic(), rows, n);
    for (int i = 0; i < rows; i++) {
      context.checkCancelled();
      batch.write(i, field.vector(row(offset, i), n, noun, first + i));
    }
    return batch;
  }

  /** Its row i, unchecked. An entry has its lowest byte first, and only width 4 is signed. */
  int[] row(int offset, int i) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    int width = integer("width");
    int[] row = new int[integer("columns")];
    for (int j = 0, at = offset + i * row.length * width; j < row.length; j++, at += width) {
      row[j] = width == 1 ? bytes[at] & 0xff : width == 2 ? buffer.getChar(at) : buffer.getInt(at);
    }
    return row;
  }

  /** The options among the arguments, with progress reported to the client. */
  Options options() {
    Options some = defaults.withSeconds(seconds("time_limit"));
    some = has("algorithm") ? some.withAlgorithm(Algorithm.parse(text("algorithm"))) : some;
    some = has("hint") ? some.withLowerBound(integer("hint")) : some;
    some = has("threads") ? some.withThreads(integer("threads")) : some;
    some = has("memory") ? some.withMemory(text("memory")) : some;
    return has("checkpoint") ? some.withCheckpoint(Path.of(text("checkpoint"))) : some;
  }

  /** Keeps the object under the job's id. Releasing it closes it, if it can be closed. */
  void keep(Object object) {
    store.put(text("job"), object);
  }

  /** The kept object whose id is that argument. */
  <T> T kept(String name, Class<T> type) {
    Object object = store.get(text(name));
    if (object == null) {
      throw new IllegalArgumentException("the " + name + " is closed");
    }
    return type.cast(object);
  }
}
