package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.Options;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.io.CodeWriter.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Write the codes as rows, as JSON, or for Sage, GAP or Magma.",
    footer = {
      "  covrad convert from-magma.txt --to sage",
      "  covrad convert -H checks.alist --json"
    })
final class Convert extends FileCommand {
  @Option(
      names = "--to",
      order = 20,
      paramLabel = "FORMAT",
      description = "rows (the default), json, sage, gap or magma.")
  Format target;

  private CodeWriter writer;

  @Override
  Options prepare(Options options, Console console) {
    if (json && target != null && target != Format.JSON) {
      throw new IllegalArgumentException("give --json or --to, not both");
    }
    writer =
        new CodeWriter(console.out, target != null ? target : json ? Format.JSON : Format.ROWS);
    return options;
  }

  @Override
  void process(Item item, Options options, Console console) throws IOException {
    writer.write(item.record());
  }
}
