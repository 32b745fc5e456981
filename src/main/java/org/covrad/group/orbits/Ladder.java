package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.group.SchreierTree;
import org.covrad.group.Stabiliser;
import org.covrad.group.orbits.Cursor.Move;
import org.covrad.group.orbits.OrbitTree.Node;

/**
 * The orbits on a section that is too large for a table and has no invariant subspace, by a step of
 * Schmalz's ladder game. The stabiliser H of one position has more invariant subspaces, and its
 * orbits, the <em>suborbits</em>, are listed first. If t runs through a transversal of H, then the
 * points t(x) meet just the suborbits in the orbit of x, which are joined.
 */
final class Ladder implements OrbitList {
  private final OrbitTree tree;
  private final boolean leads;
  private final SchreierTree positions;

  /** The generators of that tree. */
  private final Move[] moves;

  private final OrbitList suborbits;
  private final Forecast cost;

  /**
   * By suborbit: its orbit. Until the list is complete, it is 0 if that is not known, the first
   * suborbit of the orbit plus 1, or for the first itself minus its multiplicity.
   */
  private int[] orbits;

  /** By suborbit, if the list leads: the move from its representative to that of its orbit. */
  private Move[] joins;

  /** By orbit: its first suborbit, whose representative it shares. */
  private int[] firsts;

  /** By orbit: how many of the points t(x) lie in its first suborbit. */
  private int[] multiplicities;

  Ladder(OrbitTree tree, Node node, SchreierTree positions, Context context) {
    this.tree = tree;
    this.leads = node.leads();
    this.positions = positions;
    SplittableRandom random = new SplittableRandom(node.seed());
    this.moves = positions.generators().stream().map(tree::move).toArray(Move[]::new);
    BigInteger index = BigInteger.valueOf(positions.size());
    Stabiliser subgroup = node.group().subgroup(index, positions::fixingBase, random);
    double bytes = (2 + moves.length) * moves[0].bytes();
    this.cost = tree.spend(new Forecast(0, subgroup.seconds(), bytes), context);
    Node below = new Node(subgroup, node.section(), node.origin(), leads, random.nextLong());
    this.suborbits = tree.list(below, context);
  }

  /** Only whole ladders show the stabilisers that follow them, so a cheap one is completed. */
  @Override
  public Forecast sample(SplittableRandom random, Limit limit, Context context) {
    Forecast below = suborbits.sample(random, limit, context);
    // Most orbits have a suborbit for each position, and the short ones have few.
    double likely = below.orbits() / positions.size() + Math.sqrt(below.orbits());
    double count = Math.min(below.orbits(), likely);
    Forecast whole = below.plus(joining(count, below.orbits()));
    if (whole.seconds() <= limit.left() && tree.spent().bytes() + whole.bytes() <= tree.room) {
      complete(context);
    }
    count = isComplete() ? count() : count;
    double joined = isComplete() ? orbits.length : below.orbits();
    return cost.plus(below).plus(joining(count, joined)).withOrbits(count);
  }

  @Override
  public void complete(Context context) {
    if (isComplete()) {
      return;
    }
    suborbits.complete(context.part(0.5));
    if (orbits == null) {
      int count = OrbitTree.requireIndexable(suborbits.count());
      tree.spend(joining(0, count), context);
      orbits = new int[count];
      joins = new Move[leads ? count : 0];
    }
    OrbitTree.forEach(0, orbits.length, () -> new Joiner(context), context.part(0.5));
    int[] least = IntStream.range(0, orbits.length).filter(first -> orbits[first] < 0).toArray();
    multiplicities = Arrays.stream(least).map(first -> -orbits[first]).toArray();
    for (int suborbit = 0, count = 0; suborbit < orbits.length; suborbit++) {
      orbits[suborbit] = orbits[suborbit] < 0 ? count++ : orbits[orbits[suborbit] - 1];
    }
    firsts = least;
  }

  /** Joins the suborbits of one orbit. Two threads that take the same orbit write the same. */
  private final class Joiner implements LongConsumer {
    private final Cursor cursor = new Cursor(tree.space);
    private final Context context;

    /** By member of the transversal: the suborbit to which it takes the representative. */
    private final int[] images = new int[positions.size()];

    Joiner(Context context) {
      this.context = context;
    }

    @Override
    public void accept(long suborbit) {
      if (orbits[(int) suborbit] != 0) {
        return;
      }
      tree.spend(joining(1, 0), context);
      int first = findImages((int) suborbit);
      if (leads) {
        findJoins(first == suborbit ? first : findImages(first));
      }
      int multiplicity = 0;
      for (int image : images) {
        if (image == first) {
          multiplicity++;
        } else {
          orbits[image] = first + 1;
        }
      }
      orbits[first] = -multiplicity;
    }

    /** Returns the least of them. */
    private int findImages(int suborbit) {
      long[] representative = suborbits.representative(suborbit);
      int least = suborbit;
      for (int i = 0; i < images.length; i++) {
        cursor.start(representative);
        for (int at = positions.member(i); at != positions.base; at = positions.parent(at)) {
          cursor.apply(moves[positions.step(at)]);
        }
        images[i] = (int) suborbits.find(cursor);
        least = Math.min(least, images[i]);
      }
      return least;
    }

    private void findJoins(int first) {
      long[] representative = suborbits.representative(first);
      Set<Integer> joined = new HashSet<>(Set.of(first));
      for (int i = 0; i < images.length; i++) {
        if (joined.add(images[i])) {
          Isometry way = positions.lead(moves[0].isometry().identity(), positions.member(i));
          suborbits.find(cursor.startProduct(representative, tree.move(way)));
          joins[images[i]] = tree.move(cursor.product().inverse());
        }
      }
    }
  }

  private Forecast joining(double orbitCount, double suborbitCount) {
    double lookUps = orbitCount * positions.size() * (leads ? 2 : 1);
    double seconds =
        lookUps * tree.findSeconds + (leads ? suborbitCount * tree.matrixSeconds() : 0);
    return new Forecast(0, seconds, suborbitCount * (leads ? moves[0].bytes() : 6));
  }

  @Override
  public boolean isComplete() {
    return firsts != null;
  }

  @Override
  public long count() {
    return firsts.length;
  }

  /** The multiplicity is the index of the point's stabiliser in H within its whole stabiliser. */
  @Override
  public BigInteger size(long orbit) {
    return suborbits
        .size(firsts[(int) orbit])
        .multiply(BigInteger.valueOf(positions.size()))
        .divide(BigInteger.valueOf(multiplicities[(int) orbit]));
  }

  @Override
  public long[] representative(long orbit) {
    return suborbits.representative(firsts[(int) orbit]);
  }

  @Override
  public long find(Cursor cursor) {
    int suborbit = (int) suborbits.find(cursor);
    if (leads && joins[suborbit] != null) {
      cursor.apply(joins[suborbit]);
    }
    return orbits[suborbit];
  }
}
