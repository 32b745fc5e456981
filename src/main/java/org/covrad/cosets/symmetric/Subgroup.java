package org.covrad.cosets.symmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.Subspace;
import org.covrad.group.action.WideSpace;

/** A group of maps of the syndromes, by generators and a sample of random elements. */
final class Subgroup {
  private static final int SAMPLES = 12;

  /** The products that are made of the generators before the samples count as random. */
  private static final int MIXING = 36;

  /** The scalars are among them. */
  final List<AffineMap> generators;

  final List<AffineMap> samples = new ArrayList<>();

  /** There must be a generator. */
  Subgroup(List<AffineMap> generators, SplittableRandom random) {
    this.generators = generators;
    int count = Math.max(2, generators.size()) + 2;
    List<AffineMap> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      slots.add(generators.get(i % generators.size()));
    }
    // Product replacement, with a running product.
    AffineMap product = generators.get(0);
    for (int step = 0; samples.size() < SAMPLES; step++) {
      int i = step % count;
      slots.set(i, slots.get(i).then(slots.get((i + random.nextInt(1, count)) % count)));
      if (step >= Math.min(MIXING, 4 * count)) {
        product = product.then(slots.get(random.nextInt(count)));
        samples.add(product);
      }
    }
  }

  /** The space of the syndromes' digits over GF(p). */
  WideSpace space() {
    AffineMap first = generators.get(0);
    return new WideSpace(first.space.field, first.columns.length);
  }

  /** Proper invariant subspaces near that rank over GF(p). The scalars make them GF(q)-linear. */
  List<Subspace> subspacesAround(int rank, SplittableRandom random) {
    return new MeatAxe(widened(generators), widened(samples), random).around(rank);
  }

  private static List<LinearMap> widened(List<AffineMap> maps) {
    return maps.stream().map(AffineMap::widened).toList();
  }
}
