package org.covrad.cosets.symmetric;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.SemilinearMap;
import org.covrad.group.action.WideSpace;

/**
 * A part in a basis where a group acts in blocks. A syndrome has <em>inner</em> digits c, the
 * lowest, and <em>outer</em> ones y, and a generator takes it to (A c + a, B y + E c + e). So the
 * inner rows of H span a subcode of the dual that the group leaves invariant. The syndromes with
 * one c are its <em>fibre</em>, and the group permutes the fibres.
 */
final class Split implements Serializable {
  private static final long serialVersionUID = 1;

  final Part part;

  /** The inner digits over GF(q). */
  final int inner;

  /** The digits over GF(p), and the vectors that they give. */
  final int innerDigits;

  final int outerDigits;
  final int innerSize;
  final int outerSize;

  /** Takes a syndrome back to the part's own basis. All matrices here are as in {@link Action}. */
  final LinearMap basis;

  /** In the new basis. Orbits are walked as cycles of the first, so those should be long. */
  final List<LinearMap> generators;

  private long[] columns;
  private RowOrbits rows;

  Split(Part part, int inner, LinearMap basis, List<LinearMap> generators) {
    this.part = part;
    this.inner = inner;
    this.innerDigits = inner * part.space.field.m;
    this.outerDigits = (part.r - inner) * part.space.field.m;
    this.innerSize = (int) part.space.size(inner);
    this.outerSize = (int) part.space.size(part.r - inner);
    this.basis = basis;
    this.generators = generators;
  }

  /** Whether the orbits on both sides of such a split can be walked. */
  static boolean fits(Part part, int inner) {
    return part.space.size(Math.max(inner, part.r - inner)) <= FastMap.MAX_POINTS;
  }

  /** The matrix of a basis over GF(q). */
  static LinearMap basis(Part part, long[] vectors) {
    return Action.matrix(part, new SemilinearMap(part.space, vectors)::digitImage, 0);
  }

  /** The vectors on which the matrices act. */
  WideSpace space() {
    return basis.to;
  }

  /** A syndrome's image at an odd or an even level. */
  long image(LinearMap map, long syndrome, boolean odd) {
    long parity = odd ? part.space.size(part.r) : 0;
    return map.number(map.from.vector(syndrome + parity)) - parity;
  }

  /** The syndrome (c, y) in the part's own basis. */
  long original(int fibre, long outer) {
    return image(basis, outer * innerSize + fibre, false);
  }

  /** What a map does to the fibres: A c + a. */
  FastMap onFibres(LinearMap map, boolean odd) {
    LinearMap linear = map.block(0, innerDigits);
    return new FastMap(linear, linear.to.vector(image(map, 0, odd) % innerSize));
  }

  /** What a map does to the outer digits of the dual words: the transpose of B. */
  FastMap onRows(LinearMap map) {
    return new FastMap(map.block(innerDigits, outerDigits).transposed());
  }

  /**
   * The columns of H in the new basis. No work can do without them, so this is where the group is
   * checked, whoever found it.
   *
   * @throws IllegalArgumentException unless the generators keep the columns and the blocks
   */
  synchronized long[] columns(Context context) {
    if (columns == null) {
      LinearMap inverse = basis.inverse(context);
      long[] changed =
          Arrays.stream(part.allColumns()).map(s -> image(inverse, s, false)).toArray();
      long[] points = Arrays.copyOf(changed, changed.length + (part.q == 2 ? 1 : 0));
      Arrays.setAll(points, j -> part.space.normal(points[j]));
      Arrays.sort(points);
      if (!generators.stream().allMatch(map -> keeps(map, points))) {
        throw new IllegalArgumentException("a map of the symmetric method is no automorphism");
      }
      columns = changed;
    }
    return columns;
  }

  /**
   * All that the method's exactness asks of a generator: it is triangular, and permutes the points
   * of single errors, among which a parity bit's is zero.
   */
  private boolean keeps(LinearMap map, long[] points) {
    Space space = part.space;
    boolean right = part.q == 2 || image(map, 0, true) == 0;
    for (int i = innerDigits; i < innerDigits + outerDigits; i++) {
      right &= map.to.number(map.column(i), 0, innerDigits) == 0;
    }
    long[] images = new long[points.length];
    for (int j = 0; j < points.length; j++) {
      images[j] = space.normal(image(map, points[j], part.q == 2));
      // An additive map takes a whole line to a line if it takes a basis there.
      for (int factor = space.field.p; factor < part.q; factor *= space.field.p) {
        right &= space.normal(image(map, space.scale(factor, points[j]), false)) == images[j];
      }
    }
    Arrays.sort(images);
    return right && Arrays.equals(images, points);
  }

  /** They are walked once in each JVM. */
  synchronized RowOrbits rows(Context context) {
    if (rows == null) {
      rows = new RowOrbits(this, context);
    }
    return rows;
  }

  /** Adds the orbit of the syndrome (c, y) to the set, in the part's own basis. */
  void addOrbit(int fibre, long outer, boolean odd, PointSet points, Context context) {
    Deque<Long> reached = new ArrayDeque<>(List.of(outer * innerSize + fibre));
    while (!reached.isEmpty()) {
      context.checkCancelled();
      long point = reached.remove();
      if (points.add(image(basis, point, false))) {
        generators.forEach(map -> reached.add(image(map, point, odd)));
      }
    }
  }

  /** All that a resumed run needs, as a checkpoint holds it. */
  String layout() {
    String vectors = numbers(basis, part.space.field.m);
    return generators.stream()
        .map(map -> " map=" + image(map, 0, true) + "," + numbers(map, 1))
        .collect(Collectors.joining("", "symmetric inner=" + inner + " basis=" + vectors, ""));
  }

  /** Every so many of a map's columns. */
  private String numbers(LinearMap map, int stride) {
    return IntStream.range(0, (innerDigits + outerDigits) / stride)
        .mapToObj(i -> Long.toString(map.to.number(map.column(i * stride))))
        .collect(Collectors.joining(","));
  }

  /** The split that a layout of this part begins with. */
  static Split parse(Part part, String layout, Context context) {
    try {
      String[] words = layout.split(" ", -1);
      List<LinearMap> generators = new ArrayList<>();
      for (int i = 3; i == 3 || (i < words.length && words[i].startsWith("map=")); i++) {
        long[] numbers = numbers(part, words[i]);
        generators.add(Action.matrix(part, digit -> numbers[1 + digit], numbers[0]));
      }
      int inner = (int) numbers(part, words[1])[0];
      Split split = new Split(part, inner, basis(part, numbers(part, words[2])), generators);
      split.columns(context);
      return split;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "the checkpoint's symmetric slabs do not fit this computation", e);
    }
  }

  private static long[] numbers(Part part, String word) {
    return Arrays.stream(word.substring(word.indexOf('=') + 1).split(",", -1))
        .mapToLong(number -> Objects.checkIndex(Long.parseLong(number), part.space.size(part.r)))
        .toArray();
  }

  /** A split goes to another JVM as its layout. */
  private Object writeReplace() {
    return new Sent(part, layout());
  }

  private record Sent(Part part, String layout) implements Serializable {
    private Object readResolve() {
      return parse(part, layout, Context.of(1));
    }
  }
}
