package org.covrad.front.gateway;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.covrad.core.runtime.Context;
import org.covrad.front.io.CodeReader;
import org.covrad.front.io.CodeRecord;
import org.covrad.front.io.InputException;
import org.covrad.front.io.ReadOptions;
import org.covrad.front.io.Role;

/** The calls that read matrix files. */
final class FileCalls {
  /** A reply ends with the code that takes it past this many entries. */
  private static final long BATCH_ENTRIES = 1 << 20;

  private FileCalls() {}

  static Object run(Call call) {
    return switch (call.name()) {
      case "file.open" -> {
        call.keep(open(call));
        yield null;
      }
      case "file.next" -> next(call.kept("reader", CodeReader.class), call.integer("count"));
      default -> throw call.unknown();
    };
  }

  /**
   * The file comes as a URI, whose bytes mean the same in every locale; else as the call's data.
   */
  private static CodeReader open(Call call) {
    ReadOptions options =
        new ReadOptions(
            call.has("role") ? Role.withKey(call.text("role")) : null,
            call.has("q") ? call.integer("q") : null,
            Arrays.stream(call.integers("modulus")).boxed().toList(),
            ReadOptions.parseFormat(call.text("format")),
            ReadOptions.parseEntries(call.has("entries") ? call.text("entries") : null),
            call.has("matrix") ? call.text("matrix") : null,
            ReadOptions.Caller.PYTHON);
    return call.has("uri")
        ? CodeReader.open(Path.of(URI.create(call.text("uri"))), options)
        : CodeReader.of(call.bytes.clone(), options);
  }

  /** Up to that many codes, and none at the end. A bad code ends the list, as an "error". */
  private static List<Map<String, Object>> next(CodeReader reader, int count) {
    List<Map<String, Object>> codes = new ArrayList<>();
    long entries = 0;
    while (codes.size() < count && entries < BATCH_ENTRIES && reader.hasNext()) {
      Context.of(1).checkCancelled();
      try {
        CodeRecord record = reader.next();
        entries += (long) record.rows().length * record.code().length();
        codes.add(describe(record));
      } catch (InputException fault) {
        codes.add(Map.of("error", fault.getMessage()));
        break;
      }
    }
    return codes;
  }

  private static Map<String, Object> describe(CodeRecord record) {
    Map<String, Object> object = Packed.writeCode(record.code(), record.role(), record.rows());
    record.name().ifPresent(name -> object.put("name", name));
    return object;
  }
}
