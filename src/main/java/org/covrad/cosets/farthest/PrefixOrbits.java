package org.covrad.cosets.farthest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.group.Automorphisms;
import org.covrad.group.action.FastMap;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.SemilinearMap;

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

  /** One coset of each orbit, in a seeded random order. */
  int[] representatives = {0};

  private final Residuals chain;

  /** The points of those blocks, and those that are not the first of their block. */
  private final int[] prefix;

  private final int[] free;

  /** Just the zero coset, which is all if there are no blocks. */
  PrefixOrbits(Residuals chain, int blocks) {
    this.chain = chain;
    this.blocks = blocks;
    prefix = blocks == 0 ? new int[0] : chain.points(0, blocks);
    free = new int[prefix.length - blocks];
    for (int i = 0, count = 0; i < blocks; count += chain.blocks[i++].length - 1) {
      System.arraycopy(chain.blocks[i], 1, free, count, chain.blocks[i].length - 1);
    }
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
    PrefixOrbits orbits = new PrefixOrbits(chain, blocks);
    List<FastMap> maps = orbits.stabiliser(context);
    try (MemoryBudget.Lease unused = context.reserve((long) bytes)) {
      return !maps.isEmpty() && orbits.walk(maps, context) ? Optional.of(orbits) : Optional.empty();
    }
  }

  /**
   * The action of the linear automorphisms of the code with a second copy of the prefix appended.
   * No other point is repeated, so they keep that set. Those that only swap copies are left out.
   */
  private List<FastMap> stabiliser(Context context) {
    Multiset code = chain.code;
    int n = code.points();
    int[] points = IntStream.concat(IntStream.range(0, n), Arrays.stream(prefix)).toArray();
    IntBinaryOperator entry = (i, j) -> code.rows[i][points[j]];
    SystematicCode marked =
        SystematicCode.of(code.field, code.dimension(), points.length, entry, true, context);
    List<FastMap> maps = new ArrayList<>();
    for (Isometry map : Automorphisms.search(marked, List.of(), GROUP_SECONDS, context)) {
      if (map.frobenius == 0 && Arrays.stream(prefix).anyMatch(j -> points[map.target(j)] != j)) {
        maps.add(action(map, points));
      }
    }
    if (code.field.q > 2 && !maps.isEmpty()) {
      maps.add(action(Isometry.scaling(code.field, n, code.field.exp(1)), points));
    }
    return maps;
  }

  /** A unit coset has a word with a single 1, whose image is brought back to the numbered form. */
  private FastMap action(Isometry map, int[] points) {
    Space space = new Space(chain.code.field);
    long[] images = new long[free.length];
    for (int i = 0; i < free.length; i++) {
      char[] word = new char[chain.code.points()];
      word[points[map.target(free[i])]] = (char) map.entry(free[i], 1);
      chain.reduce(word, blocks);
      for (int j = 0; j < free.length; j++) {
        images[i] += space.size(j) * word[free[j]];
      }
    }
    return new FastMap(new SemilinearMap(space, images).onDigits());
  }

  /** Lists the least coset of each orbit, unless they are too many. */
  private boolean walk(List<FastMap> maps, Context context) {
    OrbitWalk walk = OrbitWalk.byCycles(maps, context);
    List<Integer> found = new ArrayList<>();
    for (int root = 0; root >= 0 && found.size() <= MAX_ORBITS; root = walk.next(root)) {
      found.add(root);
      walk.orbit(root, OrbitWalk.UNHEARD);
    }
    Collections.shuffle(found, new Random(1));
    representatives = found.stream().mapToInt(Integer::intValue).toArray();
    return found.size() <= MAX_ORBITS;
  }

  /** The symbol of each point in the word of that orbit, and -1 beyond the prefix. */
  int[] word(int orbit) {
    int q = chain.code.field.q;
    int[] word = new int[chain.code.points()];
    Arrays.fill(word, -1);
    for (int point : prefix) {
      word[point] = 0;
    }
    for (int i = 0, rest = representatives[orbit]; i < free.length; i++, rest /= q) {
      word[free[i]] = rest % q;
    }
    return word;
  }
}
