package org.covrad.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.AffineMap;

/** A code as the distinct points of its parity-check columns, with a group that keeps them. */
public final class Cover {
  private final Space space;
  final int redundancy;
  final long[] points;
  final List<AffineMap> generators;

  /** In a {@link Lift}, the points up to this rank have the top zero. In other covers it is 0. */
  final long bottom;

  Cover(Space space, int redundancy, long[] points, List<AffineMap> generators, long bottom) {
    this.bottom = bottom;
    this.space = space;
    this.redundancy = redundancy;
    this.points = points;
    this.generators = generators;
  }

  /** The direct sum of R Hamming codes, whose redundancies are as equal as they can be. */
  static Cover hammingSum(Space space, int redundancy, int radius) {
    LongStream.Builder points = LongStream.builder();
    for (int i = 0, offset = 0; i < Math.min(radius, redundancy); i++) {
      int checks = (redundancy + i) / Math.min(radius, redundancy);
      for (long rank = 1; rank <= space.theta(checks); rank++) {
        points.add(space.rank(space.point(rank) * space.size(offset)));
      }
      offset += checks;
    }
    return new Cover(space, redundancy, points.build().toArray(), List.of(), 0);
  }

  /** The code of independent checks, less its zero and repeated columns, with its automorphisms. */
  public static Cover of(Space space, int[][] checks, List<Isometry> maps, Context context) {
    int r = checks.length;
    long[] columns = new long[checks[0].length];
    Echelon rows = new Echelon(space.field, /* pivotsLast= */ false);
    for (int i = 0; i < r; i++) {
      char[] row = new char[columns.length];
      for (int j = 0; j < columns.length; j++) {
        columns[j] += checks[i][j] * space.size(i);
        row[j] = (char) checks[i][j];
      }
      rows.add(row, context);
    }
    // The columns at the pivots are a basis, so their images fix a map.
    int[] pivots = IntStream.range(0, r).map(rows::pivot).toArray();
    long[] basis = Arrays.stream(pivots).mapToLong(j -> columns[j]).toArray();
    AffineMap coordinates = new AffineMap(space, basis).inverse(context);
    List<AffineMap> generators = new ArrayList<>();
    for (Isometry map : maps) {
      long[] images = new long[r];
      Arrays.setAll(
          images, i -> space.scale(map.scalar(pivots[i]), columns[map.target(pivots[i])]));
      generators.add(coordinates.then(new AffineMap(space, images, 0, map.frobenius)));
    }
    long[] points =
        Arrays.stream(columns)
            .map(column -> space.rank(space.normal(column)))
            .filter(point -> point != 0)
            .distinct()
            .toArray();
    return new Cover(space, r, points, generators, 0);
  }

  /** n. */
  public int length() {
    return points.length;
  }

  /** The r rows whose columns are the points' normal vectors. */
  public int[][] parityCheck() {
    int[][] rows = new int[redundancy][points.length];
    for (int j = 0; j < points.length; j++) {
      long column = space.point(points[j]);
      for (int i = 0; i < redundancy; i++) {
        rows[i][j] = space.digit(column, i);
      }
    }
    return rows;
  }

  /** The generators as maps of words, less those that move no point. */
  public List<Isometry> automorphisms() {
    Map<Long, Integer> positions = new HashMap<>();
    for (int j = 0; j < points.length && !generators.isEmpty(); j++) {
      positions.put(space.point(points[j]), j);
    }
    List<Isometry> maps = new ArrayList<>();
    for (AffineMap generator : generators) {
      int[] targets = new int[points.length];
      int[] scalars = new int[points.length];
      for (int j = 0; j < points.length; j++) {
        long image = generator.apply(space.point(points[j]));
        targets[j] = positions.get(space.normal(image));
        scalars[j] = space.leadingDigit(image);
      }
      Isometry map = new Isometry(space.field, targets, scalars, generator.frobenius);
      if (map.firstMoved() >= 0 || map.frobenius != 0) {
        maps.add(map);
      }
    }
    return maps;
  }
}
