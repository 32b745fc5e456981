package org.covrad.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.action.SemilinearMap;

/**
 * A code as its parity-check columns, which are distinct normal vectors.
 *
 * @param generators those of a group that permutes the columns' points
 * @param bottom in a {@link Lift}, the number of digits below the top; in other covers 0
 * @param origin the number of orbits of the group that it was found with; negative for a lift
 */
@SuppressWarnings("ArrayRecordComponent") // Covers are never compared.
public record Cover(
    Space space,
    int redundancy,
    long[] columns,
    List<SemilinearMap> generators,
    int bottom,
    int origin) {

  /** The direct sum of R Hamming codes, whose redundancies are as equal as they can be. */
  static Cover hammingSum(Space space, int redundancy, int radius) {
    LongStream.Builder columns = LongStream.builder();
    for (int i = 0, offset = 0; i < Math.min(radius, redundancy); i++) {
      int checks = (redundancy + i) / Math.min(radius, redundancy);
      for (long rank = 1; rank <= space.theta(checks); rank++) {
        columns.add(space.point(rank) * space.size(offset));
      }
      offset += checks;
    }
    return new Cover(space, redundancy, columns.build().toArray(), List.of(), 0, 0);
  }

  /** A code less its zero and repeated columns, with its automorphisms. */
  public static Cover of(Space space, SystematicCode code, List<Isometry> maps) {
    long[] columns = code.checkColumns(space);
    List<SemilinearMap> generators = new ArrayList<>();
    for (Isometry map : maps) {
      long[] images = new long[code.r];
      for (int i = 0; i < code.r; i++) {
        int unit = code.checkPosition(i);
        images[i] = space.scale(map.scalar(unit), columns[map.target(unit)]);
      }
      generators.add(new SemilinearMap(space, images, map.frobenius));
    }
    LongStream points = Arrays.stream(columns).filter(column -> column != 0).map(space::normal);
    return new Cover(space, code.r, points.distinct().toArray(), generators, 0, -1);
  }

  /** n. */
  public int length() {
    return columns.length;
  }

  /** The r rows of the columns. */
  public int[][] parityCheck() {
    int[][] rows = new int[redundancy][];
    Arrays.setAll(rows, i -> Arrays.stream(columns).mapToInt(v -> space.digit(v, i)).toArray());
    return rows;
  }

  /** The generators as maps of words, less those that move no point. */
  public List<Isometry> automorphisms() {
    Map<Long, Integer> positions = new HashMap<>();
    for (int j = 0; j < columns.length && !generators.isEmpty(); j++) {
      positions.put(columns[j], j);
    }
    List<Isometry> maps = new ArrayList<>();
    for (SemilinearMap generator : generators) {
      long[] images = Arrays.stream(columns).map(generator::apply).toArray();
      int[] targets = Arrays.stream(images).map(space::normal).mapToInt(positions::get).toArray();
      int[] scalars = Arrays.stream(images).mapToInt(space::leadingDigit).toArray();
      maps.add(new Isometry(space.field, targets, scalars, generator.frobenius));
    }
    maps.removeIf(map -> map.firstMoved() < 0 && map.frobenius == 0);
    return maps;
  }
}
