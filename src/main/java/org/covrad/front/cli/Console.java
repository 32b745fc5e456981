package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.covrad.TooLargeException;
import org.covrad.front.notation.Characters;

/** The three streams of a run, in UTF-8, and the exit code that its errors add up to. */
final class Console {
  final InputStream in;

  /** Unlike {@link System#out}, it reports a full disk. */
  final Writer out;

  final PrintWriter err;
  final ProgressLine progress;
  private int exitCode = ExitCode.OK;
  private volatile Supplier<String> proved;

  Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.progress = new ProgressLine(this.err, terminal);
  }

  static Console standard() {
    return new Console(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, isTerminal());
  }

  /** Takes the source of what the running computation has proved so far; null once it has ended. */
  void watch(Supplier<String> source) {
    proved = source;
  }

  /** Says that, for a run that a signal ends. */
  void sayProved() {
    Supplier<String> source = proved;
    if (source != null) {
      say("interrupted. " + source.get());
    }
  }

  /** Whether stderr is a terminal. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** From Java 22 to 24 there is a console even in a pipe, and a new method tells them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Object console = System.console();
    try {
      return console != null
          && (Boolean) console.getClass().getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  void say(String message) {
    progress.clear();
    err.println("covrad: " + Characters.printable(message));
  }

  void fail(int code, String message) {
    watch(null);
    say(message);
    exitCode = exitCode == ExitCode.OK ? code : Math.min(exitCode, code);
  }

  /** Reports any failure in a line, after what it happened to. */
  void fail(String subject, Throwable failure) {
    if (failure instanceof TooLargeException) {
      fail(ExitCode.TOO_LARGE, subject + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      fail(ExitCode.TOO_LARGE, subject + "this does not fit in the memory that Java has");
    } else if (failure instanceof IllegalArgumentException) {
      fail(ExitCode.BAD_INPUT, subject + failure.getMessage());
    } else if (failure instanceof UncheckedIOException
        || failure instanceof CancellationException) {
      fail(ExitCode.FAILURE, subject + failure.getMessage());
    } else {
      fail(ExitCode.FAILURE, subject + "failed: " + failure);
    }
  }

  int exitCode() {
    return exitCode;
  }
}
