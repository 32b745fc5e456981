package org.covrad.cosets.farthest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.cosets.farthest.Filling.Rounding;

/**
 * The search by counts, for any field and any length. It fills the sets of a {@link Partition}, the
 * zeros before the support, and each {@link Filling} hands its limits down to the two.
 *
 * <p>Each set is a level. The choice at a point is how many of its positions hold each symbol. For
 * q = 2 the choice at a larger set is the parity of its zeros, to which all its limits are rounded.
 */
final class CountTree extends SearchTree {
  /** A parity is chosen for each of this many last blocks, if it has so many positions. */
  private static final int ROUNDED_BLOCKS = 5;

  private static final int ROUNDED_LENGTH = 6;

  /** Opening a level, or making a choice at it, apart from its tables. */
  private static final int LEVEL_WORK = 10;

  private final GaloisField field;
  private final int q;
  private final Filling[] levels;

  /** {@code ceilings[i]} limits the agreement on the blocks up to i of the partition's chain. */
  CountTree(Multiset code, Partition partition, int[] ceilings, PrefixOrbits orbits) {
    super(orbits, 2 * code.points() - 1);
    this.field = code.field;
    this.q = field.q;
    List<Filling> all = new ArrayList<>();
    Filling blocks = add(partition, null, all);
    levels = all.toArray(new Filling[0]);
    // Neither scalars nor the rows of a prescribed block may change what is prescribed.
    blocks.unscaled = q > 2 && orbits.blocks == 0;
    for (int i = ceilings.length - 1; i >= 0; i--, blocks = blocks.zeros) {
      blocks.ceiling = Math.min(blocks.ceiling, ceilings[i]);
      standardPoint(i == 0 ? blocks : blocks.support).standard = i >= orbits.blocks;
    }
  }

  private Filling add(Partition set, Filling parent, List<Filling> all) {
    Rounding rounding = Rounding.NONE;
    // A parent that has its zeros already is adding its support.
    if (parent != null && parent.zeros != null && parent.rounding != Rounding.NONE) {
      rounding = Rounding.IMPLIED;
    } else if (q == 2 && !set.isPoint()) {
      // The parities of the chain's own sets are all chosen before any point, so only a few pay.
      boolean pays = all.size() < ROUNDED_BLOCKS && set.support().length() >= ROUNDED_LENGTH;
      rounding = set.affine() || pays ? Rounding.CHOSEN : Rounding.NONE;
    }
    Filling level = new Filling(q, set, parent, rounding);
    all.add(level);
    if (!set.isPoint()) {
      level.zeros = add(set.zeros(), level, all);
      level.support = add(set.support(), level, all);
    }
    return level;
  }

  /** The block's first point whose counts no shift of the symbols keeps, or else its first. */
  private Filling standardPoint(Filling block) {
    if (block.set.isPoint()) {
      return block;
    }
    Filling first = standardPoint(block.zeros);
    if (first.set.length() % field.p != 0) {
      return first;
    }
    Filling later = standardPoint(block.support);
    return later.set.length() % field.p != 0 ? later : first;
  }

  @Override
  boolean open(int index) {
    Filling level = levels[index];
    work += LEVEL_WORK;
    if (index == 0) {
      Arrays.fill(level.given, level.ceiling);
    } else if (!isStandard(levels[index - 1], level)) {
      return false;
    } else if (level.parent.support == level) {
      work += 3L * level.parent.size;
      level.parent.limitSupport();
    } else {
      work += level.parent.size;
      level.parent.limitZeros();
    }
    if (level.set.isPoint() && prescribed[level.set.point()] >= 0) {
      int held = field.divide(prescribed[level.set.point()], level.set.scale());
      for (int word = 0; word < q; word++) {
        level.given[word] = Math.min(level.given[word], word == held ? 1 : 0);
      }
    }
    if (level.rounding == Rounding.CHOSEN) {
      return true;
    }
    if (level.rounding == Rounding.IMPLIED) {
      work += level.size;
      level.round((level.parent.parity ^ level.parent.zeros.agreements[0]) & 1);
    }
    work += level.size;
    return level.isPossible();
  }

  /**
   * Whether the choice just made is the one that is tried among its images. Adding a block's row
   * shifts the symbols of its points, and changes no earlier block. Scalars keep both standard
   * forms.
   */
  private boolean isStandard(Filling chosen, Filling next) {
    next.unscaled = chosen.unscaled;
    if (!chosen.set.isPoint() || !(chosen.standard || chosen.unscaled)) {
      return true;
    }
    int[] counts = chosen.agreements;
    int sum = 0;
    int most = 0;
    for (int symbol = 1; symbol < q; symbol++) {
      sum = field.add(sum, field.multiply(symbol, counts[symbol] % field.p));
      most = Math.max(most, counts[symbol]);
      next.unscaled &= counts[symbol] == counts[1];
    }
    boolean shifted = chosen.set.length() % field.p != 0 ? sum == 0 : counts[0] >= most;
    return (shifted || !chosen.standard) && (counts[1] == most || !chosen.unscaled);
  }

  @Override
  double choices(int index) {
    Filling level = levels[index];
    return level.set.isPoint() ? Compositions.count(level.limits, level.set.length()) : 2;
  }

  @Override
  void rewind(int index) {
    levels[index].tried = 0;
  }

  @Override
  boolean advance(int index) {
    Filling level = levels[index];
    work += LEVEL_WORK;
    if (level.set.isPoint()) {
      return nextCounts(level);
    }
    if (level.rounding != Rounding.CHOSEN) {
      return level.tried++ == 0;
    }
    while (level.tried < 2) {
      work += 2L * level.size;
      level.round(level.tried++);
      if (level.isPossible()) {
        return true;
      }
    }
    return false;
  }

  private boolean nextCounts(Filling point) {
    int[] counts = point.agreements;
    work += q;
    boolean more = point.tried == 0;
    if (more) {
      point.tried = 1;
      Compositions.fill(counts, point.limits, 0, point.set.length());
    } else {
      more = Compositions.next(counts, point.limits);
    }
    while (more && point.rounding == Rounding.IMPLIED && (counts[0] & 1) != point.parity) {
      more = Compositions.next(counts, point.limits);
    }
    return more;
  }

  @Override
  boolean isFar() {
    return true;
  }

  @Override
  int[][] word() {
    int[][] word = new int[(levels.length + 1) / 2][q];
    for (Filling level : levels) {
      for (int i = 0; level.set.isPoint() && i < q; i++) {
        word[level.set.point()][field.multiply(i, level.set.scale())] = level.agreements[i];
      }
    }
    return word;
  }
}
