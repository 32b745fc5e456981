package org.covrad.group;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * Sims's test of a chain: it is whole if, on every level, all Schreier generators sift through the
 * levels below. An element is followed only on a base, so hardly any is multiplied out. It is held
 * as its targets there, and for q > 2 then its scalars there and its field automorphism.
 */
final class SchreierGenerators {
  private final List<SchreierTree> levels;
  private final Diagonals diagonals;
  private final GaloisField field;

  /** The points that are followed: the chain's base, and then the base that was given. */
  private final int count;

  private final int[] identity;

  /** What was left of elements after sifting, and was seen to lie among the diagonals. */
  private final Set<IntBuffer> residues = new HashSet<>();

  /** The diagonals must be a normal subgroup that holds the scalars. */
  SchreierGenerators(List<SchreierTree> levels, Diagonals diagonals, List<Integer> base) {
    this.levels = levels;
    this.diagonals = diagonals;
    field = diagonals.field;
    count = levels.size() + base.size();
    identity = new int[field.q == 2 ? count : 2 * count + 1];
    for (int i = 0; i < count; i++) {
      identity[i] = i < levels.size() ? levels.get(i).base : base.get(i - levels.size());
    }
    Arrays.fill(identity, count, Math.max(count, identity.length - 1), 1);
  }

  /** An element of these generators' group that the chain lacked, or null if it is whole. */
  Isometry missing(List<Isometry> generators, Context context) {
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      SchreierTree level = levels.get(depth);
      List<Isometry> maps = depth == 0 ? generators : level.generators;
      for (int i = 0; i < level.size(); i++) {
        context.checkCancelled();
        int[] start = transversal(level, level.member(i));
        for (Isometry map : maps) {
          int[] element = follow(start.clone(), map);
          if (!sifts(element, depth) || residues.add(withoutCommonScalar(element))) {
            Isometry whole = level.lead(diagonals.identity(), level.member(i)).inverse().then(map);
            if (!holds(whole, depth)) {
              return whole;
            }
          }
        }
      }
    }
    return null;
  }

  /** The way from a level's base point to a point of its orbit. */
  private int[] transversal(SchreierTree level, int point) {
    if (point == level.base) {
      return identity.clone();
    }
    return follow(transversal(level, level.parent(point)), level.inverses.get(level.step(point)));
  }

  /** Multiplies the element, in place, by a map. */
  private int[] follow(int[] element, Isometry map) {
    if (field.q > 2) {
      for (int j = 0; j < count; j++) {
        element[count + j] = map.entry(element[j], element[count + j]);
      }
      element[2 * count] = (element[2 * count] + map.frobenius) % field.m;
    }
    for (int j = 0; j < count; j++) {
      element[j] = map.target(element[j]);
    }
    return element;
  }

  /** Leads the element through the levels from that depth, and says whether they allow it. */
  private boolean sifts(int[] element, int from) {
    for (int depth = from; depth < levels.size(); depth++) {
      SchreierTree level = levels.get(depth);
      if (!level.contains(element[depth])) {
        return false;
      }
      while (element[depth] != level.base) {
        follow(element, level.generators.get(level.step(element[depth])));
      }
    }
    return true;
  }

  private IntBuffer withoutCommonScalar(int[] element) {
    for (int j = 2 * count - 1; field.q > 2 && j >= count; j--) {
      element[j] = field.multiply(element[j], field.inverse(element[count]));
    }
    return IntBuffer.wrap(element);
  }

  /** The same sifting in full. The diagonals take in what is left, if it moves no position. */
  private boolean holds(Isometry element, int from) {
    Isometry rest = element;
    for (SchreierTree level : levels.subList(from, levels.size())) {
      int point = rest.target(level.base);
      if (!level.contains(point)) {
        return false;
      }
      rest = level.lead(rest, point);
    }
    return rest.firstMoved() < 0 && !diagonals.add(rest);
  }
}
