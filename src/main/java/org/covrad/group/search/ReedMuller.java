package org.covrad.group.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Integers;
import org.covrad.core.algebra.Lanes;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.group.check.FoundMaps;
import org.covrad.group.position.AffineSpace;
import org.covrad.words.Binomials;
import org.covrad.words.InformationSet;
import org.covrad.words.SternParameters;
import org.covrad.words.SternStep;
import org.covrad.words.WordSink;

/**
 * Binary Reed-Muller codes in any order, whose lightest words are too many to gather.
 *
 * <p>Those words are flats of the affine space, and so are their intersections. The points of a
 * flat of four or more add up to zero, and enough such equations give every position its
 * coordinates. The affine maps are then checked like any others. A binary code that they all keep
 * is a Reed-Muller code, and has no further automorphism unless it or its dual has dimension 0 or
 * 1.
 */
public final class ReedMuller extends WordSink {
  /** The words through each position at the first try, for each dimension of the space. */
  private static final int WORDS_PER_DIMENSION = 3;

  private static final int TRIES = 3;

  /** The flats that a try intersects, for each position. */
  private static final int FLATS = 8;

  /** Sampling ends after this many times the steps that a Reed-Muller code would need. */
  private static final int PATIENCE = 5;

  private final FoundMaps found;
  private final Context context;
  private final int n;
  private final int m;
  private final int degree;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<BitSet> flats = new ArrayList<>();

  private final Echelon equations;

  /** Whether a word or an intersection has had a size that no Reed-Muller code allows. */
  private boolean refuted;

  private ReedMuller(FoundMaps found, int m, int degree, Context context) {
    this.found = found;
    this.context = context;
    this.m = m;
    this.degree = degree;
    n = 1 << m;
    limit = n >> degree;
    equations = new Echelon(new Lanes(found.basis.field), n);
  }

  /**
   * If the code is one of these, finds its whole group and returns the point at each position. It
   * does not begin sampling that would take over half of the budget.
   */
  public static Optional<int[]> points(FoundMaps found, Limit budget) {
    Context context = found.basis.context;
    return context
        .attempt(budget, own -> search(found, budget.left(), own))
        .flatMap(ended -> ended);
  }

  private static Optional<int[]> search(FoundMaps found, double seconds, Context context) {
    Basis basis = found.basis;
    int m = basis.field.q == 2 ? Integers.logarithm(basis.n, 2) : 0;
    int degree = 0;
    long dimension = 1;
    while (dimension < basis.rank && degree < m) {
      dimension += Math.round(Binomials.of(m, ++degree));
    }
    if (degree == 0 || dimension != basis.rank) {
      return Optional.empty();
    }
    ReedMuller search = new ReedMuller(found, m, degree, context);
    return search
        .ifAffine(IntStream.range(0, basis.n).toArray())
        .or(() -> seconds > 0 ? search.run(seconds) : Optional.empty());
  }

  /** The order of the group of such a code of that length. */
  public static BigInteger order(int n) {
    return Integers.linearOrder(Integers.logarithm(n, 2), 2).multiply(BigInteger.valueOf(n));
  }

  private Optional<int[]> run(double seconds) {
    double words = 1 << degree;
    for (int i = 0; i < degree; i++) {
      words *= (double) ((1 << (m - i)) - 1) / ((1 << (degree - i)) - 1);
    }
    InformationSet set = InformationSet.of(found.basis.code, found.basis.context);
    // The words must come from many information sets: so steps are short, and each keeps a few.
    double cap = 4 * set.mixingExchanges() * set.exchangeSeconds();
    SternParameters step = SternParameters.cheapest(set, limit, set.mixingExchanges(), cap);
    SternStep stern = new SternStep(set, step, this);
    double perStep = Math.min(1 << degree, words * step.chance(set, limit));
    int wanted = 0;
    for (int attempt = 0; attempt < TRIES && !refuted; attempt++) {
      wanted += (WORDS_PER_DIMENSION * m) << degree;
      double steps = (wanted - flats.size()) / perStep;
      if (steps * step.seconds(set) > seconds / 2) {
        break;
      }
      for (long i = 0; flats.size() < wanted; i++) {
        if (refuted || i > PATIENCE * steps) {
          return Optional.empty();
        }
        int before = flats.size();
        stern.run(random);
        int met = flats.size() - before;
        context.spend(step.seconds(set) + met * WordClass.meetingSeconds(2, limit));
        while (flats.size() > before + (1 << degree)) {
          flats.set(random.nextInt(before, flats.size()), flats.get(flats.size() - 1));
          flats.remove(flats.size() - 1);
        }
      }
      for (int i = 0; i < FLATS * n && !refuted; i++) {
        equations.add(Arrays.copyOf(smallFlat().toLongArray(), (n + 63) / 64));
        context.spend(Step.WORD.seconds(equations.rank() / 4.0 * (20 + n / 40.0)));
        if (equations.rank() == n - m - 1) {
          // The solutions are the affine functions, and any m of a systematic basis are
          // coordinates.
          SystematicCode affine = SystematicCode.checkedBy(found.basis.field, n, equations);
          long[] columns = affine.dual().checkColumns(new Space(found.basis.field));
          return ifAffine(Arrays.stream(columns).mapToInt(column -> (int) column % n).toArray());
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void take(int[] support, int[] entries, int weight) {
    refuted |= weight < limit;
    BitSet flat = new BitSet(n);
    for (int i = 0; i < weight; i++) {
      flat.set(support[i]);
    }
    flats.add(flat);
  }

  /** A random word, cut down by the others as long as four points remain. */
  private BitSet smallFlat() {
    BitSet flat = (BitSet) flats.get(random.nextInt(flats.size())).clone();
    BitSet meet = new BitSet(n);
    int size = limit;
    int tried = 0;
    for (; tried < flats.size() && size > 4; tried++) {
      meet.clear();
      meet.or(flat);
      meet.and(flats.get(random.nextInt(flats.size())));
      int common = meet.cardinality();
      refuted |= Integer.bitCount(common) > 1;
      if (common >= 4) {
        flat.and(meet);
        size = common;
      }
    }
    context.spend(Step.WORD.seconds(3 * tried * (20 + n / 40.0)));
    return flat;
  }

  /** The points, if they are distinct and generators of the affine group keep the code. */
  private Optional<int[]> ifAffine(int[] points) {
    boolean kept =
        Arrays.stream(points).distinct().count() == n
            && new AffineSpace(found, found.basis.field, n, points).search();
    return kept ? Optional.of(points) : Optional.empty();
  }
}
