package org.covrad.group.position;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.covrad.words.distance.ReedSolomon;

/**
 * Generalised Reed-Solomon codes, in any order. Their positions are points of the projective line,
 * and their automorphisms are the semilinear maps that keep that set of points.
 */
public final class ProjectiveLine {
  private ProjectiveLine() {}

  /** If the code is one of these, finds its whole group and returns the order; or else null. */
  public static BigInteger search(FoundMaps found) {
    Basis basis = found.basis;
    GaloisField field = basis.field;
    ReedSolomon code = ReedSolomon.of(basis.code, basis.context).orElse(null);
    if (code == null) {
      return null;
    }
    int[] points = code.points;
    int[] positions = new int[field.q + 1];
    Arrays.fill(positions, -1);
    for (int j = 0; j < basis.n; j++) {
      positions[points[j]] = j;
    }
    // A set and its complement have one stabiliser. List the smaller first.
    boolean complement = 2 * basis.n > field.q + 1;
    int size = complement ? field.q + 1 - basis.n : basis.n;
    if (!SetStabiliser.isAffordable(field, size)) {
      return null;
    }
    int[] line = new int[field.q + 1];
    for (int x = 0, inside = 0, outside = size; x <= field.q; x++) {
      line[(positions[x] < 0) == complement ? inside++ : outside++] = x;
    }
    Moebius frame = Moebius.onto(field, line[0], line[1], line[2], 0);
    Moebius back = frame.inverse();
    int[] set = new int[size];
    Arrays.setAll(set, i -> back.apply(line[i]));
    List<Moebius> maps = new ArrayList<>();
    long order = SetStabiliser.find(field, set, maps, basis.context);
    for (Moebius map : maps) {
      if (!found.offer(
          j -> positions[frame.apply(map.apply(back.apply(points[j])))], map.frobenius())) {
        return null;
      }
    }
    return BigInteger.valueOf(order).multiply(BigInteger.valueOf(field.q - 1));
  }
}
