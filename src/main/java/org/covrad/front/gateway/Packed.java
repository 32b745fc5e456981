package org.covrad.front.gateway;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covrad.Automorphism;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.TinyCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.front.io.Role;

/** A code as it crosses, but for the bytes of its matrix. */
record Packed(Field field, Shape shape, boolean generates, List<Automorphism> maps, int distance) {
  static Packed of(Call call) {
    return new Packed(
        call.field(),
        Shape.of(call),
        call.text("role").equals("generator"),
        readMaps(call, "automorphisms"),
        call.has("distance") ? call.integer("distance") : 0);
  }

  WordBatch rows(byte[] bytes, int offset) {
    return shape.read(bytes, offset, field, "row", 0);
  }

  /** Nothing if the code has more to it than a small matrix. */
  Optional<TinyCode> tiny(WordBatch rows) {
    return maps.isEmpty() && distance == 0 ? TinyCode.of(rows, generates) : Optional.empty();
  }

  LinearCode code(WordBatch rows) {
    LinearCode code = LinearCode.of(field, rows.toChars(), rows.length, generates);
    code = maps.isEmpty() ? code : code.withAutomorphisms(maps);
    return distance == 0 ? code : code.withStatedDistance(distance);
  }

  /** All that a client needs to hold a code, and to send it back later. */
  static Map<String, Object> writeCode(LinearCode code, Role role, int[][] rows) {
    Map<String, Object> object = new HashMap<>();
    object.put("k", code.dimension());
    object.put("q", code.field().order());
    object.put("modulus", code.field().modulus());
    object.put("role", role.key());
    object.put("matrix", write(code, rows));
    object.put("automorphisms", writeMaps(code.givenAutomorphisms()));
    object.put("distance", code.statedDistance());
    return object;
  }

  /** The same for a code that came from no matrix of the user's. */
  static Map<String, Object> writeCode(LinearCode code) {
    return writeCode(code, Role.ofSmaller(code), Role.ofSmaller(code).matrix(code));
  }

  /** Words of the code's field and length. */
  static Map<String, Object> write(LinearCode code, int[][] rows) {
    return write(WordBatch.of(code.field().arithmetic(), rows.length, code.length(), i -> rows[i]));
  }

  static Map<String, Object> write(WordBatch rows) {
    return Map.of(
        "rows", rows.count, "columns", rows.length, "width", rows.width, "data", rows.bytes);
  }

  /** Numbers in four bytes each, lowest first. */
  static byte[] write(int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(Integer.BYTES, numbers.length));
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(numbers);
    return bytes.array();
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

  static List<Map<String, Object>> writeMaps(List<Automorphism> maps) {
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
