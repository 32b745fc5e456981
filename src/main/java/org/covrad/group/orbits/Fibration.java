package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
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
  private static final Forecast NODE = new Forecast(0, Step.CALL.seconds(5e4), 2e4);

  private final OrbitTree tree;
  private final OrbitList quotient;
  private final double quotientPoints;
  private final Section fibre;
  private final boolean leads;
  private final long seed;
  private final BigInteger order;
  private final Forecast cost;

  /** It is dropped when the list is complete, since long generators are large. */
  private Stabiliser group;

  /** By orbit of the quotient: the orbits on its fibre, or null. */
  private OrbitList[] fibres;

  /** By orbit of the quotient, and one more: the number of its fibre's first orbit. */
  private long[] firsts;

  /** The node's section is cut into a quotient, whose orbits are given, and the fibre. */
  Fibration(OrbitTree tree, Node node, OrbitList quotient, Section fibre, Forecast cost) {
    this.tree = tree;
    this.quotient = quotient;
    this.quotientPoints = node.section().space().size() / fibre.space().size();
    this.fibre = fibre;
    this.leads = node.leads();
    this.seed = node.seed();
    this.order = node.group().order();
    this.cost = cost;
    this.group = node.group();
  }

  private void prepare() {
    fibres = fibres != null ? fibres : new OrbitList[OrbitTree.requireIndexable(quotient.count())];
  }

  /** The orbits on the fibre over one representative. Threads may ask for different ones. */
  private OrbitList fibre(int orbit, Context context) {
    if (fibres[orbit] == null) {
      long[] origin = quotient.representative(orbit);
      SplittableRandom random = new SplittableRandom(seed + 1 + orbit);
      fibres[orbit] =
          isRegular(orbit)
              ? tree.fixedPoints(fibre, origin, context)
              : tree.list(
                  new Node(
                      stabiliser(orbit, random, context), fibre, origin, leads, random.nextLong()),
                  context);
    }
    return fibres[orbit];
  }

  private boolean isRegular(int orbit) {
    return quotient.size(orbit).equals(order);
  }

  private Stabiliser stabiliser(int orbit, SplittableRandom random, Context context) {
    long[] origin = quotient.representative(orbit);
    Cursor cursor = new Cursor(tree.space);
    UnaryOperator<Isometry> back =
        element -> {
          quotient.find(cursor.startProduct(origin, tree.move(element)));
          return cursor.product();
        };
    Stabiliser stabiliser = group.subgroup(quotient.size(orbit), back, random);
    tree.spend(
        new Forecast(0, stabiliser.order().equals(order) ? 0 : stabiliser.seconds(), 0), context);
    return stabiliser;
  }

  /**
   * As in Knuth's estimate of a tree, one fibre that is drawn with chance c stands for 1 / c. Large
   * orbits have the most below them, and small ones what is least like it, so half the chance goes
   * by size and half is even. Regular orbits need no sample.
   */
  @Override
  public Forecast sample(SplittableRandom random, Limit limit, Context context) {
    Forecast above = cost.plus(quotient.sample(random, limit, context));
    double regular = quotientPoints * fibre.space().size() / order.doubleValue();
    if (!quotient.isComplete()) {
      double orbits = regular + above.orbits();
      return above.plus(NODE.times(Math.sqrt(orbits * above.orbits()))).withOrbits(orbits);
    }
    prepare();
    int[] others = IntStream.range(0, fibres.length).filter(orbit -> !isRegular(orbit)).toArray();
    double[] sizes =
        IntStream.of(others).mapToDouble(i -> quotient.size(i).doubleValue()).toArray();
    Forecast sum = above.plus(FixedPoints.COST.times(fibres.length - others.length));
    double stabiliserSeconds = isComplete() ? 0 : group.seconds();
    double total = Arrays.stream(sizes).sum();
    double draw = random.nextDouble();
    for (int i = 0; i < others.length; i++) {
      double chance = (sizes[i] / total + 1.0 / others.length) / 2;
      draw -= chance;
      if (draw < 0) {
        Forecast own = fibre(others[i], context).sample(random, limit, context);
        // Only the orbits beyond those of a free action are left to chance.
        double excess = own.orbits() - regular * sizes[i] / quotientPoints;
        own = own.plus(new Forecast(0, sizes[i] > 1 ? stabiliserSeconds : 0, 0));
        return sum.plus(own.times(1 / chance)).withOrbits(regular + excess / chance);
      }
    }
    return sum.withOrbits(regular);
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
