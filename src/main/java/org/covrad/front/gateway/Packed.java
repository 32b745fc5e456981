package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.covrad.Automorphism;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.front.io.Role;

/** Codes and their maps as they cross. */
final class Packed {
  private Packed() {}

  /**
   * The call's codes, each made when it is wanted. Each of the "runs" describes "count" codes in a
   * row that differ only in their matrices' bytes. A bad run ends the list, with a code that
   * throws.
   */
  static List<Supplier<LinearCode>> readCodes(Call call) {
    List<Supplier<LinearCode>> codes = new ArrayList<>();
    int offset = 0;
    try {
      for (Object description : call.list("runs")) {
        Call run = call.part(description);
        Field field = run.field();
        boolean generates = run.text("role").equals("generator");
        List<Automorphism> maps = readMaps(run, "automorphisms");
        int distance = run.has("distance") ? run.integer("distance") : 0;
        for (int i = run.integer("count"), size = run.matrixSize(); i > 0; i--, offset += size) {
          int own = offset;
          codes.add(() -> code(field, run.matrix(own, field, "row"), generates, maps, distance));
        }
      }
    } catch (IllegalArgumentException bad) {
      codes.add(
          () -> {
            throw bad;
          });
    }
    return codes;
  }

  private static LinearCode code(
      Field field, WordBatch rows, boolean generates, List<Automorphism> maps, int distance) {
    LinearCode code = LinearCode.of(field, rows.toChars(), rows.length, generates);
    code = maps.isEmpty() ? code : code.withAutomorphisms(maps);
    return distance == 0 ? code : code.withStatedDistance(distance);
  }

  /** The maps of the argument of that name. One without scalars is a bare permutation. */
  static List<Automorphism> readMaps(Call call, String name) {
    List<Automorphism> maps = new ArrayList<>();
    for (Object description : call.list(name)) {
      Call map = call.part(description);
      int[] permutation = map.integers("permutation");
      maps.add(
          map.has("scalars")
              ? Automorphism.of(permutation, map.integers("scalars"), map.integer("frobenius"))
              : Automorphism.of(permutation));
    }
    return maps;
  }

  /** All that a client needs to hold a code, and to send it back later. */
  static Map<String, Object> writeCode(LinearCode code, Role role, int[][] rows) {
    Map<String, Object> object = new HashMap<>();
    object.put("k", code.dimension());
    object.put("q", code.field().order());
    object.put("modulus", code.field().modulus());
    object.put("role", role.key());
    object.put("matrix", words(code, rows));
    object.put("automorphisms", code.givenAutomorphisms());
    object.put("distance", code.statedDistance());
    return object;
  }

  /** Words of the code's field and length. */
  static WordBatch words(LinearCode code, int[][] rows) {
    return WordBatch.of(code.field().arithmetic(), rows.length, code.length(), i -> rows[i]);
  }
}
