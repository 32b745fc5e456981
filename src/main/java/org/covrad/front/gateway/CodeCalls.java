package org.covrad.front.gateway;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.covrad.AutomorphismGroup;
import org.covrad.Bounds;
import org.covrad.CosetClass;
import org.covrad.CosetTable;
import org.covrad.LinearCode;
import org.covrad.MapKind;
import org.covrad.Options;
import org.covrad.Plan;
import org.covrad.Summary;
import org.covrad.TinyCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.slabs.Tally;

/** The calls on one code. */
final class CodeCalls {
  private CodeCalls() {}

  private record Kept(LinearCode code, Optional<TinyCode> tiny) {}

  /** A call that names no kept "code" brings a "new" one, which is then kept. */
  static Object run(Call call) {
    Kept kept = call.has("code") ? call.kept("code", Kept.class) : create(call);
    return answer(call.name(), call, kept.tiny, () -> kept.code, call.options());
  }

  private static Kept create(Call call) {
    Packed packed = Packed.of(call.part(call.object("new")));
    WordBatch rows = packed.rows(call.bytes, 0);
    Kept kept = new Kept(packed.code(rows), packed.tiny(rows));
    call.keep(kept);
    return kept;
  }

  /** The kept code whose id is that argument. */
  static LinearCode kept(Call call, String name) {
    return call.kept(name, Kept.class).code;
  }

  /** The whole code is not even made if its tiny form has the answer. */
  static Object answer(
      String question,
      Call call,
      Optional<TinyCode> tiny,
      Supplier<LinearCode> code,
      Options options) {
    Optional<?> quick =
        tiny.isPresent() && options.isPlain()
            ? answer(question, call, tiny.get())
            : Optional.empty();
    return quick.isPresent() ? quick.get() : answer(question, call, code.get(), options);
  }

  /** Nothing if the question, or its error, is left to the whole engine. */
  private static Optional<?> answer(String question, Call call, TinyCode code) {
    return switch (question) {
      case "code.covering_radius" -> code.cosets().map(Tally::maximum);
      case "code.covers" -> code.cosets().map(cosets -> cosets.maximum() <= call.integer("t"));
      case "code.coset_leader_distribution" ->
          code.cosets().map(cosets -> LongStream.of(cosets.counts()).boxed().toList());
      case "code.weight_distribution" -> call.has("up_to") ? Optional.empty() : code.weights();
      case "code.minimum_distance" -> code.minimumDistance();
      default -> Optional.empty();
    };
  }

  private static Object answer(String question, Call call, LinearCode code, Options options) {
    return switch (question) {
      case "code.new" -> Map.of("k", code.dimension(), "modulus", code.field().modulus());
      case "code.covering_radius" -> code.coveringRadius(options);
      case "code.coset_leader_distribution" -> code.cosetLeaderDistribution(options);
      case "code.weight_distribution" ->
          call.has("up_to")
              ? code.weightDistribution(call.integer("up_to"), options)
              : code.weightDistribution(options);
      case "code.minimum_distance" -> code.minimumDistance(options);
      case "code.minimum_weight_word" -> code.minimumWeightWord(options);
      case "code.distance" -> Packed.write(code.distance(Shape.words(call, code.field()), options));
      case "code.nearest_codeword" ->
          code.nearestCodeword(Shape.words(call, code.field()), options).bytes;
      case "code.automorphisms" -> Packed.writeMaps(code.automorphisms(options));
      case "code.automorphism_group" ->
          describe(code.automorphismGroup(MapKind.parse(call.text("kind")), options));
      case "code.extended" -> Packed.writeCode(code.extended());
      case "code.punctured" -> Packed.writeCode(code.punctured(call.integers("positions")));
      case "code.shortened" -> Packed.writeCode(code.shortened(call.integers("positions")));
      case "code.direct_sum" -> Packed.writeCode(code.directSum(kept(call, "other")));
      case "code.dual_automorphisms" -> Packed.writeMaps(code.dual().givenAutomorphisms());
      case "code.generalized_covering_radius" ->
          code.generalizedCoveringRadius(call.integer("t"), options);
      case "code.deep_hole_classes" ->
          describe(
              code,
              call.has("maps")
                  ? code.deepHoleClasses(Packed.readMaps(call, "maps"), options)
                  : code.deepHoleClasses(options));
      case "code.coset_classes" ->
          describe(
              code,
              call.has("maps")
                  ? code.cosetClasses(Packed.readMaps(call, "maps"), options)
                  : code.cosetClasses(options));
      case "code.intersection_array" ->
          code.intersectionArray(options).map(array -> List.of(array.b(), array.c())).orElse(null);
      case "code.characteristic_vector" -> code.characteristicVector(options);
      case "code.generator_matrix" -> Packed.write(code, code.generatorMatrix());
      case "code.parity_check_matrix" -> Packed.write(code, code.parityCheckMatrix());
      case "code.coset_weight_distribution" ->
          code.cosetWeightDistribution(Shape.of(call).row(call.bytes, 0, 0), options);
      case "code.deep_hole" -> code.deepHole(options);
      case "code.coset_table" -> keepTable(call, code, options);
      case "code.covers" -> code.covers(call.integer("t"), options);
      case "code.is_perfect" -> code.isPerfect(options);
      case "code.is_quasi_perfect" -> code.isQuasiPerfect(options);
      case "code.covering_radius_bounds" ->
          describe(code.coveringRadiusBounds(Double.parseDouble(call.text("spend")), options));
      case "code.plan" -> describe(code.plan(options));
      case "code.summary" -> describe(code, code.summary(options));
      case "code.equals" -> code.equals(kept(call, "other"));
      default -> throw call.unknown();
    };
  }

  private static Object describe(LinearCode code, List<CosetClass> classes) {
    int[][] leaders = classes.stream().map(CosetClass::leader).toArray(int[][]::new);
    return Map.of(
        "leaders",
        Packed.write(code, leaders),
        "cosets",
        classes.stream().map(CosetClass::cosets).toList());
  }

  private static Object keepTable(Call call, LinearCode code, Options options) {
    CosetTable table = code.cosetTable(options);
    int radius = table.coveringRadius();
    call.keep(table);
    return radius;
  }

  static Map<String, Object> describe(Bounds bounds) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("quantity", bounds.quantity());
    fields.put("lower", bounds.lower());
    fields.put("upper", bounds.upper());
    fields.put("lower_name", bounds.lowerName());
    fields.put("upper_name", bounds.upperName());
    fields.put("witness", bounds.witness().orElse(null));
    return fields;
  }

  private static Map<String, Object> describe(AutomorphismGroup group) {
    return Map.of(
        "generators", Packed.writeMaps(group.generators()),
        "order", group.order(),
        "complete", group.complete());
  }

  private static Map<String, Object> describe(Plan plan) {
    return Map.of(
        "algorithm", plan.algorithm().toString(),
        "memory", plan.bytes(),
        "seconds", plan.seconds(),
        "slabs", plan.slabs(),
        "feasible", plan.feasible(),
        "group_order", plan.groupOrder(),
        "text", plan.toString());
  }

  private static Map<String, Object> describe(LinearCode code, Summary summary) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("parameters", List.of(code.length(), code.dimension(), code.field().order()));
    fields.put("covering_radius", summary.coveringRadius());
    fields.put("leaders", summary.cosetLeaderDistribution());
    fields.put("weights", summary.weightDistribution());
    fields.put("ball", summary.ballVolume());
    fields.put("cosets", summary.cosets());
    summary.minimumDistance().ifPresent(distance -> fields.put("minimum_distance", distance));
    return fields;
  }
}
