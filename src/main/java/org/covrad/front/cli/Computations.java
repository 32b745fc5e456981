package org.covrad.front.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.covrad.Bounds;
import org.covrad.LinearCode;
import org.covrad.Plan;
import org.covrad.Summary;
import org.covrad.core.kernel.Simd;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommands that ask one question of each code. */
final class Computations {
  private Computations() {}

  /** A computation that may be given a time limit. */
  abstract static class Timed extends FileCommand {
    @Option(
        names = "--seconds",
        order = 14,
        paramLabel = "S",
        description = "Give up on a code after this long, and say what is proved.")
    Double seconds;

    @Override
    void prepare() {
      if (!Simd.expected()) {
        console.say("note: this Java runs without its vector module, so large codes are slower");
      }
      options = seconds == null ? options : options.withSeconds(seconds);
    }
  }

  /** A computation that may be long enough to want a checkpoint. */
  abstract static class Resumable extends Timed {
    @Option(
        names = "--checkpoint",
        order = 15,
        paramLabel = "PATH",
        description = "Record finished work in this file, and resume from it. For one code only.")
    String checkpoint;

    abstract Report compute(LinearCode code);

    @Override
    void prepare() {
      super.prepare();
      options = checkpoint == null ? options : options.withCheckpoint(path(checkpoint));
    }

    @Override
    String whyOneCode() {
      return checkpoint == null ? null : "a checkpoint belongs to one code";
    }

    @Override
    void process(Item item) throws IOException {
      print(item, compute(item.record().code()));
    }
  }

  @Command(
      description = "The number of cosets of each weight, and the covering radius.",
      footer = "  covrad cosets -H --format columns columns.txt")
  static final class Cosets extends Resumable {
    @Override
    Report compute(LinearCode code) {
      return new Report().leaders(code.cosetLeaderDistribution(options));
    }
  }

  @Command(
      description = "The weight distribution and the minimum distance.",
      footer = "  covrad weights -G -q 9 --modulus x^2+1 rows.txt")
  static final class Weights extends Resumable {
    @Option(
        names = "--up-to",
        order = 16,
        paramLabel = "W",
        description = "Count only the words of weight up to W, which can be far quicker.")
    Integer upTo;

    @Override
    Report compute(LinearCode code) {
      List<BigInteger> counts =
          upTo == null ? code.weightDistribution(options) : code.weightDistribution(upTo, options);
      if (code.dimension() == 0 || counts.stream().skip(1).anyMatch(count -> count.signum() > 0)) {
        return new Report().weights(counts);
      }
      // The distance is not known, and null would mean the zero code.
      return new Report()
          .line("minimum distance", "above " + upTo)
          .member("weight_distribution", counts)
          .line("weight distribution", "A0 = 1");
    }
  }

  @Command(
      description = "Both distributions, and the covering density.",
      footer = "  covrad summary --json codes.jsonl")
  static final class Summarise extends Resumable {
    @Override
    Report compute(LinearCode code) {
      Summary summary = code.summary(options);
      BigDecimal density =
          new BigDecimal(summary.ballVolume())
              .divide(new BigDecimal(summary.cosets()), MathContext.DECIMAL64);
      return new Report()
          .leaders(summary.cosetLeaderDistribution())
          .weights(summary.weightDistribution())
          .member("covering_density", density)
          .line("covering density", density.round(new MathContext(6)));
    }
  }

  @Command(
      description = "The minimum distance, and a codeword of that weight.",
      footer = "  covrad distance examples/golay23.txt")
  static final class MinimumDistance extends Resumable {
    @Override
    Report compute(LinearCode code) {
      if (code.dimension() == 0) {
        return new Report().distance(null).member("word", null);
      }
      int[] word = code.minimumWeightWord(options);
      return new Report().distance(weight(word)).word("word", "codeword", word);
    }
  }

  @Command(
      description = "A word as far from the code as any, and the covering radius.",
      footer = "  covrad hole examples/reed-muller32.txt --json")
  static final class Hole extends Resumable {
    @Override
    Report compute(LinearCode code) {
      int[] hole = code.deepHole(options);
      return new Report().radius(weight(hole)).word("deep_hole", "deep hole", hole);
    }
  }

  private static int weight(int[] word) {
    return (int) Arrays.stream(word).filter(entry -> entry != 0).count();
  }

  @Command(
      description = "Proved bounds on the covering radius, for a code of any size.",
      footer = "  covrad bounds -H big.alist --seconds 10")
  static final class Bound extends FileCommand {
    @Option(
        names = "--seconds",
        order = 14,
        paramLabel = "S",
        description = "About the longest to spend on each code. Default: 1.")
    double seconds = 1;

    @Override
    void process(Item item) throws IOException {
      Bounds bounds = item.record().code().coveringRadiusBounds(seconds, options);
      Report report =
          new Report()
              .line("bounds", bounds)
              .member("lower", bounds.lower())
              .member("upper", bounds.upper())
              .member("lower_name", bounds.lowerName())
              .member("upper_name", bounds.upperName())
              .member("witness", null);
      bounds.witness().ifPresent(word -> report.word("witness", "witness", word));
      print(item, report);
    }
  }

  @Command(
      description = "What the covering radius would cost, without computing it.",
      footer = "  covrad plan -H big.alist --memory 8g")
  static final class Estimate extends FileCommand {
    @Override
    void process(Item item) throws IOException {
      Plan plan = item.record().code().plan(options);
      Report report =
          new Report()
              .line("plan", plan)
              .member("algorithm", plan.algorithm().toString())
              .member("memory", whole(plan.bytes()))
              .member("seconds", Double.isFinite(plan.seconds()) ? plan.seconds() : null)
              .member("slabs", whole(plan.slabs()))
              .member("feasible", plan.feasible())
              .member("group_order", plan.groupOrder());
      print(item, report);
    }

    /** JSON has no infinity. */
    private static Object whole(double size) {
      return Double.isFinite(size) ? BigDecimal.valueOf(Math.ceil(size)).toBigInteger() : null;
    }
  }
}
