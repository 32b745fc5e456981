package org.covrad.front.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.covrad.Algorithm;
import org.covrad.LinearCode;
import org.covrad.TooLargeException;
import org.covrad.front.io.CodeReader;
import org.covrad.front.io.CodeRecord;
import org.covrad.front.io.ReadOptions;
import org.covrad.front.io.Role;
import org.covrad.front.notation.CodeText;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that does something with each code of some files, whatever befalls the others. */
abstract class FileCommand extends Subcommand {
  static final String STANDARD_INPUT = "-";

  @Parameters(paramLabel = "FILE", description = "Matrix files; - is standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--code",
      order = 0,
      paramLabel = "CODE",
      description =
          "In place of a file, a code such as \"bch(127, 13)\": cyclic, quasi_cyclic, bch,"
              + " reed_muller, reed_solomon or crc, with Python's arguments. May be repeated.")
  List<String> codes = new ArrayList<>();

  @Option(
      names = {"-G", "--generator"},
      order = 1,
      description = "The matrices generate their codes.")
  boolean generator;

  @Option(
      names = {"-H", "--parity-check"},
      order = 2,
      description = "The matrices are parity checks.")
  boolean parityCheck;

  @Option(names = "-q", order = 3, paramLabel = "Q", description = "The order of the field.")
  Integer q;

  @Option(
      names = "--modulus",
      order = 4,
      paramLabel = "POLY",
      description =
          "The field's modulus: x^2+1, or its coefficients from the lowest, 1,0,1. Default: Conway's.")
  String modulus;

  @Option(
      names = "--format",
      order = 5,
      paramLabel = "FORMAT",
      description =
          "auto (the default), or columns for one integer a column. Where an error asks: rows,"
              + " transposed, blocks, header, alist-columns-first or alist-rows-first.")
  String format = "auto";

  @Option(
      names = "--entries",
      order = 6,
      paramLabel = "KIND",
      description = "What integers are: digits, or exponents with -1 for zero.")
  String entries;

  @Option(
      names = "--matrix",
      order = 6,
      paramLabel = "NAME",
      description = "Take only the matrix of this name or line, as it stands.")
  String matrix;

  @Option(
      names = "--algorithm",
      order = 11,
      paramLabel = "A",
      description =
          "For coset weights: auto, transform, sweep, seeded, folded, sums, symmetric, orbits,"
              + " farthest or bounds.")
  String algorithm;

  @Option(names = "--threads", order = 12, paramLabel = "N", description = "Default: all cores.")
  Integer threads;

  @Option(
      names = "--memory",
      order = 13,
      paramLabel = "SIZE",
      description = "A cap on the tables, such as 8g.")
  String memory;

  /**
   * One code of the input.
   *
   * @param file its file's name or the text of --code, for people
   * @param index its place in the file, from 1; bad codes count too
   */
  record Item(CodeRecord record, String file, long index) {
    /** Such as "codes.txt:12 (golay)". */
    String label() {
      return file
          + (record.line() > 0 ? ":" + record.line() : "")
          + record.name().map(name -> " (" + name + ")").orElse("");
    }
  }

  /** Checks the subcommand's own flags, and adds them to the options. */
  void prepare() {}

  /** Why the input must be a single code, or null if it need not. */
  String whyOneCode() {
    return null;
  }

  abstract void process(Item item) throws IOException;

  @Override
  final void run() throws IOException {
    ReadOptions reading = readOptions();
    options = algorithm == null ? options : options.withAlgorithm(Algorithm.parse(algorithm));
    options = threads == null ? options : options.withThreads(threads);
    options = memory == null ? options : options.withMemory(memory);
    prepare();
    if (Collections.frequency(files, STANDARD_INPUT) > 1) {
      throw new IllegalArgumentException("standard input can be read only once");
    }
    if (sources() == 0) {
      throw new IllegalArgumentException("give a FILE, or a code such as --code \"bch(127, 13)\"");
    }
    if (whyOneCode() != null && sources() > 1) {
      String several = codes.isEmpty() ? "files" : "codes";
      throw new IllegalArgumentException(whyOneCode() + ", but several " + several + " are given");
    }
    for (String file : files) {
      String name = nameOf(file);
      try (CodeReader reader = open(file, reading, console)) {
        for (long index = 1; reader.hasNext(); index++) {
          next(reader, name, index);
          if (file.equals(STANDARD_INPUT)) {
            drain(); // its writer may be waiting for this answer
          }
        }
      } catch (IllegalArgumentException | OutOfMemoryError failure) {
        console.fail(name + ": ", failure);
      }
      drain();
    }
    for (String text : codes) {
      construct(text);
    }
    finish();
  }

  /** Ends the work, once every code has been accepted. */
  void finish() throws IOException {}

  private int sources() {
    return files.size() + codes.size();
  }

  private void construct(String text) throws IOException {
    CodeRecord record;
    try {
      LinearCode code = CodeText.parse(text);
      record = CodeRecord.of(null, Role.ofSmaller(code), Role.ofSmaller(code).matrix(code), code);
    } catch (IllegalArgumentException | TooLargeException | OutOfMemoryError failure) {
      console.fail(text + ": ", failure);
      return;
    }
    accept(new Item(record, text, 1));
    drain();
  }

  private void next(CodeReader reader, String file, long index) throws IOException {
    CodeRecord record = null;
    try {
      record = reader.next();
    } catch (IllegalArgumentException | OutOfMemoryError failure) {
      console.fail(file + ": ", failure);
    }
    if (whyOneCode() != null && reader.hasNext()) {
      throw new IllegalArgumentException(whyOneCode() + ", but the file holds several");
    }
    if (record != null) {
      accept(new Item(record, file, index));
    }
  }

  /** Finishes the codes that {@link #accept} has held back. */
  void drain() throws IOException {}

  /** Processes a code, and reports its failure. */
  void accept(Item item) throws IOException {
    try {
      console.progress.restart();
      process(item);
    } catch (RuntimeException | OutOfMemoryError failure) {
      console.fail(item.label() + ": " + item.record().code() + ": ", failure);
    }
    console.out.flush();
  }

  /** Prints what was found for a code. */
  final void print(Item item, Report report) throws IOException {
    console.watch(null);
    console.progress.clear();
    console.out.write(json ? report.json(item, sources() > 1) : report.text(item));
  }

  static String nameOf(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  static CodeReader open(String file, ReadOptions options, Console console) {
    return file.equals(STANDARD_INPUT)
        ? CodeReader.of(console.in, options)
        : CodeReader.open(path(file), options);
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "Java cannot use this file name in this locale; try LC_ALL=C.UTF-8", e);
    }
  }

  private ReadOptions readOptions() {
    if (generator && parityCheck) {
      throw new IllegalArgumentException("give -G or -H, not both");
    }
    boolean describesFiles =
        generator
            || parityCheck
            || q != null
            || modulus != null
            || entries != null
            || matrix != null
            || !format.equals("auto");
    if (describesFiles && !codes.isEmpty()) {
      throw new IllegalArgumentException(
          "-G, -H, -q, --modulus, --format, --entries and --matrix describe files, and do not go with"
              + " --code: write the field in the code, as in \"bch(13, 4, q=3)\"");
    }
    return new ReadOptions(
        generator ? Role.GENERATOR : parityCheck ? Role.PARITY_CHECK : null,
        q,
        modulus == null ? List.of() : ReadOptions.parseModulus(modulus),
        ReadOptions.parseFormat(format),
        ReadOptions.parseEntries(entries),
        matrix,
        ReadOptions.Caller.COMMAND_LINE);
  }
}
