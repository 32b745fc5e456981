package org.covrad.front.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.covrad.Options;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and hands them to a subcommand. */
@Command(
    name = "covrad",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND [FILE...] [OPTIONS]",
    description = {
      "Exact covering radius, coset weights and weight distribution of linear codes.",
      "A file's format is detected from its content: rows of digits, CSV, nested lists, NumPy,"
          + " Sage, GAP, Magma, codetables.de, alist, MatrixMarket, Q-Extension,"
          + " decodingchallenge.org or JSON."
    },
    footerHeading = "Examples:%n",
    footer = {
      "  covrad radius examples/golay23.txt",
      "  covrad radius --code \"bch(63, 7)\"",
      "  covrad cosets -H -q 3 checks.txt",
      "  covrad summary --json codes.jsonl",
      "  covrad radius -H big.alist --memory 8g --checkpoint big.ckpt",
      "  covrad decode examples/golay23.txt --word 11100000000000000000001",
      "  covrad convert from-magma.txt --to sage",
      "  echo '1 1 1 1 1' | covrad radius -G -",
      "",
      "'covrad COMMAND --help' lists a command's options.",
      "Exit codes: 0 done, 2 bad input, 3 too large, 1 any other failure."
    })
final class Root {
  private Root() {}

  private static Map<String, Supplier<Subcommand>> actions() {
    Map<String, Supplier<Subcommand>> actions = new LinkedHashMap<>();
    actions.put("radius", Radius::new);
    actions.put("cosets", Computations.Cosets::new);
    actions.put("weights", Computations.Weights::new);
    actions.put("distance", Computations.MinimumDistance::new);
    actions.put("bounds", Computations.Bound::new);
    actions.put("hole", Computations.Hole::new);
    actions.put("summary", Computations.Summarise::new);
    actions.put("group", GroupCommand::new);
    actions.put("classes", ClassesCommand::new);
    actions.put("plan", Computations.Estimate::new);
    actions.put("decode", Decode::new);
    actions.put("search", SearchCommand::new);
    actions.put("convert", Convert::new);
    actions.put("info", Info::new);
    return actions;
  }

  static int execute(String[] arguments, Options base, Console console) {
    try {
      ParseResult parsed = parser(arguments, console).parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.OK;
      }
      if (!parsed.hasSubcommand()) {
        parsed.commandSpec().commandLine().usage(console.err);
        return ExitCode.BAD_INPUT;
      }
      Subcommand action = (Subcommand) parsed.subcommand().commandSpec().userObject();
      action.console = console;
      action.options = base.withWatcher(console::watch).withProgress(console.progress);
      action.run();
      console.out.flush();
    } catch (ParameterException misuse) {
      console.fail(ExitCode.BAD_INPUT, misuse.getMessage());
      UnmatchedArgumentException.printSuggestions(misuse, console.err);
      String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
      console.err.println("See '" + command + " --help'.");
    } catch (IOException unwritable) {
      if (String.valueOf(unwritable.getMessage()).contains("pipe")) {
        return ExitCode.BROKEN_PIPE;
      }
      console.fail(ExitCode.FAILURE, "cannot write the results: " + unwritable.getMessage());
    } catch (RuntimeException | Error failure) {
      console.fail("", failure);
    }
    return console.exitCode();
  }

  private static CommandLine parser(String[] arguments, Console console) {
    CommandLine parser = new CommandLine(new Root());
    String version =
        "covrad "
            + Objects.requireNonNullElse(
                Root.class.getPackage().getImplementationVersion(), "unknown");
    parser.getCommandSpec().version(version);
    Map<String, Supplier<Subcommand>> actions = actions();
    if (arguments.length > 0 && actions.containsKey(arguments[0])) {
      // Reflecting on the other subcommands would take longer than most computations.
      actions = Map.of(arguments[0], actions.get(arguments[0]));
    }
    actions.forEach((name, action) -> parser.addSubcommand(name, action.get()));
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out, true))
        .setErr(console.err);
  }
}
