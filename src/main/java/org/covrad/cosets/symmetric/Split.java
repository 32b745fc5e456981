package org.covrad.cosets.symmetric;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.FastMap;

/**
 * A part in a basis where a group acts in blocks. A syndrome has <em>inner</em> digits c, the
 * lowest, and <em>outer</em> ones y, and a generator takes it to (A c + a, B y + E c + e). So the
 * inner rows of H span a subcode of the dual that the group leaves invariant. The syndromes with
 * one c are its <em>fibre</em>, and the group permutes the fibres.
 */
final class Split implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String KIND = "symmetric";

  final Part part;

  /** Vectors over GF(p), in whose digits the two parts are counted. */
  final Space digits;

  final int innerDigits;
  final int outerDigits;

  /** In the new basis. Orbits are walked as cycles of the first, so those should be long. */
  final List<AffineMap> generators;

  /** The columns of H, in the new basis. */
  final long[] columns;

  /** Takes a syndrome back to the part's own basis. */
  final AffineMap basis;

  private transient RowOrbits rows;

  /**
   * @param inner the inner digits, counted over GF(q)
   * @param basis over GF(q)
   * @throws IllegalArgumentException unless the generators keep the columns and the blocks
   */
  Split(Part part, int inner, long[] basis, List<AffineMap> generators, Context context) {
    int m = part.space.field.m;
    this.part = part;
    this.digits = generators.get(0).space;
    this.innerDigits = inner * m;
    this.outerDigits = (part.r - inner) * m;
    this.generators = generators;
    this.basis = new AffineMap(part.space, basis).overPrimeField();
    this.columns = part.allColumns();
    AffineMap inverse = this.basis.inverse(context);
    for (int j = 0; j < columns.length; j++) {
      columns[j] = inverse.linear(columns[j]);
    }
    verify();
  }

  /**
   * All that the method's exactness asks of the group, whoever found it: each generator is
   * triangular, and permutes the syndromes of single errors, among which a parity bit's is zero.
   */
  private void verify() {
    Space space = part.space;
    long[] points = Arrays.copyOf(columns, columns.length + (Action.isExtended(part) ? 1 : 0));
    Arrays.setAll(points, j -> space.normal(points[j]));
    Arrays.sort(points);
    for (AffineMap generator : generators) {
      boolean right = generator.offset == 0 || Action.isExtended(part);
      for (int i = innerDigits; i < generator.columns.length; i++) {
        right &= generator.columns[i] % digits.size(innerDigits) == 0;
      }
      long[] images = new long[points.length];
      for (int j = 0; j < points.length; j++) {
        images[j] = space.normal(generator.apply(points[j]));
        // An additive map takes a whole line to a line if it takes a basis there.
        for (int i = 1; i < space.field.m; i++) {
          long multiple = space.scale((int) digits.size(i), points[j]);
          right &= space.normal(generator.apply(multiple)) == images[j];
        }
      }
      Arrays.sort(images);
      if (!right || !Arrays.equals(images, points)) {
        throw new IllegalArgumentException("a map of the symmetric method is no automorphism");
      }
    }
  }

  /** Whether indexes and packed vectors can hold such a split. */
  static boolean fits(Part part, int inner) {
    GaloisField field = part.space.field;
    return part.space.size(Math.max(inner, part.r - inner)) <= FastMap.MAX_INDEX
        && FastMap.packs(field.p, part.r * field.m);
  }

  int inner() {
    return innerDigits / part.space.field.m;
  }

  int innerSize() {
    return (int) digits.size(innerDigits);
  }

  int outerSize() {
    return (int) digits.size(outerDigits);
  }

  /** An unloaded map from syndromes to their inner digits and a phase. */
  FastMap newMap() {
    return FastMap.of(digits.field.p, innerDigits + outerDigits, innerDigits);
  }

  /** Adds a syndrome's orbit to the set, in the part's own basis. */
  void addOrbit(long syndrome, boolean odd, PointSet points, Context context) {
    Deque<Long> fresh = new ArrayDeque<>();
    if (points.add(basis.linear(syndrome))) {
      fresh.add(syndrome);
    }
    while (!fresh.isEmpty()) {
      context.checkCancelled();
      long point = fresh.remove();
      for (AffineMap generator : generators) {
        long image = odd ? generator.apply(point) : generator.linear(point);
        if (points.add(basis.linear(image))) {
          fresh.add(image);
        }
      }
    }
  }

  /** They are walked once in each JVM. */
  synchronized RowOrbits rows(Context context) {
    if (rows == null) {
      rows = new RowOrbits(this, context);
    }
    return rows;
  }

  /** All that a resumed run needs, as a checkpoint holds it. */
  String layout() {
    StringBuilder text = new StringBuilder(KIND + " inner=" + inner() + " basis=");
    for (int i = 0; i < part.r; i++) {
      text.append(i == 0 ? "" : ",").append(basis.columns[i * part.space.field.m]);
    }
    for (AffineMap generator : generators) {
      text.append(" map=").append(generator.offset);
      for (long column : generator.columns) {
        text.append(',').append(column);
      }
    }
    return text.toString();
  }

  /** The split that a layout of this part begins with. */
  static Split parse(Part part, String layout, Context context) {
    Space digits = new Space(GaloisField.of(part.space.field.p));
    try {
      String[] words = layout.split(" ", -1);
      List<AffineMap> generators = new ArrayList<>();
      for (int i = 3; i < words.length && words[i].startsWith("map="); i++) {
        long[] numbers = numbers(words[i]);
        long[] images = Arrays.copyOfRange(numbers, 1, 1 + part.r * part.space.field.m);
        generators.add(new AffineMap(digits, images, numbers[0], 0));
      }
      return new Split(part, (int) numbers(words[1])[0], numbers(words[2]), generators, context);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "the checkpoint's symmetric slabs do not fit this computation", e);
    }
  }

  private static long[] numbers(String word) {
    String list = word.substring(word.indexOf('=') + 1);
    return Arrays.stream(list.split(",", -1)).mapToLong(Long::parseLong).toArray();
  }
}
