package org.covrad.group.position;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;

/**
 * The semilinear maps of the projective line that keep a set of s points.
 *
 * <p>A map is fixed by its field automorphism and three images, and the third nearly follows from
 * the first two. With D(x) the product of all x - y, the maps keep (x - y)^(s - 2) / (D(x) D(y)) up
 * to a constant factor and the field automorphism; its logarithm is the pair's label.
 */
final class SetStabiliser {
  /** The most pairs of images, times field automorphisms, to try: about a quarter of a second. */
  private static final long MAX_TRIALS = 1 << 24;

  private final GaloisField field;
  private final int[] set;
  private final int[] indices;
  private final int[] products;
  private final Orbits orbits;
  private final List<Moebius> maps;

  /** The product of the orbit lengths of the stabilisers that are done. */
  private long order;

  /** The points' labels with the present image of infinity, and lists of those with each label. */
  private final int[] labels;

  private final int[] heads;
  private final int[] links;

  private SetStabiliser(GaloisField field, int[] set, List<Moebius> maps) {
    this.maps = maps;
    this.field = field;
    this.set = set;
    indices = new int[field.q + 1];
    Arrays.fill(indices, -1);
    products = new int[set.length];
    for (int i = 0; i < set.length; i++) {
      indices[set[i]] = i;
      long sum = 0;
      for (int y : set) {
        sum += y == set[i] ? 0 : field.log(Moebius.difference(field, set[i], y));
      }
      products[i] = (int) (sum % (field.q - 1));
    }
    orbits = new Orbits(set.length);
    labels = new int[set.length];
    heads = new int[field.q - 1];
    links = new int[set.length];
  }

  static boolean isAffordable(GaloisField field, int size) {
    return (long) size * size * field.m <= MAX_TRIALS;
  }

  /**
   * Fills an empty list with generators of the stabiliser, and returns its order. The set starts,
   * as far as it goes, with infinity, 0 and 1.
   */
  static long find(GaloisField field, int[] set, List<Moebius> maps, Context context) {
    if (set.length >= 3) {
      return new SetStabiliser(field, set, maps).search(context);
    }
    maps.add(new Moebius(field, field.exp(1), 0, 0, 1, 0));
    if (set.length < 2) {
      maps.add(new Moebius(field, 1, 1, 0, 1, 0));
    }
    if (set.length != 1) {
      maps.add(new Moebius(field, 0, 1, 1, 0, 0));
    }
    if (field.m > 1) {
      maps.add(new Moebius(field, 1, 0, 0, 1, 1));
    }
    long q = field.q;
    return field.m * (q - 1) * (set.length == 0 ? q * (q + 1) : set.length == 1 ? q : 2);
  }

  /** Finds the stabiliser of three points first, then of two, of one, and of none. */
  private long search(Context context) {
    for (int frobenius = 1; frobenius < field.m && maps.isEmpty(); frobenius++) {
      offer(0, 1, 2, frobenius);
    }
    order = maps.isEmpty() ? 1 : field.m / maps.get(0).frobenius();
    int[] gaps = new int[field.m];
    for (int frobenius = 0; frobenius < field.m; frobenius++) {
      gaps[frobenius] = field.log(field.conjugate(field.exp(label(0, 2) - label(0, 1)), frobenius));
    }
    Arrays.fill(heads, -1);
    for (int x = 0; x < set.length; x++) {
      context.checkCancelled();
      if (x == 0 || (orbits.isLeast(x) && !orbits.areJoined(0, x))) {
        searchFrom(x, gaps);
      }
      order *= x == 0 ? orbits.size(1) : 1;
    }
    return order * orbits.size(0);
  }

  /** For x = 0, all that fixes infinity; else one map that takes infinity to point x. */
  private void searchFrom(int x, int[] gaps) {
    for (int y = 0; y < set.length; y++) {
      if (y != x) {
        labels[y] = label(x, y);
        links[y] = heads[labels[y]];
        heads[labels[y]] = y;
      }
    }
    for (int y = 0; y < set.length; y++) {
      for (int frobenius = 0; y != x && frobenius < field.m; frobenius++) {
        int wanted = (labels[y] + gaps[frobenius]) % (field.q - 1);
        for (int z = heads[wanted]; z >= 0 && isOpen(x, y); z = links[z]) {
          if (z != y && !(x == 0 && y == 1 && orbits.areJoined(2, z))) {
            offer(x, y, z, frobenius);
          }
        }
      }
      order *= x == 0 && y == 1 ? orbits.size(2) : 1;
    }
    for (int label : labels) {
      heads[label] = -1;
    }
  }

  /** Whether a map that takes infinity and 0 to these points might be new. */
  private boolean isOpen(int x, int y) {
    return x > 0 ? !orbits.areJoined(0, x) : y == 1 || !orbits.areJoined(1, y);
  }

  private int label(int x, int y) {
    long difference = field.log(Moebius.difference(field, set[x], set[y]));
    return Math.floorMod((set.length - 2) * difference - products[x] - products[y], field.q - 1);
  }

  private void offer(int x, int y, int z, int frobenius) {
    Moebius map = Moebius.onto(field, set[x], set[y], set[z], frobenius);
    for (int i = 3; i < set.length; i++) {
      if (indices[map.apply(set[i])] < 0) {
        return;
      }
    }
    maps.add(map);
    for (int i = 0; i < set.length; i++) {
      orbits.join(i, indices[map.apply(set[i])]);
    }
  }
}
