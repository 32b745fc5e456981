package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.covrad.Codes;
import org.covrad.Covrad;
import org.covrad.front.notation.Construction;

/** The calls that are given no code. */
final class EngineCalls {
  private EngineCalls() {}

  static Object run(Call call) {
    return switch (call.name()) {
      case "engine.release" -> null; // Every call releases the objects that it lists.
      case "engine.info" -> List.of(Covrad.engineInfo(), ProcessHandle.current().pid());
      case "engine.construct" ->
          new Construction(call.text("name"), (Map<?, ?>) call.arguments.get("arguments")).code();
      case "engine.cyclic_codes" -> {
        call.keep(
            Codes.cyclicCodes(call.field(), call.integer("n"), call.integer("constant"))
                .iterator());
        yield null;
      }
      case "engine.next_cyclic_codes" -> {
        Iterator<?> listing = call.kept("listing", Iterator.class);
        List<Object> codes = new ArrayList<>();
        while (codes.size() < call.integer("count") && listing.hasNext()) {
          codes.add(listing.next());
        }
        yield codes;
      }
      case "engine.reduced_distribution" -> {
        List<BigInteger> v =
            new String(call.bytes, US_ASCII).lines().map(hex -> new BigInteger(hex, 16)).toList();
        yield Covrad.reducedDistribution(call.field(), v, call.options());
      }
      default -> throw call.unknown();
    };
  }
}
