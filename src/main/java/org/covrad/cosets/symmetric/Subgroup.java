package org.covrad.cosets.symmetric;

import java.util.List;
import java.util.SplittableRandom;
import org.covrad.group.RandomProducts;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.Subspace;
import org.covrad.group.action.WideSpace;

/** A group of maps of the syndromes: generators, with the scalars, and some random elements. */
record Subgroup(List<AffineMap> generators, List<AffineMap> samples) {
  private static final int SAMPLES = 12;

  Subgroup(List<AffineMap> generators, SplittableRandom random) {
    this(generators, RandomProducts.few(generators, SAMPLES, random));
  }

  /** The space of the syndromes' digits over GF(p). */
  WideSpace space() {
    return generators.get(0).widened().from;
  }

  /** Proper invariant subspaces near that rank over GF(p). The scalars make them GF(q)-linear. */
  List<Subspace> subspacesAround(int rank, SplittableRandom random) {
    List<LinearMap> elements = samples.stream().map(AffineMap::widened).toList();
    return new MeatAxe(generators.stream().map(AffineMap::widened).toList(), elements, random)
        .around(rank);
  }
}
