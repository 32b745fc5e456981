package org.covrad.front.gateway;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.covrad.Algorithm;
import org.covrad.Field;
import org.covrad.Options;

/** One request: its arguments, its packed bytes, and how far it has come. */
final class Call {
  private final Map<?, ?> arguments;
  private final Upload data;
  private final Service service;
  private final CallProgress progress = new CallProgress();

  Call(Map<?, ?> arguments, Upload data, Service service) {
    this.arguments = arguments;
    this.data = data;
    this.service = service;
  }

  /** The same request with one of its JSON objects as the arguments. */
  Call part(Object object) {
    return new Call((Map<?, ?>) object, data, service);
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

  Upload data() {
    return data;
  }

  /** The field of "q" and "modulus". */
  Field field() {
    return Field.of(integer("q"), integers("modulus"));
  }

  /** The options among the arguments, with progress reported to the client. */
  Options options() {
    Options options = service.options.withProgress(progress).withWatcher(progress::watch);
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
    if (has("time_limit")) {
      options = options.withSeconds(Double.parseDouble(text("time_limit")));
    }
    if (has("checkpoint")) {
      options = options.withCheckpoint(Path.of(text("checkpoint")));
    }
    return options;
  }

  CallProgress progress() {
    return progress;
  }

  /** Keeps the object under the job's id. Releasing it closes it, if it can be closed. */
  void keep(Object object) {
    service.store.put(text("job"), object);
  }

  /** Releases the kept object whose id is that argument. */
  void release(String name) {
    service.store.release(text(name));
  }

  /** The kept object whose id is that argument. */
  <T> T kept(String name, Class<T> type) {
    Object object = service.store.get(text(name));
    if (object == null) {
      throw new IllegalArgumentException("the " + name + " is closed");
    }
    return type.cast(object);
  }
}
