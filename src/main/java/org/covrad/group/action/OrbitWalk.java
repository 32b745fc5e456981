package org.covrad.group.action;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;

/**
 * Walks the orbits of some permutations of the points 0 to n - 1, breadth first. It takes a bit for
 * each point, and holds the members of the latest orbit.
 */
public final class OrbitWalk {
  /** For a walk that nobody follows. */
  public static final Listener UNHEARD = (point, parent, generator) -> {};

  /** Hears of the edges of a Schreier tree. */
  public interface Listener {
    /**
     * The generator takes the orbit's member of index {@code parent} to a new point. For the root
     * both are -1. The parents come in their order.
     */
    void reached(int point, int parent, int generator);
  }

  /** The least point and the size of each orbit, in rising order of those points. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  public record Roots(int[] points, int[] sizes) {}

  private final int points;
  private final int generators;
  private final IntBinaryOperator images;
  private final Context context;
  private final long[] seen;

  /** The first generator, if the walk goes by its cycles. */
  private FastMap along;

  private int[] members = new int[64];
  private int size;

  /** {@code images} takes the number of a generator and a point to that point's image. */
  public OrbitWalk(int points, int generators, IntBinaryOperator images, Context context) {
    this.points = points;
    this.generators = generators;
    this.images = images;
    this.context = context;
    this.seen = new long[(points + 63) / 64];
  }

  public OrbitWalk(List<AffineMap> maps, Context context) {
    this(maps.stream().map(map -> new FastMap(map.onDigits())).toArray(FastMap[]::new), context);
  }

  private OrbitWalk(FastMap[] maps, Context context) {
    this(maps[0].points, maps.length, (g, point) -> maps[g].apply(point), context);
  }

  public int orbit(int root) {
    return orbit(root, UNHEARD);
  }

  /** There must be a map. */
  public static OrbitWalk of(List<FastMap> maps, Context context) {
    FastMap[] array = maps.toArray(FastMap[]::new);
    return new OrbitWalk(
        array[0].points, array.length, (g, point) -> array[g].apply(point), context);
  }

  /**
   * A walk that takes in a whole cycle of the first map with each new point. That is quicker, and a
   * listener hears only of each cycle's start.
   */
  public static OrbitWalk byCycles(List<FastMap> maps, Context context) {
    OrbitWalk walk = of(maps, context);
    walk.along = maps.get(0);
    return walk;
  }

  /** Whether the point is in an orbit that has been walked. */
  public boolean has(int point) {
    return (seen[point >>> 6] >>> point & 1) != 0;
  }

  /** The members of the latest orbit so far. */
  public int size() {
    return size;
  }

  /** The root is the first, and each other is an image of an earlier one. */
  public int member(int index) {
    return members[index];
  }

  /** Walks the orbit of a new point, and returns its size. */
  public int orbit(int root, Listener listener) {
    size = 0;
    add(root);
    listener.reached(root, -1, -1);
    for (int parent = 0; parent < size; parent++) {
      if (parent % 4096 == 0) {
        context.checkCancelled();
      }
      for (int g = along == null ? 0 : 1; g < generators; g++) {
        int image = images.applyAsInt(g, members[parent]);
        if (!has(image)) {
          add(image);
          listener.reached(image, parent, g);
        }
      }
    }
    return size;
  }

  private void add(int start) {
    int point = start;
    do {
      if (size == members.length) {
        members = Arrays.copyOf(members, (int) Math.min(points, 2L * size));
      }
      members[size++] = point;
      seen[point >>> 6] |= 1L << point;
      point = along == null ? start : along.apply(point);
    } while (point != start);
  }

  /** The least point in no orbit so far, or -1. There must be none below {@code from}. */
  public int next(int from) {
    for (int word = from >>> 6; word < seen.length; word++) {
      if (seen[word] != -1) {
        int point = 64 * word + Long.numberOfTrailingZeros(~seen[word]);
        return point < points ? point : -1;
      }
    }
    return -1;
  }

  /** Walks all the orbits. */
  public Roots all(Listener listener) {
    IntStream.Builder roots = IntStream.builder();
    IntStream.Builder sizes = IntStream.builder();
    for (int root = next(0); root >= 0; root = next(root)) {
      roots.add(root);
      sizes.add(orbit(root, listener));
    }
    return new Roots(roots.build().toArray(), sizes.build().toArray());
  }
}
