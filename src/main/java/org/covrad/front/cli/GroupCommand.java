package org.covrad.front.cli;

import java.io.IOException;
import java.util.StringJoiner;
import org.covrad.Automorphism;
import org.covrad.AutomorphismGroup;
import org.covrad.Options;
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
  void process(Item item, Options options, Console console) throws IOException {
    AutomorphismGroup group = item.record().code().automorphismGroup(kind.kind, options);
    Report report =
        new Report()
            .member("order", group.order())
            .line("order", group.order())
            .member("complete", group.complete())
            .line("complete", group.complete() ? "yes" : "not proved");
    StringJoiner generators = new StringJoiner(",", "[", "]");
    for (Automorphism map : group.generators()) {
      generators.add(json(map));
      report.line("generator", spell(map));
    }
    print(item, report.member("generators", generators), console);
  }

  /** Every map has all three keys, so that a script need not tell permutations apart. */
  private static String json(Automorphism map) {
    return ("{\"permutation\":" + CodeWriter.list(map.permutation()))
        + (",\"scalars\":" + CodeWriter.list(map.scalars()))
        + (",\"frobenius\":" + map.frobenius() + "}");
  }

  private static String spell(Automorphism map) {
    String permutation = Report.spell(map.permutation());
    return map.isPermutation()
        ? permutation
        : permutation
            + ", scalars "
            + Report.spell(map.scalars())
            + ", frobenius "
            + map.frobenius();
  }
}
