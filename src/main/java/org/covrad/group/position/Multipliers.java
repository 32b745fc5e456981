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
  private final FoundMaps found;
  private final Cycles cycles;
  private final int length;
  private final int m;
  private final int identity;

  private Multipliers(FoundMaps found, Cycles cycles) {
    this.found = found;
    this.cycles = cycles;
    this.length = cycles.length();
    this.m = found.basis.field.m;
    this.identity = 1 % length * m;
  }

  static void search(FoundMaps found, Cycles cycles) {
    Multipliers multipliers = new Multipliers(found, cycles);
    int order = Integers.totient(multipliers.length) * multipliers.m;
    // Pairs of coprime orders generate what their product does.
    List<Integer> products = new ArrayList<>();
    for (int prime : Primes.factors(order)) {
      List<Integer> pairs = multipliers.search(prime, multipliers.sylowSubgroup(order, prime));
      for (int i = 0; i < pairs.size(); i++) {
        if (i < products.size()) {
          products.set(i, multipliers.times(products.get(i), pairs.get(i)));
        } else {
          products.add(pairs.get(i));
        }
      }
    }
    for (int pair : products) {
      found.offer(cycles.affine(pair / multipliers.m, 0), pair % multipliers.m);
    }
  }

  private Subgroup sylowSubgroup(int order, int prime) {
    int cofactor = Integers.without(order, prime);
    Subgroup sylow = new Subgroup();
    sylow.extend(power(identity + 1 % m, cofactor));
    for (int unit = 2; sylow.elements.size() < order / cofactor; unit++) {
      if (Integers.gcd(unit, length) == 1) {
        sylow.extend(power(unit * m, cofactor));
      }
    }
    return sylow;
  }

  /**
   * Generators of the pairs that keep the code, among those whose order is a power of the prime.
   */
  private List<Integer> search(int prime, Subgroup sylow) {
    List<Integer> pairs = new ArrayList<>();
    Subgroup kept = new Subgroup();
    BitSet refused = new BitSet();
    for (int i = 0; i < sylow.elements.size(); i++) {
      int pair = sylow.elements.get(i);
      if (kept.members.get(pair) || refused.get(pair) || !kept.members.get(power(pair, prime))) {
        continue;
      }
      if (found.basis.lift(cycles.affine(pair / m, 0), pair % m) != null) {
        pairs.add(0, pair);
        kept.extend(pair);
        i = 0;
        continue;
      }
      for (int multiple = pair; !kept.members.get(multiple); multiple = times(multiple, pair)) {
        for (int element : kept.elements) {
          refused.set(times(multiple, element));
        }
      }
    }
    Subgroup generated = new Subgroup();
    List<Integer> needed = new ArrayList<>();
    for (int pair : pairs) {
      if (!generated.members.get(pair)) {
        generated.extend(pair);
        needed.add(pair);
      }
    }
    return needed;
  }

  private int times(int a, int b) {
    return (int) ((long) (a / m) * (b / m) % length) * m + (a + b) % m;
  }

  private int power(int pair, int exponent) {
    return Primes.power(pair / m, exponent, length) * m + (int) ((long) pair * exponent % m);
  }

  private final class Subgroup {
    final List<Integer> elements = new ArrayList<>(List.of(identity));
    final BitSet members = new BitSet();

    Subgroup() {
      members.set(identity);
    }

    void extend(int pair) {
      int size = elements.size();
      for (int multiple = pair; !members.get(multiple); multiple = times(multiple, pair)) {
        for (int i = 0; i < size; i++) {
          int product = times(multiple, elements.get(i));
          elements.add(product);
          members.set(product);
        }
      }
    }
  }
}
