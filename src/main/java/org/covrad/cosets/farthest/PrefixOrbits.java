package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.group.Automorphisms;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.OrbitWalk;

/**
 * The cosets of the code on a chain's first blocks, up to the automorphisms that keep those blocks
 * together. Such a map takes a far word to one as far, so one coset of each orbit is enough to
 * start from. Too small a group only gives more orbits.
 *
 * <p>A coset is numbered by its word that is zero at the first point of each block.
 */
final class PrefixOrbits implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_COSETS = 1 << 26;
  private static final int MAX_ORBITS = 1 << 16;
  private static final int COSET_BYTES = 7;
  private static final double GROUP_SECONDS = 0.1;

  final int blocks;

  /** One coset of each orbit, in a seeded random order; null if they are too many. */
  final int[] representatives;

  private final Residuals chain;

  /** The points that are not the first of their block. */
  private final int[] free;

  private PrefixOrbits(Residuals chain, int blocks, List<Isometry> maps, Context context) {
    this.chain = chain;
    this.blocks = blocks;
    free = new int[chain.points(0, blocks).length - blocks];
    for (int i = 0, count = 0; i < blocks; count += chain.blocks[i++].length - 1) {
      System.arraycopy(chain.blocks[i], 1, free, count, chain.blocks[i].length - 1);
    }
    representatives = walk(maps, context);
  }

  /** The most blocks whose cosets are at most that many. */
  static int blocksWithin(Residuals chain, double cosets) {
    int blocks = 0;
    while (blocks + 1 < chain.blocks.length && cosets(chain, blocks + 1) <= cosets) {
      blocks++;
    }
    return blocks;
  }

  private static double cosets(Residuals chain, int blocks) {
    double cosets = Math.pow(chain.code.field.q, chain.points(0, blocks).length - blocks);
    return cosets > MAX_COSETS ? Double.POSITIVE_INFINITY : cosets;
  }

  /** Empty if points are repeated, no map is found, or the orbits are too many to list. */
  static Optional<PrefixOrbits> of(Residuals chain, int blocks, Context context) {
    double bytes = COSET_BYTES * cosets(chain, blocks);
    if (chain.code.length > chain.code.points() || blocks < 2 || bytes > context.memory()) {
      return Optional.empty();
    }
    List<Isometry> maps = stabiliser(chain.code, chain.points(0, blocks), context);
    if (maps.isEmpty()) {
      return Optional.empty();
    }
    GaloisField field = chain.code.field;
    if (field.q > 2) {
      maps.add(Isometry.scaling(field, maps.get(0).length(), field.exp(1)));
    }
    MemoryBudget.Lease lease = context.reserve((long) bytes);
    try (lease) {
      PrefixOrbits orbits = new PrefixOrbits(chain, blocks, maps, context);
      return orbits.representatives == null ? Optional.empty() : Optional.of(orbits);
    }
  }

  /**
   * Linear automorphisms of the code with a second copy of those points appended. No other point is
   * repeated, so they keep that set. Those that only swap copies are left out.
   */
  private static List<Isometry> stabiliser(Multiset code, int[] prefix, Context context) {
    int n = code.points();
    Echelon echelon = new Echelon(code.field, /* pivotsLast= */ false);
    for (char[] row : code.rows) {
      char[] longer = Arrays.copyOf(row, n + prefix.length);
      System.arraycopy(Multiset.select(row, prefix), 0, longer, n, prefix.length);
      echelon.add(longer, context);
    }
    SystematicCode marked = SystematicCode.spannedBy(code.field, n + prefix.length, echelon);
    List<Isometry> maps = new ArrayList<>();
    for (Isometry map : Automorphisms.search(marked, List.of(), GROUP_SECONDS, context)) {
      int[] targets = new int[n];
      int[] scalars = new int[n];
      boolean moves = false;
      for (int point = 0; point < n; point++) {
        int target = map.target(point);
        targets[point] = target < n ? target : prefix[target - n];
        scalars[point] = map.scalar(point);
      }
      for (int point : prefix) {
        moves |= targets[point] != point;
      }
      if (moves && map.frobenius == 0) {
        maps.add(new Isometry(code.field, targets, scalars, 0));
      }
    }
    return maps;
  }

  /** The symbol of each point in the coset's word. */
  int[] word(int coset) {
    int q = chain.code.field.q;
    int[] word = new int[chain.code.points()];
    for (int i = 0, rest = coset; i < free.length; i++, rest /= q) {
      word[free[i]] = rest % q;
    }
    return word;
  }

  private int coset(int[] symbols) {
    char[] word = new char[symbols.length];
    for (int point = 0; point < word.length; point++) {
      word[point] = (char) symbols[point];
    }
    chain.reduce(word, blocks);
    int coset = 0;
    for (int i = free.length - 1; i >= 0; i--) {
      coset = coset * chain.code.field.q + word[free[i]];
    }
    return coset;
  }

  /** The least coset of each orbit, shuffled. */
  private int[] walk(List<Isometry> maps, Context context) {
    Space space = new Space(chain.code.field);
    List<AffineMap> generators = new ArrayList<>();
    for (Isometry map : maps) {
      long[] images = new long[free.length];
      Arrays.setAll(images, i -> coset(map.apply(word((int) space.size(i)))));
      generators.add(new AffineMap(space, images).overPrimeField());
    }
    OrbitWalk walk = new OrbitWalk(generators, context);
    List<Integer> found = new ArrayList<>();
    for (int root = 0; root >= 0; root = walk.next(root)) {
      if (found.size() == MAX_ORBITS) {
        return null;
      }
      found.add(root);
      walk.orbit(root);
    }
    Collections.shuffle(found, new Random(1));
    return found.stream().mapToInt(Integer::intValue).toArray();
  }
}
