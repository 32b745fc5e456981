package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A subcommand. {@link Root} fills in its flags, its streams and the options, and runs it once. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "Examples:%n")
abstract class Subcommand {
  @Option(names = "--json", order = 21, description = "Print JSON, one object a line.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 22,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Console console;
  Options options;

  abstract void run() throws IOException;
}
