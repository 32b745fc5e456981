package org.covrad.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.check.Basis;
import org.covrad.group.check.EquivalentPositions;

/**
 * The group that some isometries generate together with the scalars of GF(q). It is never listed.
 *
 * <p>Making one is free, and so is {@link #isTransitive}. The first call of any other method builds
 * a stabiliser chain, by the Schreier-Sims method on seeded random elements. With b base points
 * that takes time of about n b^2 log n and memory of about n b: b is 17 for AGL(16,2), but n for a
 * whole symmetric group. An interrupt of the calling thread cancels it.
 */
public final class Group {
  /** Random elements in a row that the chain must hold before it counts as whole. */
  private static final int CERTAINTY = 40;

  /** The same where a chain that falls short costs no more than a needless generator. */
  private static final int GUESS = 4;

  /** Among more generators than this, a few random elements are tried in their place. */
  private static final int FEW = 4;

  public final GaloisField field;
  public final int n;
  private final List<Isometry> given;
  private Chain chain;
  private List<Isometry> needed;
  private List<Isometry> generators;

  public Group(GaloisField field, int n, List<Isometry> generators) {
    this.field = field;
    this.n = n;
    this.given = List.copyOf(generators);
  }

  /**
   * A few generators: for q > 2 a primitive scalar, and then those given that do not follow from
   * the ones before them. If many remain, fewer products of them may take their place.
   */
  public synchronized List<Isometry> generators() {
    if (generators == null) {
      BigInteger order = order();
      SplittableRandom random = new SplittableRandom(1);
      List<Isometry> best = needed;
      for (int count = 2;
          count < best.size() && needed.size() > FEW && !isTruncated();
          count += (count + 1) / 2) {
        List<Isometry> trial = Stream.generate(() -> random(random)).limit(count).toList();
        Chain trialChain = scalarChain();
        trial.forEach(trialChain::add);
        trialChain.complete(trial, 2 * GUESS, order);
        best = trialChain.order().equals(order) ? trial : best;
      }
      generators = Stream.concat(scalars().stream(), best.stream()).toList();
    }
    return generators;
  }

  /**
   * The number of elements, scalars and field automorphisms included. It is Monte Carlo, and never
   * too large. A chain that falls short misses half the group or more, and this one held 40 random
   * elements in a row: so it errs about once in 2^40, as far as product replacement is uniform. The
   * same generators always give the same answer. No exact result should rest on it.
   */
  public BigInteger order() {
    return chain().order();
  }

  /**
   * The number of elements, proved, if all generators are automorphisms of the code. Each call
   * builds a chain of its own, which is never cut short, and sifts every Schreier generator. That
   * is slow for hundreds of base points.
   */
  public BigInteger exactOrder(SystematicCode code, Context context) {
    Basis basis = new Basis(code, context);
    EquivalentPositions equivalent = new EquivalentPositions(basis);
    // The images of the unit columns determine those of all others that are single and not zero.
    IntPredicate needs =
        j -> basis.rowAt[j] >= 0 || equivalent.size(j) > 1 || basis.leadingRow(j) == basis.rank;
    List<Integer> base = IntStream.range(0, n).filter(needs).boxed().toList();
    return Chain.exactOrder(field, n, given, base, context);
  }

  /**
   * Whether the chain was cut short, at sqrt(2^25 / n) base points. That takes a length above 320
   * and hundreds of like positions or summands. The order is then only a divisor of the true one,
   * and random elements are not uniform; the generators still generate the whole group.
   */
  public boolean isTruncated() {
    return chain().isTruncated();
  }

  /** About the seconds that the chain takes, if it has a few levels. */
  public double chainSeconds() {
    return CERTAINTY * (50.0 + given.size()) * Isometry.productSeconds(field, n);
  }

  /** A uniformly random element. */
  public Isometry random(SplittableRandom random) {
    return chain().random(random);
  }

  public boolean isTransitive() {
    return new Orbits(n, given).count() <= 1;
  }

  private synchronized Chain chain() {
    if (chain == null) {
      Chain built = scalarChain();
      needed = new ArrayList<>();
      for (int i = 0; i < given.size(); i++) {
        if (built.add(given.get(i)) || built.isTruncated()) {
          needed.add(given.get(i));
          if (i + 1 < given.size() && !built.isTruncated()) {
            built.complete(needed, GUESS, null);
          }
        }
      }
      built.complete(needed, CERTAINTY, null);
      chain = built;
    }
    return chain;
  }

  private List<Isometry> scalars() {
    return field.q == 2 || n == 0 ? List.of() : List.of(Isometry.scaling(field, n, field.exp(1)));
  }

  private Chain scalarChain() {
    Chain scalarChain = new Chain(field, n);
    scalars().forEach(scalarChain::add);
    return scalarChain;
  }
}
