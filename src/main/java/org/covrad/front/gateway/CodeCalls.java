package org.covrad.front.gateway;

import java.util.List;
import java.util.Map;
import org.covrad.Automorphism;
import org.covrad.CosetClass;
import org.covrad.CosetTable;
import org.covrad.LinearCode;
import org.covrad.MapKind;
import org.covrad.Options;
import org.covrad.Plan;
import org.covrad.Summary;

/** The calls on one code. */
final class CodeCalls {
  private CodeCalls() {}

  /** A call that names no kept "code" brings a new one, which is then kept. */
  static Object run(Call call) {
    if (call.has("code")) {
      return answer(call.name(), call, call.kept("code", LinearCode.class), call.options());
    }
    LinearCode code = Packed.readCodes(call).get(0).get();
    call.keep(code);
    return answer(call.name(), call, code, call.options());
  }

  static Object answer(String question, Call call, LinearCode code, Options options) {
    return switch (question) {
      case "code.new" -> Map.of("k", code.dimension(), "modulus", code.field().modulus());
      case "code.equals" -> code.equals(call.kept("other", LinearCode.class));
      case "code.generator_matrix" -> Packed.words(code, code.generatorMatrix());
      case "code.parity_check_matrix" -> Packed.words(code, code.parityCheckMatrix());
      case "code.characteristic_vector" -> code.characteristicVector(options);
      case "code.extended" -> code.extended();
      case "code.punctured" -> code.punctured(call.integers("positions"));
      case "code.shortened" -> code.shortened(call.integers("positions"));
      case "code.direct_sum" -> code.directSum(call.kept("other", LinearCode.class));
      case "code.covering_radius" -> code.coveringRadius(options);
      case "code.covering_radius_bounds" ->
          code.coveringRadiusBounds(call.seconds("spend"), options);
      case "code.generalized_covering_radius" ->
          code.generalizedCoveringRadius(call.integer("t"), options);
      case "code.covers" -> code.covers(call.integer("t"), options);
      case "code.deep_hole" -> code.deepHole(options);
      case "code.coset_leader_distribution" -> code.cosetLeaderDistribution(options);
      case "code.is_perfect" -> code.isPerfect(options);
      case "code.is_quasi_perfect" -> code.isQuasiPerfect(options);
      case "code.intersection_array" -> code.intersectionArray(options);
      case "code.weight_distribution" ->
          call.has("up_to")
              ? code.weightDistribution(call.integer("up_to"), options)
              : code.weightDistribution(options);
      case "code.coset_weight_distribution" ->
          code.cosetWeightDistribution(call.row(0, 0), options);
      case "code.minimum_distance" -> code.minimumDistance(options);
      case "code.minimum_weight_word" -> code.minimumWeightWord(options);
      case "code.distance" -> code.distance(call.matrix(0, code.field(), "word"), options);
      case "code.nearest_codeword" ->
          code.nearestCodeword(call.matrix(0, code.field(), "word"), options).bytes;
      case "code.automorphisms" -> code.automorphisms(options);
      case "code.dual_automorphisms" -> code.dual().givenAutomorphisms();
      case "code.automorphism_group" ->
          code.automorphismGroup(MapKind.parse(call.text("kind")), options);
      case "code.deep_hole_classes", "code.coset_classes" -> {
        List<CosetClass> classes = classes(question.contains("deep"), call, code, options);
        yield List.of(
            Packed.words(code, classes.stream().map(CosetClass::leader).toArray(int[][]::new)),
            classes.stream().map(CosetClass::cosets).toList());
      }
      case "code.coset_table" -> {
        CosetTable table = code.cosetTable(options);
        int radius = table.coveringRadius();
        call.keep(table);
        yield radius;
      }
      case "code.plan" -> {
        Plan plan = code.plan(options);
        yield List.of(plan, plan.toString());
      }
      case "code.summary" -> {
        Summary summary = code.summary(options);
        int distance = summary.minimumDistance().orElse(0);
        yield List.of(code.length(), code.dimension(), code.field().order(), distance, summary);
      }
      default -> throw call.unknown();
    };
  }

  private static List<CosetClass> classes(
      boolean deepest, Call call, LinearCode code, Options options) {
    if (!call.has("maps")) {
      return deepest ? code.deepHoleClasses(options) : code.cosetClasses(options);
    }
    List<Automorphism> maps = Packed.readMaps(call, "maps");
    return deepest ? code.deepHoleClasses(maps, options) : code.cosetClasses(maps, options);
  }
}
