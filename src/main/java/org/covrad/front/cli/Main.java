package org.covrad.front.cli;

import java.util.OptionalInt;
import org.covrad.Internal;
import org.covrad.Options;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  /** Runs the command, in a second JVM if it needs the engine's flags, and exits. */
  public static void main(String[] arguments) {
    // No option is a date, and picocli would load some fifty classes to convert those.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    OptionalInt relaunched = Launcher.relaunch(arguments);
    System.exit(
        relaunched.isPresent() ? relaunched.getAsInt() : run(arguments, Options.defaults()));
  }

  /** Runs the command in this JVM, with its flags on top of the options; returns the exit code. */
  @Internal
  public static int run(String[] arguments, Options base) {
    Console console = Console.standard();
    Runtime.getRuntime().addShutdownHook(new Thread(console::sayProved));
    try {
      return Root.execute(arguments, base, console);
    } finally {
      console.watch(null);
    }
  }
}
