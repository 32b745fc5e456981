package org.covrad.group.action;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.runtime.Context;

/**
 * Walks the orbits of a group on all the vectors of a few digits, without listing the group. An
 * orbit is walked as cycles of the first generator, and each cycle is reached from a point of an
 * earlier one by one of the other generators.
 */
public final class OrbitWalk {
  private static final int MAX_POWER = 1 << 10;

  private final FastMap first;
  private final FastMap[] others;

  /** The generators that take each cycle to a cycle, and so need only be tried on its start. */
  private final boolean[] normal;

  private final boolean allNormal;
  private final int size;
  private final long[] seen;
  private final Context context;
  private int[] queue = new int[16];

  /** Hears of each cycle but the first of its orbit. An orbit's cycles are numbered from 0. */
  public interface Listener {
    /**
     * The cycle begins where {@code generator} takes the point that is so many steps along an
     * earlier cycle. The earlier cycles come in their order.
     */
    void reached(int start, int length, int parent, int steps, int generator);
  }

  public OrbitWalk(List<AffineMap> generators, Context context) {
    AffineMap slow = generators.get(0);
    this.first = FastMap.of(slow);
    this.others = new FastMap[generators.size() - 1];
    for (int i = 0; i < others.length; i++) {
      others[i] = FastMap.of(generators.get(i + 1));
    }
    this.normal = new boolean[others.length];
    boolean all = true;
    for (int i = 0; i < others.length; i++) {
      normal[i] = keepsCycles(slow, others[i]);
      all &= normal[i];
    }
    this.allNormal = all;
    this.size = (int) slow.space.size(slow.columns.length);
    this.seen = new long[(size + 63) / 64];
    this.context = context;
  }

  /** Whether the generator after the first is some power of the first after the generator. */
  private boolean keepsCycles(AffineMap slow, FastMap fast) {
    int digits = slow.columns.length;
    // Affine maps that agree at zero and at the unit vectors are equal.
    int[] moved = new int[digits + 1];
    int[] wanted = new int[digits + 1];
    for (int i = 0; i <= digits; i++) {
      int point = i < digits ? (int) slow.space.size(i) : 0;
      moved[i] = fast.step(point);
      wanted[i] = fast.step(first.step(point));
    }
    int[] start = moved.clone();
    for (int power = 0; power < MAX_POWER; power++) {
      for (int i = 0; i <= digits; i++) {
        moved[i] = first.step(moved[i]);
      }
      if (Arrays.equals(moved, wanted) || Arrays.equals(moved, start)) {
        break;
      }
    }
    return Arrays.equals(moved, wanted);
  }

  /** Whether the point is in an orbit that has been walked. */
  public boolean has(int point) {
    return (seen[point >>> 6] >>> point & 1) != 0;
  }

  /** The least point from there on that is in no orbit so far, or -1. */
  public int next(int from) {
    for (int word = from >>> 6; word < seen.length; word++) {
      if (seen[word] != -1) {
        int point = 64 * word + Long.numberOfTrailingZeros(~seen[word]);
        return point < size ? point : -1;
      }
    }
    return -1;
  }

  /** Marks the cycle through a new point, and returns its length. */
  public int cycle(int start) {
    int length = 0;
    int point = start;
    do {
      seen[point >>> 6] |= 1L << point;
      point = first.step(point);
      length++;
    } while (point != start);
    return length;
  }

  /** Walks the orbit of a point whose cycle, of that length, is marked. Returns its size. */
  public int orbit(int root, int length, Listener listener) {
    int points = length;
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      if (head % 64 == 0) {
        context.checkCancelled();
      }
      int start = queue[head];
      int point = start;
      int steps = 0;
      do {
        for (int g = 0; g < others.length; g++) {
          int image = steps > 0 && normal[g] ? start : others[g].step(point);
          if (!has(image)) {
            queue = tail < queue.length ? queue : Arrays.copyOf(queue, 2 * tail);
            queue[tail++] = image;
            int reached = cycle(image);
            points += reached;
            listener.reached(image, reached, head, steps, g + 1);
          }
        }
        point = first.step(point);
        steps++;
      } while (point != start && !allNormal);
    }
    return points;
  }

  /** Walks the orbit of a new point, and returns the number of its points. */
  public int orbit(int root) {
    return orbit(root, cycle(root), (start, length, parent, steps, generator) -> {});
  }
}
