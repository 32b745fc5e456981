package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.group.Stabiliser;
import org.covrad.group.orbits.OrbitTree.Node;

/**
 * The orbits on a section, from those on a quotient of it. Each orbit meets the <em>fibre</em> over
 * just one of the quotient's representatives, and meets it in one orbit of that point's stabiliser.
 */
final class Fibration implements OrbitList {
  private static final int FEW = 6;

  /** What a usual node of a tree takes, with its stabiliser, its MeatAxe and its table. */
  private static final double NODE_STEPS = 5e4;

  private static final double NODE_BYTES = 2e4;

  private final OrbitTree tree;
  private final OrbitList quotient;
  private final double quotientPoints;
  private final Section fibre;
  private final boolean leads;
  private final long seed;
  private final BigInteger order;
  private final Forecast cost;

  /** It is dropped when the list is complete, since a stabiliser chain is large. */
  private Stabiliser group;

  /** By orbit of the quotient: the orbits on its fibre, or null; and their stabiliser's seconds. */
  private OrbitList[] fibres = {};

  private float[] stabiliserSeconds = {};

  /** By orbit of the quotient, and one more: the number of its fibre's first orbit. */
  private long[] firsts;

  /** The node's section is cut into {@code upper}, whose orbits are given, and the fibre. */
  Fibration(OrbitTree tree, Node node, OrbitList quotient, Section fibre, Forecast cost) {
    this.tree = tree;
    this.quotient = quotient;
    this.quotientPoints = node.section().space().size() / fibre.space().size();
    this.fibre = fibre;
    this.leads = node.leads();
    this.seed = node.seed();
    this.order = node.group().order;
    this.cost = cost;
    this.group = node.group();
  }

  private void prepare() {
    if (fibres.length == 0) {
      fibres = new OrbitList[OrbitTree.requireIndexable(quotient.count())];
      stabiliserSeconds = new float[fibres.length];
    }
  }

  /** The orbits on the fibre over one representative. Threads may ask for different ones. */
  private OrbitList fibre(int orbit, Context context) {
    if (fibres[orbit] != null) {
      return fibres[orbit];
    }
    long[] origin = quotient.representative(orbit);
    BigInteger rest = order.divide(quotient.size(orbit));
    if (rest.equals(BigInteger.ONE)) {
      fibres[orbit] = tree.fixedPoints(fibre, origin, context);
      return fibres[orbit];
    }
    SplittableRandom random = new SplittableRandom(seed + 1 + orbit);
    Stabiliser stabiliser = group;
    if (!rest.equals(order)) {
      Cursor cursor = new Cursor(tree.space);
      UnaryOperator<Isometry> back =
          element -> {
            quotient.find(cursor.startProduct(origin, tree.move(element)));
            return cursor.product();
          };
      stabiliser = group.subgroup(quotient.size(orbit), back, random);
      stabiliserSeconds[orbit] =
          (float) tree.spend(new Forecast(0, stabiliser.seconds(), 0), context).seconds();
    }
    fibres[orbit] =
        tree.list(new Node(stabiliser, fibre, origin, leads, random.nextLong()), context);
    return fibres[orbit];
  }

  /** Large orbits have the most below them, and small ones what is least like it: it takes both. */
  @Override
  public void sample(SplittableRandom random, Limit limit, Context context) {
    quotient.sample(random, limit, context);
    if (isComplete() || !quotient.isComplete()) {
      return;
    }
    prepare();
    boolean bySize = Arrays.stream(fibres).allMatch(list -> list == null) || random.nextBoolean();
    int chosen = -1;
    double total = 0;
    for (int orbit = 0; orbit < fibres.length; orbit++) {
      if (!isRegular(orbit) && (fibres[orbit] == null || !fibres[orbit].isComplete())) {
        double weight = bySize ? quotient.size(orbit).doubleValue() : 1;
        total += weight;
        chosen = random.nextDouble() * total <= weight ? orbit : chosen;
      }
    }
    if (chosen >= 0) {
      fibre(chosen, context).sample(random, limit, context);
    }
  }

  private boolean isRegular(int orbit) {
    return quotient.size(orbit).equals(order);
  }

