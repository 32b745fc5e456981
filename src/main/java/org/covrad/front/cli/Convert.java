package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.front.io.CodeWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Write the codes as rows, as JSON, or for Sage, GAP or Magma.",
    footer = {
      "  covrad convert from-magma.txt --to sage",
      "  covrad convert -H checks.alist --json"
    })
final class Convert extends FileCommand {
  @Mixin TargetOption target = new TargetOption();
  private CodeWriter writer;

  @Override
  void prepare() {
    writer = target.writer(this);
  }

  @Override
  void process(Item item) throws IOException {
    writer.write(item.record());
  }
}
