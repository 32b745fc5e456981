package org.covrad.cosets.farthest;

/** A tree whose first level chooses an orbit, and prescribes its word on the first blocks. */
final class PrefixTree extends SearchTree {
  private final PrefixOrbits orbits;
  private final SearchTree below;
  private int orbit;

  PrefixTree(PrefixOrbits orbits, SearchTree below) {
    this.orbits = orbits;
    this.below = below;
  }

  @Override
  int depth() {
    return 1 + below.depth();
  }

  @Override
  boolean open(int level) {
    if (level == 1) {
      fix(orbits.blocks, orbits.word(orbits.representatives[orbit]));
    }
    return counted(level == 0 || below.open(level - 1));
  }

  private boolean counted(boolean result) {
    work += below.work;
    below.work = 0;
    return result;
  }

  @Override
  void rewind(int level) {
    if (level == 0) {
      orbit = -1;
    } else {
      below.rewind(level - 1);
    }
  }

  @Override
  boolean advance(int level) {
    return level == 0 ? ++orbit < orbits.representatives.length : counted(below.advance(level - 1));
  }

  @Override
  double choices(int level) {
    return level == 0 ? orbits.representatives.length : below.choices(level - 1);
  }

  @Override
  void fix(int blocks, int[] symbols) {
    below.fix(blocks, symbols);
  }

  @Override
  boolean isFar() {
    return counted(below.isFar());
  }

  @Override
  int[][] word() {
    return below.word();
  }
}
