package org.covrad.front.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.covrad.TooLargeException;

/** Describes an exception for the client, which raises its own by the "kind". */
final class Failures {
  private Failures() {}

  static Map<String, Object> describe(Throwable failure) {
    if (failure instanceof UncheckedIOException e) {
      return describe(e.getCause());
    }
    if (failure instanceof TooLargeException e) {
      Map<String, Object> error = error("too_large", e.getMessage());
      error.put("needed", e.neededBytes());
      error.put("available", e.availableBytes());
      error.put("seconds", e.seconds());
      error.put("bounds", e.bounds().map(CodeCalls::describe).orElse(null));
      return error;
    }
    if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory();
      Map<String, Object> error =
          error(
              "too_large",
              "the work needs more than the engine's "
                  + (heap >> 20)
                  + " MiB of memory ("
                  + failure.getMessage()
                  + ")");
      error.put("available", heap);
      return error;
    }
    if (failure instanceof IllegalArgumentException) {
      return error("value", failure.getMessage());
    }
    if (failure instanceof NoSuchFileException) {
      return error("no_file", "no such file or directory: " + failure.getMessage());
    }
    if (failure instanceof AccessDeniedException) {
      return error("permission", "permission denied: " + failure.getMessage());
    }
    if (failure instanceof IOException) {
      return error("io", failure.getMessage());
    }
    if (failure instanceof CancellationException) {
      return error("engine", failure.getMessage());
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return error(
        "engine",
        "a fault in covrad, please report it: "
            + failure
            + (trace.length > 0 ? " in " + trace[0] : ""));
  }

  private static Map<String, Object> error(String kind, String message) {
    Map<String, Object> error = new HashMap<>();
    error.put("kind", kind);
    error.put("message", String.valueOf(message));
    return error;
  }
}
