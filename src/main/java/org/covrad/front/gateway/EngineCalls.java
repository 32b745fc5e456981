package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.covrad.Codes;
import org.covrad.Covrad;
import org.covrad.CyclicCode;
import org.covrad.EngineInfo;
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
      case "engine.ask_each" -> new BatchCall(call).run();
      case "engine.cyclic_codes" -> {
        call.keep(
            Codes.cyclicCodes(call.field(), call.integer("n"), call.integer("constant"))
                .iterator());
        yield null;
      }
      case "engine.next_cyclic_codes" -> next(call);
      case "engine.reduced_distribution" ->
          Covrad.reducedDistribution(call.field(), readIntegers(call), call.options());
      default -> throw call.unknown();
    };
  }

  /** Up to "count" more of the kept cyclic codes, and none at the end. */
  private static Object next(Call call) {
    Iterator<?> codes = call.kept("listing", Iterator.class);
    List<Object> described = new ArrayList<>();
    while (described.size() < call.integer("count") && codes.hasNext()) {
      CyclicCode next = (CyclicCode) codes.next();
      described.add(
          List.of(Packed.writeCode(next.code()), next.zeros(), next.generatorPolynomial()));
    }
    return described;
  }

  private static List<BigInteger> readIntegers(Call call) throws IOException {
    List<BigInteger> integers = new ArrayList<>();
    for (Object value : (List<?>) JsonCodec.read(new InputStreamReader(call.data(), US_ASCII))) {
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
