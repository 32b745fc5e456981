package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.List;
import org.covrad.Equivalence;
import org.covrad.LinearCode;
import org.covrad.MapKind;

/** The calls that compare codes. Those come in "runs", as for a {@link BatchCall}. */
final class EquivalenceCalls {
  private EquivalenceCalls() {}

  static Object run(Call call) {
    MapKind kind = MapKind.parse(call.text("kind"));
    List<LinearCode> codes = codes(call);
    return switch (call.name()) {
      case "equivalence.classes" -> Equivalence.classes(codes, kind, call.options());
      case "equivalence.map" ->
          Packed.writeMaps(
              Equivalence.map(codes.get(0), codes.get(1), kind, call.options()).stream().toList());
      default -> throw call.unknown();
    };
  }

  private static List<LinearCode> codes(Call call) {
    List<LinearCode> codes = new ArrayList<>();
    int offset = 0;
    try {
      for (Object description : call.list("runs")) {
        Call run = call.part(description);
        Packed packed = Packed.of(run);
        for (int i = run.integer("count"); i > 0; i--, offset += packed.shape().size()) {
          codes.add(packed.code(packed.rows(call.bytes, offset)));
        }
      }
    } catch (IllegalArgumentException bad) {
      throw new IllegalArgumentException("code " + codes.size() + ": " + bad.getMessage(), bad);
    }
    return codes;
  }
}
