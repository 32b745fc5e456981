package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.covrad.Covrad;
import org.covrad.Equivalence;
import org.covrad.LinearCode;
import org.covrad.MapKind;
import org.covrad.Options;
import org.covrad.TooLargeException;

/** The calls on many codes, which come with the call and are not kept. */
final class BatchCalls {
  private BatchCalls() {}

  static Object run(Call call) {
    List<Supplier<LinearCode>> codes = Packed.readCodes(call);
    Options options = call.options();
    if (call.name().equals("codes.ask_each")) {
      return askEach(call.text("question"), call, codes, options);
    }
    MapKind kind = MapKind.parse(call.text("kind"));
    List<LinearCode> all = new ArrayList<>();
    try {
      codes.forEach(code -> all.add(code.get()));
    } catch (IllegalArgumentException bad) {
      throw new IllegalArgumentException("code " + all.size() + ": " + bad.getMessage(), bad);
    }
    return switch (call.name()) {
      case "codes.classes" -> Equivalence.classes(all, kind, options);
      case "codes.map" -> Equivalence.map(all.get(0), all.get(1), kind, options);
      default -> throw call.unknown();
    };
  }

  /** The "answers" end before the first code that has an "error". */
  private static Object askEach(
      String question, Call call, List<Supplier<LinearCode>> codes, Options options) {
    List<Object> answers = new ArrayList<>();
    try {
      if (question.equals("code.covering_radius")) {
        Covrad.coveringRadii(codes.size(), i -> codes.get(i).get(), answers::add, options);
      } else {
        Covrad.askEach(
            codes.size(),
            (i, each) -> CodeCalls.answer(question, call, codes.get(i).get(), each),
            answers::add,
            options);
      }
    } catch (IllegalArgumentException | TooLargeException | OutOfMemoryError failure) {
      return Map.of("answers", answers, "error", Failures.describe(failure));
    }
    return Map.of("answers", answers);
  }
}
