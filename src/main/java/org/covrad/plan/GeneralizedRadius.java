package org.covrad.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covrad.core.algebra.Embedding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.cosets.bounds.RadiusBounds;

/**
 * R_t: the fewest columns of H that, suitably chosen, span any t syndromes. It is the covering
 * radius of the same matrix over GF(q^t). It grows with t, and is at most both r and t R_1.
 */
public final class GeneralizedRadius {
  /** With no more syndromes than this, over the large field, nothing is worth looking for. */
  private static final double TINY_SYNDROMES = 1 << 22;

  /** With more than this, a search for automorphisms would only delay the refusal. */
  private static final double HOPELESS_SYNDROMES = 1e30;

  /** The seconds of the search for automorphisms, for each such syndrome and at most. */
  private static final double SEARCH_RATE = 1e-11;

  private static final double SEARCH_SECONDS = 0.5;

  /** The seconds for each bound, where there is no field to compute in. */
  private static final double BOUND_SECONDS = 0.7;

  private final RadiusQuestions first;
  private final SystematicCode code;
  private final int q;
  private final int r;
  private final int t;
  private final Map<Integer, SystematicCode> codes = new HashMap<>();
  private volatile int lower;
  private volatile Optional<RadiusQuestions> extension = Optional.empty();

  /** {@code first} has the questions on R_1. */
  public GeneralizedRadius(RadiusQuestions first, int t) {
    if (t < 1) {
      throw new IllegalArgumentException("t must be at least 1, not " + t);
    }
    this.first = first;
    this.code = first.structure.code;
    this.q = code.field.q;
    this.r = code.r;
    this.t = t;
  }

  /**
   * The codes whose checkpoint serves. Besides the code's own, a file may be that of the same
   * matrix over the large field.
   */
  public List<String> fingerprints() {
    return t == 1 || Math.pow(q, t) > GaloisField.MAX_ORDER
        ? List.of(code.fingerprint())
        : List.of(code.fingerprint(), over(t, Context.of(1)).fingerprint());
  }

  /** R_t. */
  public int compute(Request request, Context context) {
    return t == 1
        ? first.radius(request, context)
        : request.proving(this::proved, () -> overExtension(request, context));
  }

  private Proved proved() {
    RadiusBounds own = first.known();
    RadiusBounds large = extension.map(RadiusQuestions::known).orElse(own);
    int upper = (int) Math.min(r, (long) t * own.upper());
    return new Proved(
        "R_" + t,
        new RadiusBounds(
            Math.max(lower, Math.max(own.lower(), large.lower())),
            "counting, or a far word",
            extension.isEmpty() ? upper : Math.min(upper, large.upper()),
            "a multiple of R, or a bound over the large field",
            Optional.empty()));
  }

  private int overExtension(Request request, Context whole) {
    Context context = whole.part(0);
    lower = countingBound(context);
    if (lower == r) {
      return r;
    }
    if (Math.pow(q, t) > GaloisField.MAX_ORDER) {
      return byBounds(context);
    }
    double syndromes = Math.pow(q, (double) t * r);
    List<Isometry> maps = first.structure.given;
    if (syndromes > TINY_SYNDROMES) {
      double seconds = Math.min(SEARCH_SECONDS, SEARCH_RATE * syndromes);
      if (request.forced().isEmpty()
          && lower % t == 0
          && RadiusBounds.deciding(code, List.of(), lower / t, seconds, context).upper()
              <= lower / t) {
        return lower;
      }
      maps = first.structure.automorphisms(syndromes > HOPELESS_SYNDROMES ? 0 : seconds, context);
    }
    extension = Optional.of(extend(t, maps, context));
    SystematicCode large = extension.get().structure.code;
    try {
      return extension.get().radius(request.on(request.slabs().over(large.field.q)), whole);
    } catch (Limits.Exceeded refusal) {
      throw refusal.after("R_" + t + " is the radius over " + large.field + ", where ");
    }
  }

  /**
   * If m columns always do, the C(n, m) sets of them span all subspaces of dimension t. Each holds
   * at most one in q^(t (r - m)) of those.
   */
  private int countingBound(Context context) {
    int n = code.n;
    if (t >= r || code.k == 0) {
      return r;
    }
    BigInteger sets = BigInteger.ONE;
    for (int i = 0; i < Math.min(r, n - r); i++) {
      context.checkCancelled();
      sets = sets.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    BigInteger factor = BigInteger.valueOf(q).pow(t);
    BigInteger needed = BigInteger.ONE;
    int m = r;
    for (; m > t; m--) {
      context.checkCancelled();
      sets = sets.multiply(BigInteger.valueOf(m)).divide(BigInteger.valueOf(n - m + 1));
      needed = needed.multiply(factor);
      if (sets.compareTo(needed) < 0) {
        break;
      }
    }
    return m;
  }

  /** From R_1 above, and from the largest field that there is below. */
  private int byBounds(Context context) {
    RadiusBounds own = first.bounds(BOUND_SECONDS, context);
    int upper = (int) Math.min(r, (long) t * own.upper());
    lower = Math.max(lower, own.lower());
    int degree = 1;
    while (Math.pow(q, degree + 1) <= GaloisField.MAX_ORDER) {
      degree++;
    }
    if (lower < upper && degree > 1) {
      lower =
          Math.max(
              lower, extend(degree, List.of(), context).bounds(BOUND_SECONDS, context).lower());
    }
    if (lower < upper) {
      throw new IllegalArgumentException(
          ("R_" + t + " is the radius over GF(" + q + "^" + t + "), which is above the limit of ")
              + (GaloisField.MAX_ORDER + " elements. Proved: ")
              + (lower + " <= R_" + t + " <= " + upper));
    }
    return lower;
  }

  /** The same matrix over GF(q^degree), with the maps, and with x to x^q, which keeps it. */
  private RadiusQuestions extend(int degree, List<Isometry> maps, Context context) {
    SystematicCode extension = over(degree, context);
    GaloisField large = extension.field;
    int[] image = Embedding.of(code.field, large);
    List<Isometry> lifted =
        new ArrayList<>(maps.stream().map(map -> map.over(large, image)).toList());
    lifted.add(Isometry.of(large, code.n, j -> j, j -> 1, code.field.m));
    return new RadiusQuestions(first.structure.derived(extension, lifted));
  }

  private SystematicCode over(int degree, Context context) {
    GaloisField large = GaloisField.of((int) Space.power(q, degree));
    int[] image = Embedding.of(code.field, large);
    return codes.computeIfAbsent(degree, absent -> code.over(large, a -> image[a], context));
  }
}
