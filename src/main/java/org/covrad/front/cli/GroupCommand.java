package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.Automorphism;
import org.covrad.AutomorphismGroup;
import org.covrad.front.io.CodeWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "The automorphism group: its order and its generators.",
    description =
        "The order is exact for the generators, and counts scalars and field automorphisms."
            + " The group is called complete only if it is proved that the code has no more.",
    footer = "  covrad group examples/hexacode.txt")
final class GroupCommand extends Computations.Timed {
  @Mixin KindOption kind = new KindOption();

  @Override
  void process(Item item) throws IOException {
    AutomorphismGroup group = item.record().code().automorphismGroup(kind.kind, options);
    Report report =
        new Report()
            .member("order", group.order())
            .line("order", group.order())
            .member("complete", group.complete())
            .line("complete", group.complete() ? "yes" : "not proved");
    group.generators().forEach(map -> report.line("generator", spell(map)));
    print(
        item,
        report.member("generators", group.generators().stream().map(GroupCommand::json).toList()));
  }

  /** Every map has all three keys, so that a script need not tell permutations apart. */
  private static String json(Automorphism map) {
    return ("{\"permutation\":" + CodeWriter.list(map.permutation()))
        + (",\"scalars\":" + CodeWriter.list(map.scalars()))
        + (",\"frobenius\":" + map.frobenius() + "}");
  }

  private static String spell(Automorphism map) {
    String rest = ", scalars " + Report.spell(map.scalars()) + ", frobenius " + map.frobenius();
    return Report.spell(map.permutation()) + (map.isPermutation() ? "" : rest);
  }
}