  @Override
  public void complete(Context context) {
    if (isComplete()) {
      return;
    }
    quotient.complete(context.part(0));
    prepare();
    // A fibre that is one of few, or has a large share, takes all the threads; the others one each.
    boolean oneByOne = context.threads() == 1 || fibres.length < FEW;
    double large = quotientPoints / (2 * context.threads());
    IntPredicate shared = orbit -> oneByOne || quotient.size(orbit).doubleValue() > large;
    Context each = context.part(1.0 / fibres.length);
    Context single = each.withThreads(1);
    for (int orbit = 0; orbit < fibres.length; orbit++) {
      if (shared.test(orbit)) {
        fibre(orbit, each).complete(each);
      }
    }
    int[] others = IntStream.range(0, fibres.length).filter(shared.negate()).toArray();
    context
        .part(0)
        .forEach(others.length, () -> i -> fibre(others[(int) i], single).complete(single));
    long[] sums = new long[fibres.length + 1];
    for (int orbit = 0; orbit < fibres.length; orbit++) {
      sums[orbit + 1] = OrbitTree.requireCountable((double) sums[orbit] + fibres[orbit].count());
    }
    firsts = sums;
    group = null;
  }

  @Override
  public boolean isComplete() {
    return firsts != null;
  }

  /** A fibre that is not built is taken to be like the built one whose orbit is nearest in size. */
  @Override
  public Forecast forecast() {
    Forecast sum = cost.plus(quotient.forecast()).withOrbits(0);
    double perPoint = fibre.space().size() / order.doubleValue();
    if (fibres.length == 0) {
      double count = quotient.forecast().orbits();
      return sum.plus(unseen(quotientPoints / count * perPoint).times(count));
    }
    TreeMap<Double, Forecast> built = new TreeMap<>();
    for (int orbit = 0; orbit < fibres.length; orbit++) {
      if (fibres[orbit] != null) {
        Forecast own = fibres[orbit].forecast().plus(new Forecast(0, stabiliserSeconds[orbit], 0));
        sum = sum.plus(own);
        if (!isRegular(orbit)) {
          built.put(quotient.size(orbit).doubleValue(), own);
        }
      }
    }
    for (int orbit = 0; orbit < fibres.length; orbit++) {
      if (fibres[orbit] == null) {
        double size = quotient.size(orbit).doubleValue();
        sum =
            sum.plus(
                isRegular(orbit)
                    ? FixedPoints.COST.withOrbits(fibre.space().size())
                    : likeNearest(built, size, perPoint));
      }
    }
    return sum;
  }

  /** A fibre like none that is built, with at least that many orbits. */
  private static Forecast unseen(double leastOrbits) {
    double nodes = Math.sqrt(leastOrbits + 1);
    return new Forecast(leastOrbits + 1, Step.CALL.seconds(NODE_STEPS * nodes), NODE_BYTES * nodes);
  }

  /** A fibre has at least {@code size * perPoint} orbits, and is given the other's excess. */
  private Forecast likeNearest(NavigableMap<Double, Forecast> built, double size, double perPoint) {
    Map.Entry<Double, Forecast> below = built.floorEntry(size);
    Map.Entry<Double, Forecast> above = built.ceilingEntry(size);
    if (below == null && above == null) {
      return unseen(size * perPoint);
    }
    boolean up = below == null || (above != null && above.getKey() / size < size / below.getKey());
    Map.Entry<Double, Forecast> nearest = up ? above : below;
    double theirs = nearest.getValue().orbits();
    double orbits = size * perPoint + Math.max(1, theirs - nearest.getKey() * perPoint);
    return nearest.getValue().times(Math.sqrt(orbits / theirs)).withOrbits(orbits);
  }

  @Override
  public long count() {
    return firsts[fibres.length];
  }

  /** The quotient's orbit over which this one lies. Every fibre has an orbit. */
  private int over(long orbit) {
    int place = Arrays.binarySearch(firsts, orbit);
    return place >= 0 ? place : -2 - place;
  }

  @Override
  public BigInteger size(long orbit) {
    int over = over(orbit);
    return quotient.size(over).multiply(fibres[over].size(orbit - firsts[over]));
  }

  @Override
  public long[] representative(long orbit) {
    int over = over(orbit);
    return fibres[over].representative(orbit - firsts[over]);
  }

  @Override
  public long find(Cursor cursor) {
    int over = (int) quotient.find(cursor);
    return firsts[over] + fibres[over].find(cursor);
  }
}
