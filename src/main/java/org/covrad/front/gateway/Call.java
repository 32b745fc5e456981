package org.covrad.front.gateway;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.covrad.Algorithm;
import org.covrad.Field;
import org.covrad.Options;

/** One request: its arguments, and the bytes that came with it. */
final class Call {
  private final Map<?, ?> arguments;
  private final Server server;
  private final Job job;
  final byte[] bytes;

  Call(Map<?, ?> arguments, byte[] bytes, Server server, Job job) {
    this.arguments = arguments;
    this.bytes = bytes;
    this.server = server;
    this.job = job;
  }

  /** The same request with one of its JSON objects as the arguments. */
  Call part(Object object) {
    return new Call((Map<?, ?>) object, bytes, server, job);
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

  /** The argument, which is a JSON object. */
  Map<?, ?> object(String name) {
    return (Map<?, ?>) arguments.get(name);
  }

  int[] integers(String name) {
    List<?> values = list(name);
    int[] integers = new int[values.size()];
    for (int i = 0; i < integers.length; i++) {
      integers[i] = toInt(name, values.get(i));
    }
    return integers;
  }

  private static int toInt(String name, Object value) {
    if (value instanceof Long number && number == number.intValue()) {
      return number.intValue();
    }
    throw new IllegalArgumentException(name + " is out of range: " + value);
  }

  InputStream data() {
    return new ByteArrayInputStream(bytes);
  }

  /** The field of "q" and "modulus". */
  Field field() {
    return Field.of(integer("q"), integers("modulus"));
  }

  /** The options among the arguments, with progress reported to the client. */
  Options options() {
    Job watched = job;
    Options options =
        server
            .options
            .withSeconds(seconds())
            .withProgress(fraction -> watched.fraction = fraction)
            .withWatcher(proved -> watched.proved = proved);
    if (has("algorithm")) {
      options = options.withAlgorithm(Algorithm.parse(text("algorithm")));
    }
    if (has("hint")) {
      options = options.withLowerBound(integer("hint"));
    }
    if (has("threads")) {
      options = options.withThreads(integer("threads"));
    }
    if (has("memory")) {
      options = options.withMemory(text("memory"));
    }
    if (has("checkpoint")) {
      options = options.withCheckpoint(Path.of(text("checkpoint")));
    }
    return options;
  }

  /** Whether the server is a Spark driver's: only there are the default options not plain. */
  boolean isDistributed() {
    return !server.options.isPlain();
  }

  double seconds() {
    return has("time_limit") ? Double.parseDouble(text("time_limit")) : Double.POSITIVE_INFINITY;
  }

  /** Keeps the object under the job's id. Releasing it closes it, if it can be closed. */
  void keep(Object object) {
    server.store.put(job.id, object);
  }

  /** Releases the kept object whose id is that argument. */
  void release(String name) {
    server.store.release(text(name));
  }

  /** The kept object whose id is that argument. */
  <T> T kept(String name, Class<T> type) {
    Object object = server.store.get(text(name));
    if (object == null) {
      throw new IllegalArgumentException("the " + name + " is closed");
    }
    return type.cast(object);
  }
}
