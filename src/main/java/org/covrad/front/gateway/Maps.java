package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covrad.Automorphism;

/** Automorphisms as they cross: objects with a "permutation", "scalars" and "frobenius". */
final class Maps {
  private Maps() {}

  /** Those of the argument of that name. A map without scalars is a bare permutation. */
  static List<Automorphism> read(Call call, String name) {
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

  static List<Map<String, Object>> write(List<Automorphism> maps) {
    List<Map<String, Object>> described = new ArrayList<>();
    for (Automorphism map : maps) {
      described.add(
          Map.of(
              "permutation", map.permutation(),
              "scalars", map.scalars(),
              "frobenius", map.frobenius()));
    }
    return described;
  }
}
