package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covrad.Covrad;
import org.covrad.EngineInfo;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.notation.Construction;

/** The calls that belong to no single code. */
final class EngineCalls {
  private EngineCalls() {}

  static Object run(Call call) throws IOException {
    return switch (call.name()) {
      case "engine.release" -> {
        call.release("object");
        yield null;
      }
      case "engine.info" -> describe(Covrad.engineInfo());
      case "engine.construct" ->
          Packed.writeCode(new Construction(call.text("name"), call.object("arguments")).code());
      case "engine.covering_radii" -> Covrad.coveringRadii(readCodes(call), call.options());
      case "engine.reduced_distribution" ->
          Covrad.reducedDistribution(call.field(), readIntegers(call), call.options());
      default -> throw call.unknown();
    };
  }

  /** Each of the "runs" describes "count" codes in a row of one field, shape and role. */
  private static List<LinearCode> readCodes(Call call) throws IOException {
    List<LinearCode> codes = new ArrayList<>();
    for (Object description : call.list("runs")) {
      Call run = call.part(description);
      Field field = run.field();
      for (int i = run.integer("count"); i > 0; i--) {
        codes.add(Packed.readCode(run, field));
      }
    }
    return codes;
  }

  private static List<BigInteger> readIntegers(Call call) throws IOException {
    List<BigInteger> integers = new ArrayList<>();
    for (Object value : (List<?>) Json.read(new InputStreamReader(call.data(), US_ASCII))) {
      integers.add(
          value instanceof Long small
              ? BigInteger.valueOf(small)
              : new BigInteger((String) value, 16));
    }
    return integers;
  }

  private static Map<String, Object> describe(EngineInfo info) {
    return Map.of(
        "version", info.version(),
        "java", info.java(),
        "vector_bits", info.vectorBits(),
        "scalar_reason", info.scalarReason(),
        "threads", info.threads(),
        "memory", info.memory(),
        "memory_in_use", info.memoryInUse(),
        "pid", ProcessHandle.current().pid());
  }
}
