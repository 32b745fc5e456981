package org.covrad.front.gateway;

import static java.lang.Double.NaN;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.covrad.TooLargeException;

/** Describes an exception for the client: its kind, its message, and the figures of a refusal. */
final class Failures {
  private Failures() {}

  static List<Object> describe(Throwable failure) {
    String text = String.valueOf(failure.getMessage());
    if (failure instanceof UncheckedIOException) {
      return describe(failure.getCause());
    } else if (failure instanceof TooLargeException e) {
      return List.of(
          "too_large", text, e.availableBytes(), e.neededBytes(), e.seconds(), e.bounds());
    } else if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory();
      String need = "the work needs more than the engine's " + (heap >> 20) + " MiB of memory";
      return List.of("too_large", need + " (" + text + ")", heap, NaN, NaN, Optional.empty());
    } else if (failure instanceof IllegalArgumentException) {
      return List.of("value", text);
    } else if (failure instanceof NoSuchFileException) {
      return List.of("no_file", "no such file or directory: " + text);
    } else if (failure instanceof AccessDeniedException) {
      return List.of("permission", "permission denied: " + text);
    } else if (failure instanceof IOException) {
      return List.of("io", text);
    } else if (failure instanceof CancellationException) {
      return List.of("engine", text);
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place = trace.length > 0 ? " in " + trace[0] : "";
    return List.of("engine", "a fault in covrad, please report it: " + failure + place);
  }
}
