package org.covrad.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * A stabiliser chain. Its levels fix one position after another; what fixes them all is left to a
 * {@link Diagonals}, so that the n (q - 1) multiples of the unit vectors are never listed.
 */
final class Chain {
  /** Bounds n b^2, for b levels, and with it the time: to a few seconds. */
  private static final int MAX_WORK = 1 << 25;

  /** Enough levels for the affine groups at any length. */
  private static final int MIN_LEVELS = 20;

  /** Random elements in a row that a chain must hold before it is worth verifying. */
  private static final int STREAK = 20;

  private final int n;
  private final int maxLevels;
  private boolean truncated;
  private final List<SchreierTree> levels = new ArrayList<>();
  private final Diagonals diagonals;
  private final SplittableRandom seeds = new SplittableRandom(0);

  Chain(GaloisField field, int n) {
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
  boolean isTruncated() {
    return truncated || diagonals.isTruncated();
  }

  /** Takes in an element of the group. If it returns false, the element was old or is left out. */
  boolean add(Isometry element) {
    Isometry rest = element;
    for (int depth = 0; depth < levels.size(); depth++) {
      SchreierTree level = levels.get(depth);
      int point = rest.target(level.base);
      if (!level.contains(point)) {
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
    levels.add(new SchreierTree(n, moved));
    strengthen(rest, levels.size() - 1);
    return true;
  }

  /** Completes it with random products of some maps that it holds. */
  void complete(List<Isometry> maps, int streak, BigInteger order) {
    if (!maps.isEmpty()) {
      complete(new RandomProducts<>(maps, seeds)::next, streak, order);
    }
  }

  /**
   * Takes in random elements until that many in a row are old, or the order, if known, is met.
   * Returns those that were new.
   */
  List<Isometry> complete(Supplier<Isometry> elements, int streak, BigInteger order) {
    Context context = Context.of(1);
    List<Isometry> fresh = new ArrayList<>();
    for (int held = 0; held < streak && !order().equals(order); held++) {
      context.checkCancelled();
      Isometry element = elements.get();
      if (add(element)) {
        fresh.add(element);
        held = -1;
      }
    }
    return fresh;
  }

  /** A lower bound on the order of the group that the elements generate. */
  BigInteger order() {
    BigInteger order = diagonals.order();
    for (SchreierTree level : levels) {
      order = order.multiply(BigInteger.valueOf(level.size()));
    }
    return order;
  }

  /** Several threads may call this at once, while none adds an element. */
  Isometry random(SplittableRandom random) {
    Isometry element = diagonals.identity();
    for (SchreierTree level : levels) {
      element = level.lead(element, level.member(random.nextInt(level.size())));
    }
    return element.then(diagonals.random(random));
  }

  /** Adds a generator that fixes the base points before that depth. */
  private void strengthen(Isometry map, int depth) {
    Isometry inverse = map.inverse();
    for (SchreierTree level : levels.subList(0, depth + 1)) {
      level.add(map, inverse);
    }
  }
}
