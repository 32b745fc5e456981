package org.covrad.front.gateway;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covrad.AutomorphismGroup;
import org.covrad.Bounds;
import org.covrad.CosetClass;
import org.covrad.CosetTable;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.Plan;
import org.covrad.Summary;

/** The calls on one code. */
final class CodeCalls {
  private CodeCalls() {}

  static Object run(Call call) throws IOException {
    if (call.name().equals("code.new")) {
      return create(call);
    }
    LinearCode code = call.kept("code", LinearCode.class);
    Field field = code.field();
    Options options = call.options();
    return switch (call.name()) {
      case "code.covering_radius" -> code.coveringRadius(options);
      case "code.coset_leader_distribution" -> code.cosetLeaderDistribution(options);
      case "code.weight_distribution" -> code.weightDistribution(forWeights(call, code));
      case "code.minimum_distance" -> code.minimumDistance(options);
      case "code.minimum_weight_word" -> code.minimumWeightWord(options);
      case "code.distance" -> code.distance(Packed.read(call, call.integer("rows")), options);
      case "code.nearest_codeword" ->
          Packed.write(
              field,
              code.length(),
              code.nearestCodeword(Packed.read(call, call.integer("rows")), options));
      case "code.automorphisms" -> Maps.write(code.automorphisms(options));
      case "code.automorphism_group" -> describe(code.automorphismGroup(options));
      case "code.extended" -> Packed.writeCode(code.extended());
      case "code.punctured" -> Packed.writeCode(code.punctured(call.integers("positions")));
      case "code.shortened" -> Packed.writeCode(code.shortened(call.integers("positions")));
      case "code.dual_automorphisms" -> Maps.write(code.dual().givenAutomorphisms());
      case "code.generalized_covering_radius" ->
          code.generalizedCoveringRadius(call.integer("t"), options);
      case "code.deep_hole_classes" -> deepHoleClasses(call, code);
      case "code.coset_classes" -> cosetClasses(call, code);
      case "code.intersection_array" ->
          code.intersectionArray(options).map(array -> List.of(array.b(), array.c())).orElse(null);
      case "code.characteristic_vector" -> code.characteristicVector(options);
      case "code.generator_matrix" -> Packed.write(field, code.length(), code.generatorMatrix());
      case "code.parity_check_matrix" ->
          Packed.write(field, code.length(), code.parityCheckMatrix());
      case "code.coset_weight_distribution" ->
          code.cosetWeightDistribution(Packed.read(call, 1)[0], forWeights(call, code));
      case "code.deep_hole" -> code.deepHole(options);
      case "code.coset_table" -> keepTable(call, code, options);
      case "code.covers" -> code.covers(call.integer("radius"), options);
      case "code.is_perfect" -> code.isPerfect(options);
      case "code.is_quasi_perfect" -> code.isQuasiPerfect(options);
      case "code.covering_radius_bounds" ->
          describe(code.coveringRadiusBounds(Double.parseDouble(call.text("spend")), options));
      case "code.plan" -> describe(code.plan(options));
      case "code.summary" -> describe(code.summary(forWeights(call, code)));
      case "code.equals" -> code.equals(call.kept("other", LinearCode.class));
      default -> throw call.unknown();
    };
  }

  private static Object create(Call call) throws IOException {
    LinearCode code = Packed.readCode(call, call.field());
    call.keep(code);
    return Map.of("k", code.dimension(), "modulus", code.field().modulus());
  }

  /** The options of a call that gives n counts, which have most of the bits of q^k on average. */
  private static Options forWeights(Call call, LinearCode code) {
    double bits = code.dimension() * Math.log(code.field().order()) / Math.log(2);
    call.progress().expect(code.length() * bits / 16);
    return call.options();
  }

  private static Object deepHoleClasses(Call call, LinearCode code) {
    return classes(
        code,
        call.has("maps")
            ? code.deepHoleClasses(Maps.read(call, "maps"), call.options())
            : code.deepHoleClasses(call.options()));
  }

  private static Object cosetClasses(Call call, LinearCode code) {
    return classes(
        code,
        call.has("maps")
            ? code.cosetClasses(Maps.read(call, "maps"), call.options())
            : code.cosetClasses(call.options()));
  }

  private static Object classes(LinearCode code, List<CosetClass> classes) {
    int[][] leaders = classes.stream().map(CosetClass::leader).toArray(int[][]::new);
    return Map.of(
        "leaders",
        Packed.write(code.field(), code.length(), leaders),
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
        "generators", Maps.write(group.generators()),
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

  private static Map<String, Object> describe(Summary summary) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("covering_radius", summary.coveringRadius());
    fields.put("leaders", summary.cosetLeaderDistribution());
    fields.put("weights", summary.weightDistribution());
    fields.put("ball", summary.ballVolume());
    fields.put("cosets", summary.cosets());
    summary.minimumDistance().ifPresent(distance -> fields.put("minimum_distance", distance));
    return fields;
  }
}
