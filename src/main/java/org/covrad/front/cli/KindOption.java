package org.covrad.front.cli;

import org.covrad.MapKind;
import picocli.CommandLine.Option;

/** The flag of the subcommands that ask about maps. */
final class KindOption {
  @Option(
      names = "--kind",
      order = 10,
      paramLabel = "KIND",
      description = "The maps that count: semilinear (the default), monomial or permutation.")
  MapKind kind = MapKind.SEMILINEAR;
}
