package org.covrad.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * A stabiliser chain. Its levels fix one position after another; what fixes them all is left to a
 * {@link Diagonals}, so that the n (q - 1) multiples of the unit vectors are never listed.
 */
public final class Chain {
  /** Bounds n b^2, for b levels, and with it the time: to a few seconds. */
  private static final int MAX_WORK = 1 << 25;

  /** Enough levels for the affine groups at any length. */
  private static final int MIN_LEVELS = 20;

  /** Random elements in a row that a chain must hold before it is worth verifying. */
  private static final int STREAK = 20;

  private final int n;
  private final int maxLevels;
  private boolean truncated;
  private final List<Level> levels = new ArrayList<>();
  private final Diagonals diagonals;
  private final SplittableRandom seeds = new SplittableRandom(0);

  public Chain(GaloisField field, int n) {
    this(field, n, Math.max(MIN_LEVELS, (int) Math.sqrt((double) MAX_WORK / Math.max(1, n))));
  }

  private Chain(GaloisField field, int n, int maxLevels) {
    this.n = n;
    this.maxLevels = maxLevels;
    this.diagonals = new Diagonals(field, n, maxLevels);
  }

  /**
   * The order of the group that some maps generate with the scalars. Each element must be
   * determined by its field automorphism and by its targets and scalars at the base. The chain is
   * built from random elements, and then proved whole.
   */
  static BigInteger exactOrder(
      GaloisField field, int n, List<Isometry> maps, List<Integer> base, Context context) {
    Chain chain = new Chain(field, n, n + 1);
    chain.add(Isometry.scaling(field, n, field.exp(1)));
    maps.forEach(chain::add);
    chain.complete(maps, STREAK, null);
    chain.verify(maps, base, context);
    return chain.order();
  }

  /** Takes in elements until it provably holds the group. It must hold generators and scalars. */
  void verify(List<Isometry> generators, List<Integer> base, Context context) {
    Isometry missing;
    do {
      diagonals.close(generators, context);
      missing = new SchreierGenerators(levels, diagonals, base).missing(generators, context);
      if (missing != null) {
        add(missing);
      }
    } while (missing != null);
  }

  /** Whether some element needed a level more than there may be, and was left out. */
  public boolean isTruncated() {
    return truncated || diagonals.isTruncated();
  }

  /** Takes in an element of the group. If it returns false, the element was old or is left out. */
  public boolean add(Isometry element) {
    Isometry rest = element;
    for (int depth = 0; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      int point = rest.target(level.base);
      if (level.steps[point] == null && point != level.base) {
        strengthen(rest, depth);
        return true;
      }
      if (level.isFar(point)) {
        // As a shortcut it would lead itself home, and so pass for old even if it is new.
        strengthen(rest, depth);
        level.grow();
        return true;
      }
      rest = level.lead(rest, point);
    }
    int moved = rest.firstMoved();
    if (moved < 0) {
      return diagonals.add(rest);
    }
    if (levels.size() == maxLevels) {
      truncated = true;
      return false;
    }
    levels.add(new Level(moved));
    strengthen(rest, levels.size() - 1);
    return true;
  }

  /** Takes in random elements until that many in a row are old, or the order, if known, is met. */
  void complete(List<Isometry> generators, int streak, BigInteger order) {
    if (generators.isEmpty()) {
      return;
    }
    Context context = Context.of(1);
    RandomProducts<Isometry> elements = new RandomProducts<>(generators, seeds);
    for (int held = 0; held < streak && (order == null || !order.equals(order())); ) {
      context.checkCancelled();
      held = add(elements.next()) ? 0 : held + 1;
    }
  }

  /** A lower bound on the order of the group that the elements generate. */
  public BigInteger order() {
    BigInteger order = diagonals.order();
    for (Level level : levels) {
      order = order.multiply(BigInteger.valueOf(level.size));
    }
    return order;
  }

  /** Several threads may call this at once, while none adds an element. */
  public Isometry random(SplittableRandom random) {
    Isometry element = diagonals.identity();
    for (Level level : levels) {
      int point = level.orbit[random.nextInt(level.size)];
      element = level.lead(element, point);
    }
    return element.then(diagonals.random(random));
  }

  /** Adds a generator that fixes the base points before that depth. */
  private void strengthen(Isometry map, int depth) {
    int[] sources = new int[n];
    for (int j = 0; j < n; j++) {
      sources[map.target(j)] = j;
    }
    Generator generator = new Generator(map, sources);
    for (Level level : levels.subList(0, depth + 1)) {
      level.generators.add(generator);
      if (!level.isKeptBy(map)) {
        level.grow();
      }
    }
  }

  static final class Generator {
    final Isometry map;
    final int[] sources;

    Generator(Isometry map, int[] sources) {
      this.map = map;
      this.sources = sources;
    }
  }

  /** The orbit of a base point, as a tree. */
  final class Level {
    final int base;
    final List<Generator> generators = new ArrayList<>();

    /** For each other point of the orbit, a map that takes it nearer to the base point. */
    final Isometry[] steps = new Isometry[n];

    final int[] orbit = new int[n];
    int size = 1;

    Level(int base) {
      this.base = base;
      orbit[0] = base;
    }

    boolean isKeptBy(Isometry map) {
      for (int i = 0; i < size; i++) {
        int image = map.target(orbit[i]);
        if (steps[image] == null && image != base) {
          return false;
        }
      }
      return true;
    }

    void grow() {
      Arrays.fill(steps, null);
      size = 1;
      for (int i = 0; i < size; i++) {
        for (Generator generator : generators) {
          int source = generator.sources[orbit[i]];
          if (steps[source] == null && source != base) {
            steps[source] = generator.map;
            orbit[size++] = source;
          }
        }
      }
    }

    /** Whether the way from a point is so long that a shortcut is worth its memory. */
    boolean isFar(int point) {
      int allowed = 35 - Integer.numberOfLeadingZeros(size);
      for (int at = point; at != base && allowed >= 0; at = steps[at].target(at)) {
        allowed--;
      }
      return allowed < 0;
    }

    /** The map, and then the way from that point to the base point. */
    Isometry lead(Isometry map, int point) {
      Isometry product = map;
      for (int at = point; at != base; at = steps[at].target(at)) {
        product = product.then(steps[at]);
      }
      return product;
    }
  }
}
