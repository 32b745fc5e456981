package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.CodeSearch;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.front.io.CodeReader;
import org.covrad.front.io.CodeRecord;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.io.CodeWriter.Format;
import org.covrad.front.io.ReadOptions;
import org.covrad.front.io.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Search for a short code of a given redundancy and covering radius.",
      "Its length is an upper bound on the least one. Ctrl-C prints the shortest code so far."
    },
    footerHeading = "Examples:%n",
    footer = {
      "  covrad search --redundancy 13 --radius 3 --seconds 60",
      "  covrad search --redundancy 3 --radius 2 -q 31 --length 14 --to gap"
    })
final class SearchCommand implements Root.Action {
  @Option(names = "--redundancy", required = true, paramLabel = "r", description = "n - k.")
  int redundancy;

  @Option(
      names = "--radius",
      required = true,
      paramLabel = "R",
      description = "The most that the covering radius may be.")
  int radius;

  @Option(
      names = "-q",
      paramLabel = "Q",
      description = "The field. Default: that of --start, or 2.")
  Integer q;

  @Option(names = "--seconds", paramLabel = "S", description = "How long to search. Default: 60.")
  Double seconds;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "Stop at this length or less. If it is not reached, the exit code is 3.")
  Integer length;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A code to improve on or to lift, in a file that says which matrix it holds.")
  String start;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  Integer threads;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "rows (the default), json, sage, gap or magma. JSON holds the group too.")
  Format target;

  @Option(names = "--json", description = "The same as --to json.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private volatile LinearCode shortest;
  private boolean printed;

  @Override
  public void run(Options base, Console console) throws IOException {
    if (json && target != null && target != Format.JSON) {
      throw new IllegalArgumentException("give --json or --to, not both");
    }
    CodeSearch search = search(console);
    Options options = threads == null ? base : base.withThreads(threads);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> printAtSignal(console)));
    console.progress.restart();
    try {
      search.run(
          options.withProgress(console.progress),
          code -> {
            shortest = code;
            console.progress.remark(", length " + code.length());
          });
    } finally {
      print(console);
    }
  }

  private CodeSearch search(Console console) {
    LinearCode first = start == null ? null : readStart(console);
    Field field = first != null ? first.field() : Field.of(q == null ? 2 : q);
    CodeSearch search = CodeSearch.of(field, redundancy, radius).withSeed(seed);
    search = seconds == null ? search : search.withSeconds(seconds);
    search = length == null ? search : search.withLength(length);
    return first == null ? search : search.withStart(first);
  }

  private LinearCode readStart(Console console) {
    ReadOptions reading = ReadOptions.forOrder(q);
    String name = FileCommand.nameOf(start);
    try (CodeReader reader = FileCommand.open(start, reading, console)) {
      CodeRecord record = reader.next();
      if (reader.hasNext()) {
        throw new IllegalArgumentException("--start takes one code, but the file holds several");
      }
      return record.code();
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(name + ": " + fault.getMessage(), fault);
    }
  }

  private void printAtSignal(Console console) {
    try {
      print(console);
    } catch (IOException unwritable) {
      console.say("cannot write the results: " + unwritable.getMessage());
    }
  }

  /** Prints once, whether the search or a signal comes first. */
  private synchronized void print(Console console) throws IOException {
    LinearCode code = shortest;
    if (printed || code == null) {
      return;
    }
    printed = true;
    console.progress.clear();
    Format format = target != null ? target : json ? Format.JSON : Format.ROWS;
    String name = "covering radius at most " + radius;
    new CodeWriter(console.out, format)
        .write(CodeRecord.of(name, Role.PARITY_CHECK, code.parityCheckMatrix(), code));
    console.out.flush();
  }
}
