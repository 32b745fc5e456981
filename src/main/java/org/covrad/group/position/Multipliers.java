package org.covrad.group.position;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Primes;
import org.covrad.group.check.FoundMaps;

/**
 * The multipliers of a layout: pairs of a unit modulo the cycles' length and a field automorphism.
 *
 * <p>The pairs form an abelian group, and those that keep the code a subgroup. A subgroup that is
 * not yet all of it misses an element of prime order modulo itself, so only those are tried, one
 * prime at a time. A pair is stored as unit * m + frobenius.
 */
final class Multipliers {
  private final int length;
  private final int m;

  /** Generators of the pairs that are known to keep the code, and their group. */
  private final List<Integer> generators = new ArrayList<>();

  private BitSet kept;

  private Multipliers(int length, int m) {
    this.length = length;
    this.m = m;
    kept = generatedBy(generators);
  }

  static void search(FoundMaps found, Cycles cycles) {
    int m = found.basis.field.m;
    Multipliers pairs = new Multipliers(cycles.length(), m);
    int order = Integers.totient(cycles.length()) * m;
    for (int prime : Primes.factors(order)) {
      BitSet open = pairs.sylowSubgroup(order, prime);
      open.andNot(pairs.kept);
      for (int pair = open.nextSetBit(0); pair >= 0; pair = open.nextSetBit(pair + 1)) {
        if (pairs.kept.get(pairs.power(pair, prime))) {
          // As its order is prime, all that the pair adds to the group shares its fate.
          open.andNot(pairs.extended(pairs.kept, pair));
          if (found.basis.lift(cycles.affine(pair / m, 0), pair % m) != null) {
            pairs.keep(pair);
            pair = -1;
          }
        }
      }
    }
    pairs.generators.forEach(pair -> found.offer(cycles.affine(pair / m, 0), pair % m));
  }

  private BitSet sylowSubgroup(int order, int prime) {
    int cofactor = Integers.without(order, prime);
    BitSet sylow = generatedBy(List.of(power(1 % length * m + 1 % m, cofactor)));
    for (int unit = 2; sylow.cardinality() < order / cofactor; unit++) {
      sylow = Integers.gcd(unit, length) == 1 ? extended(sylow, power(unit * m, cofactor)) : sylow;
    }
    return sylow;
  }

  /** Adds a pair to the group. Where its product with a generator will do for both, that stands. */
  private void keep(int pair) {
    kept = extended(kept, pair);
    for (int i = 0; i < generators.size(); i++) {
      int generator = generators.set(i, times(generators.get(i), pair));
      if (generatedBy(generators).equals(kept)) {
        return;
      }
      generators.set(i, generator);
    }
    generators.add(pair);
  }

  private BitSet generatedBy(List<Integer> pairs) {
    BitSet group = new BitSet();
    group.set(1 % length * m);
    for (int pair : pairs) {
      group = extended(group, pair);
    }
    return group;
  }

  /** The group that a pair generates with another group. */
  private BitSet extended(BitSet group, int pair) {
    BitSet larger = (BitSet) group.clone();
    int[] elements = group.stream().toArray();
    for (int multiple = pair; !group.get(multiple); multiple = times(multiple, pair)) {
      for (int element : elements) {
        larger.set(times(multiple, element));
      }
    }
    return larger;
  }

  private int times(int a, int b) {
    return (int) ((long) (a / m) * (b / m) % length) * m + (a + b) % m;
  }

  private int power(int pair, int exponent) {
    return Primes.power(pair / m, exponent, length) * m + (int) ((long) pair * exponent % m);
  }
}
