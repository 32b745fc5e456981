package org.covrad.words.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.RandomProducts;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.MeatAxe;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.action.Subspace;

/**
 * Looks for a subcode that a group keeps, and on whose cosets it has few orbits. Where the whole
 * group keeps no subcode of a useful size, the cyclic groups of random elements are tried. The
 * choice decides the time, and never the counts.
 */
final class InvariantSubcodes {
  /** The most cosets that are sorted into orbits, and the number that is aimed at. */
  private static final long MAX_COSETS = 1 << 26;

  private static final long USUAL_COSETS = 1 << 21;

  /** The most orbits that are kept, and the least gain over the scalars that is worth having. */
  private static final int MAX_ORBITS = 1 << 20;

  private static final int LEAST_GAIN = 2;

  private static final int SUBGROUPS = 12;
  private static final int SAMPLES = 6;

  private final SystematicCode code;
  private final GaloisField field;
  private final Space space;

  /** The same packed vectors, as digits over the prime field. */
  private final Space digits;

  private final char[][] generator;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Context context;
  private double spent;

  InvariantSubcodes(SystematicCode code, Context context) {
    this.code = code;
    this.field = code.field;
    this.space = new Space(field);
    this.digits = new Space(GaloisField.of(field.p));
    this.context = context;
    this.generator = new char[code.k][];
    Arrays.setAll(generator, code.dual()::checkRow);
  }

  Optional<OrbitWeights> best(List<Isometry> maps, double timeToBeat, double seconds) {
    RandomProducts<Isometry> elements = new RandomProducts<>(maps, random);
    Optional<OrbitWeights> best = Optional.empty();
    double least = timeToBeat;
    for (int trial = 0; trial <= SUBGROUPS && spent < Math.min(seconds, least / 8); trial++) {
      List<Isometry> subgroup = trial == 0 ? maps : List.of(elements.next());
      for (OrbitWeights found : candidates(subgroup, least)) {
        best = found.seconds() < least ? Optional.of(found) : best;
        least = Math.min(least, found.seconds());
      }
    }
    return best;
  }

  private List<OrbitWeights> candidates(List<Isometry> maps, double timeToBeat) {
    List<Isometry> all = new ArrayList<>(maps);
    if (field.q > 2) {
      // With the scalars, an invariant subspace over the prime field is a subcode.
      all.add(Isometry.scaling(field, code.n, field.exp(1)));
    }
    RandomProducts<Isometry> elements = new RandomProducts<>(all, random);
    List<AffineMap> generators = all.stream().map(this::onMessages).toList();
    List<LinearMap> samples =
        Stream.generate(() -> onMessages(elements.next()).widened()).limit(SAMPLES).toList();
    MeatAxe meatAxe =
        new MeatAxe(generators.stream().map(AffineMap::widened).toList(), samples, random);
    int outer = Math.max(1, Math.min(Space.digitsWithin(field.q, USUAL_COSETS), code.k / 2));
    spent += WeightCosts.SPLIT_SECONDS * Math.pow(code.k * field.m, 3);
    List<OrbitWeights> found = new ArrayList<>();
    for (Subspace subspace : meatAxe.around((code.k - outer) * field.m)) {
      long cosets = space.size(code.k - subspace.rank() / field.m);
      double walking = WeightCosts.WALK_SECONDS * cosets * generators.size();
      if (cosets <= Math.min(MAX_COSETS, context.memory()) && walking < timeToBeat / 8) {
        spent += walking;
        orbits(subspace, generators).ifPresent(found::add);
      }
    }
    return found;
  }

  /** A codeword's message is its entries on the information set. */
  private AffineMap onMessages(Isometry map) {
    Isometry inverse = map.inverse();
    long[] images = new long[code.k * field.m];
    for (int i = 0; i < images.length; i++) {
      for (int j = 0; j < code.k; j++) {
        int source = inverse.target(code.informationPosition(j));
        int entry = field.multiply((int) digits.size(i % field.m), generator[i / field.m][source]);
        images[i] += space.size(j) * map.entry(source, entry);
      }
    }
    return new AffineMap(digits, images, 0);
  }

  /** Empty if the orbits are too many to be worth it. */
  private Optional<OrbitWeights> orbits(Subspace subspace, List<AffineMap> generators) {
    int inner = subspace.rank() / field.m;
    long[] basis = basisThrough(subspace);
    long[] images = new long[code.k * field.m];
    Arrays.setAll(images, i -> space.scale((int) digits.size(i % field.m), basis[i / field.m]));
    AffineMap change = new AffineMap(digits, images, 0);
    AffineMap back = change.inverse();
    List<AffineMap> onCosets = new ArrayList<>();
    for (AffineMap map : generators) {
      long[] columns = change.then(map).then(back).columns;
      long[] high = Arrays.copyOfRange(columns, subspace.rank(), columns.length);
      Arrays.setAll(high, i -> high[i] / space.size(inner));
      onCosets.add(new AffineMap(digits, high, 0));
    }
    double most = Math.min(MAX_ORBITS, 2 + Space.points(field.q, code.k - inner) / LEAST_GAIN);
    OrbitWalk walk = new OrbitWalk(onCosets, context);
    IntStream.Builder cosets = IntStream.builder();
    IntStream.Builder sizes = IntStream.builder();
    for (int root = 0, count = 0; root >= 0; root = walk.next(root)) {
      if (++count > most) {
        return Optional.empty();
      }
      cosets.add(root);
      sizes.add(walk.orbit(root));
    }
    return Optional.of(
        new OrbitWeights(
            space,
            columns(basis),
            code.k,
            inner,
            cosets.build().toArray(),
            sizes.build().toArray()));
  }

  /** A basis of the messages over GF(q) that begins with one of the subspace. */
  private long[] basisThrough(Subspace subspace) {
    Echelon echelon = new Echelon(field, /* pivotsLast= */ false);
    long[] basis = new long[code.k];
    for (int i = -subspace.rank(); i < code.k; i++) {
      long message = i < 0 ? subspace.space.number(subspace.vector(~i)) : space.size(i);
      char[] entries = new char[code.k];
      for (int j = 0; j < code.k; j++) {
        entries[j] = (char) space.digit(message, j);
      }
      if (echelon.add(entries, context)) {
        basis[echelon.rank() - 1] = message;
      }
    }
    return basis;
  }

  /** The columns of the generator matrix whose rows have these messages. */
  private long[] columns(long[] basis) {
    long[] columns = new long[code.n];
    for (int i = 0; i < code.k; i++) {
      char[] row = new char[code.n];
      for (int j = 0; j < code.k; j++) {
        field.addMultiple(row, space.digit(basis[i], j), generator[j]);
      }
      for (int position = 0; position < code.n; position++) {
        columns[position] += space.size(i) * row[position];
      }
    }
    return columns;
  }
}
