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

  /** The members whose images are found at once, so that their look-ups overlap. */
  private static final int BLOCK = 64;

  private interface Images {
    /** Sets {@code found[g][i]} to the image under generator g of {@code members[from + i]}. */
    void find(int[] members, int from, int count, int[][] found);
  }

  private final int points;
  private final Images images;
  private final int[][] found;
  private final Context context;
  private final long[] seen;

  /** The first generator, if the walk goes by its cycles. */
  private FastMap along;

  private int[] members = new int[BLOCK];
  private int size;
  private int blocks;

  private OrbitWalk(int points, int generators, Context context, Images images) {
    this.points = points;
    this.images = images;
    this.found = new int[generators][BLOCK];
    this.context = context;
    this.seen = new long[(points + 63) / 64];
  }

  /**
   * {@code image} takes the number of a generator and a point. It gets all of a point's in turn.
   */
  public OrbitWalk(int points, int generators, IntBinaryOperator image, Context context) {
    this(
        points,
        generators,
        context,
        (members, from, count, found) -> {
          for (int i = 0; i < count; i++) {
            for (int g = 0; g < generators; g++) {
              found[g][i] = image.applyAsInt(g, members[from + i]);
            }
          }
        });
  }

  /** There must be a map. */
  public static OrbitWalk of(List<FastMap> maps, Context context) {
    return new OrbitWalk(maps.get(0).points, maps.size(), context, images(maps));
  }

  /**
   * A walk that takes in a whole cycle of the first map with each new point. That is quicker. A
   * listener hears only of each cycle's start, and of the other maps, numbered from 0.
   */
  public static OrbitWalk byCycles(List<FastMap> maps, Context context) {
    List<FastMap> others = maps.subList(1, maps.size());
    OrbitWalk walk = new OrbitWalk(maps.get(0).points, others.size(), context, images(others));
    walk.along = maps.get(0);
    return walk;
  }

  private static Images images(List<FastMap> maps) {
    return (members, from, count, found) -> {
      for (int g = 0; g < found.length; g++) {
        maps.get(g).applyAll(members, from, count, found[g]);
      }
    };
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
    for (int from = 0, count; from < size; from += count) {
      if (blocks++ % BLOCK == 0) {
        context.checkCancelled();
      }
      count = Math.min(BLOCK, size - from);
      images.find(members, from, count, found);
      for (int i = 0; i < count; i++) {
        for (int g = 0; g < found.length; g++) {
          if (!has(found[g][i])) {
            add(found[g][i]);
            listener.reached(found[g][i], from + i, g);
          }
        }
      }
    }
    return size;
  }

  private void add(int start) {
    int point = start;
    int end = size;
    do {
      if (end == members.length) {
        members = Arrays.copyOf(members, (int) Math.min(points, 2L * end));
      }
      members[end++] = point;
      seen[point >>> 6] |= 1L << point;
      point = along == null ? start : along.apply(point);
    } while (point != start);
    size = end;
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
