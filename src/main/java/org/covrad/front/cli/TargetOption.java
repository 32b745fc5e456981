package org.covrad.front.cli;

import org.covrad.front.io.CodeWriter;
import org.covrad.front.io.CodeWriter.Format;
import picocli.CommandLine.Option;

/** The flag of the subcommands that write codes. */
final class TargetOption {
  @Option(
      names = "--to",
      order = 20,
      paramLabel = "FORMAT",
      description = "rows (the default), json, sage, gap or magma. JSON holds the group too.")
  Format format;

  CodeWriter writer(Subcommand action) {
    Format implied = action.json ? Format.JSON : Format.ROWS;
    if (action.json && format != null && format != implied) {
      throw new IllegalArgumentException("give --json or --to, not both");
    }
    return new CodeWriter(action.console.out, format == null ? implied : format);
  }
}
