package org.covrad.cosets.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.SyndromeAction;

/**
 * Sorts the deepest cosets of a code into orbits. Such a coset is a deepest one of each part, and a
 * nonzero entry at each single. Up to scalars it has a number, whose digits are those choices.
 */
public final class DeepClasses {
  private final SystematicCode code;
  private final GaloisField field;
  private final SyndromeAction action;
  private final DirectSum sum;
  private final List<PointSet> points;
  private final int[] radii;

  /** The singles that are not the last row of a punctured part. */
  private final int[] free;

  /** By part: that row, or -1. */
  private final int[] parityRows;

  private final int count;

  /** {@code points} are each part's deepest, and {@code radii} their weights. */
  public DeepClasses(SystematicCode code, DirectSum sum, List<PointSet> points, int[] radii) {
    this.code = code;
    this.field = code.field;
    this.action = new SyndromeAction(code);
    this.sum = sum;
    this.points = points;
    this.radii = radii;
    this.parityRows = new int[radii.length];
    BitSet tied = new BitSet();
    double all = 1;
    for (int i = 0; i < radii.length; i++) {
      Part part = sum.parts.get(i);
      parityRows[i] = part.punctured < 0 ? -1 : part.block.rows[part.r];
      if (parityRows[i] >= 0) {
        tied.set(parityRows[i]);
      }
      points.get(i).sort();
      all *= points.get(i).size();
    }
    this.free = Arrays.stream(sum.singles).filter(row -> !tied.get(row)).toArray();
    all *= Math.pow(field.q - 1, Math.max(0, radii.length + free.length - 1));
    PointSet.require(all);
    this.count = (int) all;
  }

  /** The orbits under the scalars and the maps, which must be automorphisms. */
  public List<CosetOrbit> orbits(List<Isometry> maps, Context context) {
    List<LinearMap> matrices = maps.stream().map(action::matrix).toList();
    long[][] latest = new long[1][];
    IntBinaryOperator images =
        (g, number) -> {
          // The walk asks for all the images of one coset in turn.
          latest[0] = g == 0 ? syndrome(number) : latest[0];
          return number(matrices.get(g).apply(latest[0]));
        };
    OrbitWalk.Roots roots =
        new OrbitWalk(count, maps.size(), images, context).all(OrbitWalk.UNHEARD);
    int orbits = roots.points().length;
    Limits.requireHeap("the list of classes of deep holes", orbits * (8.0 * code.n + 96));
    List<LeaderSearch> searches =
        sum.parts.stream().map(part -> new LeaderSearch(part, orbits, context)).toList();
    List<CosetOrbit> classes = new ArrayList<>();
    for (int orbit = 0; orbit < orbits; orbit++) {
      int[] leader = leader(syndrome(roots.points()[orbit]), searches, context);
      long cosets = (long) roots.sizes()[orbit] * (code.r == 0 ? 1 : field.q - 1);
      classes.add(new CosetOrbit(leader, BigInteger.valueOf(cosets)));
      context.advance(1.0 / orbits);
    }
    return classes;
  }

  /** The first choice has the scalar 1, and each other has a digit for its scalar. */
  private long[] syndrome(int number) {
    long[] syndrome = action.space.zero();
    int rest = number;
    for (int i = 0; i < radii.length + free.length; i++) {
      int scalars = i == 0 ? 1 : field.q - 1;
      int scalar = 1 + rest % scalars;
      rest /= scalars;
      if (i >= radii.length) {
        put(syndrome, free[i - radii.length], scalar);
        continue;
      }
      Space space = sum.parts.get(i).space;
      long vector = space.scale(scalar, points.get(i).point(rest % points.get(i).size()));
      rest /= points.get(i).size();
      int[] rows = sum.rows.get(i);
      for (int row = 0; row < rows.length; row++) {
        put(syndrome, rows[row], space.digit(vector, row));
      }
      if (parityRows[i] >= 0) {
        // All the rows add up to the parity of the coset's words.
        put(syndrome, parityRows[i], (Long.bitCount(vector) + radii[i] + 1) % 2);
      }
    }
    return syndrome;
  }

  private int number(long[] syndrome) {
    int number = 0;
    int place = 1;
    int unit = 1;
    for (int i = 0; i < radii.length + free.length; i++) {
      long vector =
          i < radii.length ? packed(syndrome, i) : entry(syndrome, free[i - radii.length]);
      int scalar = i < radii.length ? sum.parts.get(i).space.leadingDigit(vector) : (int) vector;
      unit = i == 0 ? field.inverse(scalar) : unit;
      number += place * (field.multiply(unit, scalar) - 1);
      place *= i == 0 ? 1 : field.q - 1;
      if (i < radii.length) {
        int point = points.get(i).number(vector);
        SelfCheck.require(point >= 0, "an automorphism took a deepest coset to a lighter one");
        number += place * point;
        place *= points.get(i).size();
      }
    }
    return number;
  }

  private void put(long[] syndrome, int row, int entry) {
    action.space.put(syndrome, row * field.m, entry);
  }

  private int entry(long[] syndrome, int row) {
    return (int) action.space.number(syndrome, row * field.m, field.m);
  }

  private long packed(long[] syndrome, int part) {
    return sum.packed(part, row -> entry(syndrome, row));
  }

  private int[] leader(long[] syndrome, List<LeaderSearch> searches, Context context) {
    int[] word = new int[code.n];
    for (int row : free) {
      word[code.checkPosition(row)] = entry(syndrome, row);
    }
    for (int i = 0; i < radii.length; i++) {
      Part part = sum.parts.get(i);
      if (part.punctured >= 0) {
        word[part.punctured] = 1;
      }
      searches.get(i).write(packed(syndrome, i), radii[i], word, context);
    }
    return word;
  }
}
