package org.covrad.group;

import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Isometry;

/** Nearly uniform elements of the group that some maps generate, by product replacement. */
public final class RandomElements {
  private static final int SPARE_SLOTS = 6;
  private static final int WARM_UP_STEPS_PER_SLOT = 8;

  private final SplittableRandom random;
  private final Isometry[] slots;
  private Isometry product;

  /** There must be a generator. */
  public RandomElements(List<Isometry> generators, SplittableRandom random) {
    this.random = random;
    slots = new Isometry[generators.size() + SPARE_SLOTS];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = generators.get(i % generators.size());
    }
    product = slots[0];
    for (int i = 0; i < WARM_UP_STEPS_PER_SLOT * slots.length; i++) {
      replace();
    }
  }

  /** Multiplies in half the slots, so that every generator has its say in each element. */
  public Isometry next() {
    replace();
    for (Isometry slot : slots) {
      if (random.nextBoolean()) {
        product = product.then(slot);
      }
    }
    return product;
  }

  private void replace() {
    int i = random.nextInt(slots.length);
    Isometry other = slots[(i + 1 + random.nextInt(slots.length - 1)) % slots.length];
    slots[i] = random.nextBoolean() ? slots[i].then(other) : other.then(slots[i]);
  }
}
