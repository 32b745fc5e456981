package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covrad.Field;

/** A case of {@code readings.txt}, which explains its notation, or of the files beside it. */
record Reading(String name, ReadOptions options, String text, List<String> expected) {
  static final ReadOptions NO_OPTIONS = options(null, null);

  /** The role and q, either of which may be null, as given on a command line. */
  static ReadOptions options(Role role, Integer q) {
    return new ReadOptions(
        role, q, List.of(), ReadOptions.Format.AUTO, null, null, ReadOptions.Caller.COMMAND_LINE);
  }

  static List<Reading> all() {
    return Stream.of("readings", "doubts", "touches", "users")
        .flatMap(name -> in(name).stream())
        .toList();
  }

  static List<Reading> in(String name) {
    try (InputStream in = Reading.class.getResourceAsStream("/io/" + name + ".txt")) {
      String[] cases = new String(in.readAllBytes(), UTF_8).split("(?m)^=== ", -1);
      return Arrays.stream(cases).skip(1).map(Reading::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reading parse(String block) {
    String[] parts = block.split("(?m)^--> ", -1);
    String[] head = parts[0].split("\n", 2);
    List<String> flags = List.of(head[0].replaceAll("^[^\\[]*\\[?|\\]$", "").split(" ", -1));
    ReadOptions options =
        new ReadOptions(
            flags.contains("-G") ? Role.GENERATOR : flags.contains("-H") ? Role.PARITY_CHECK : null,
            flags.contains("-q") ? Integer.valueOf(flags.get(flags.indexOf("-q") + 1)) : null,
            flags.contains("--modulus")
                ? ReadOptions.parseModulus(flags.get(flags.indexOf("--modulus") + 1))
                : List.of(),
            ReadOptions.parseFormat(
                flags.contains("--format") ? flags.get(flags.indexOf("--format") + 1) : "auto"),
            ReadOptions.parseEntries(
                flags.contains("--entries") ? flags.get(flags.indexOf("--entries") + 1) : null),
            flags.contains("--matrix") ? flags.get(flags.indexOf("--matrix") + 1) : null,
            ReadOptions.Caller.COMMAND_LINE);
    List<String> expected = Arrays.stream(parts).skip(1).map(String::strip).toList();
    return new Reading(head[0], options, head[1].replaceAll("\\\\t(?![a-z])", "\t"), expected);
  }

  /** What the bytes are read as, in the notation of the cases. */
  static List<String> read(byte[] bytes, ReadOptions options) {
    List<String> found = new ArrayList<>();
    try (CodeReader reader = CodeReader.of(bytes, options)) {
      while (reader.hasNext()) {
        try {
          CodeRecord record = reader.next();
          found.add(describe(record));
        } catch (InputException fault) {
          found.add("! " + fault.getMessage());
        }
      }
    }
    return found;
  }

  static List<String> read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static String describe(CodeRecord record) {
    Field field = record.code().field();
    String modulus = field.equals(Field.of(field.order())) ? "" : ":" + join(field.modulus(), ",");
    String rows =
        Arrays.stream(record.rows()).map(row -> join(row, " ")).collect(Collectors.joining("/"));
    return (record.role().letter() + " " + field.order() + modulus + " " + rows).strip();
  }

  private static String join(int[] values, String separator) {
    return Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(separator));
  }

  boolean isClean() {
    return options.format() != ReadOptions.Format.BLOCKS
        && expected.stream().noneMatch(line -> line.startsWith("!"));
  }

  @Override
  public String toString() {
    return name;
  }
}
