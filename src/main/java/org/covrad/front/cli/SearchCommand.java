package org.covrad.front.cli;

import java.io.IOException;
import org.covrad.CodeSearch;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.io.CodeReader;
import org.covrad.front.io.CodeRecord;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.io.ReadOptions;
import org.covrad.front.io.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Search for a short code of a given redundancy and covering radius.",
      "Its length is an upper bound on the least one. Ctrl-C prints the shortest code so far."
    },
    footer = {
      "  covrad search --redundancy 13 --radius 3 --seconds 60",
      "  covrad search --redundancy 3 --radius 2 -q 31 --length 14 --to gap"
    })
final class SearchCommand extends Subcommand {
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

  @Mixin TargetOption target = new TargetOption();

  private volatile LinearCode shortest;
  private CodeWriter writer;
  private boolean printed;

  @Override
  void run() throws IOException {
    CodeSearch search = search();
    writer = target.writer(this);
    Runtime.getRuntime().addShutdownHook(new Thread(this::printAtSignal));
    console.progress.restart();
    try {
      search.run(
          threads == null ? options : options.withThreads(threads),
          code -> {
            shortest = code;
            console.progress.remark(", length " + code.length());
          });
    } finally {
      print();
    }
  }

  private CodeSearch search() {
    LinearCode first = start == null ? null : readStart();
    Field field = first != null ? first.field() : Field.of(q == null ? 2 : q);
    CodeSearch search = CodeSearch.of(field, redundancy, radius).withSeed(seed);
    search = seconds == null ? search : search.withSeconds(seconds);
    search = length == null ? search : search.withLength(length);
    return first == null ? search : search.withStart(first);
  }

  private LinearCode readStart() {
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

  private void printAtSignal() {
    try {
      print();
    } catch (IOException unwritable) {
      console.say("cannot write the results: " + unwritable.getMessage());
    }
  }

  /** Prints once, whether the search or a signal comes first. */
  private synchronized void print() throws IOException {
    LinearCode code = shortest;
    if (printed || code == null) {
      return;
    }
    printed = true;
    console.progress.clear();
    String name = "covering radius at most " + radius;
    writer.write(CodeRecord.of(name, Role.PARITY_CHECK, code.parityCheckMatrix(), code));
    console.out.flush();
  }
}
