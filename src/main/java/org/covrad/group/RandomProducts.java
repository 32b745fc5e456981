package org.covrad.group;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.covrad.core.algebra.GroupElement;

/** Nearly uniform elements of the group that some maps generate, by product replacement. */
public final class RandomProducts<T extends GroupElement<T>> {
  private static final int SPARE_SLOTS = 6;
  private static final int WARM_UP_STEPS_PER_SLOT = 8;

  private final SplittableRandom random;
  private final List<T> slots = new ArrayList<>();
  private T product;

  /** There must be a generator. */
  public RandomProducts(List<T> generators, SplittableRandom random) {
    this(generators, SPARE_SLOTS, WARM_UP_STEPS_PER_SLOT, random);
  }

  private RandomProducts(List<T> generators, int spare, int steps, SplittableRandom random) {
    this.random = random;
    for (int i = 0; i < generators.size() + spare; i++) {
      slots.add(generators.get(i % generators.size()));
    }
    product = slots.get(0);
    for (int i = 0; i < steps * slots.size(); i++) {
      replace();
    }
  }

  /** After a brief mixing: for work in which a poor element only wastes time. */
  static <T extends GroupElement<T>> RandomProducts<T> brief(
      List<T> generators, SplittableRandom random) {
    return new RandomProducts<>(generators, 2, 4, random);
  }

  /** That many such elements. */
  public static <T extends GroupElement<T>> List<T> few(
      List<T> generators, int count, SplittableRandom random) {
    return Stream.generate(brief(generators, random)::next).limit(count).toList();
  }

  /** Multiplies in half the slots, so that every generator has its say in each element. */
  public T next() {
    replace();
    for (T slot : slots) {
      if (random.nextBoolean()) {
        product = product.then(slot);
      }
    }
    return product;
  }

  private void replace() {
    int i = random.nextInt(slots.size());
    T other = slots.get((i + 1 + random.nextInt(slots.size() - 1)) % slots.size());
    slots.set(i, random.nextBoolean() ? slots.get(i).then(other) : other.then(slots.get(i)));
  }
}
