package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.AffineMap;
import org.covrad.group.action.OrbitWalk;
import org.covrad.group.orbits.Cursor.Move;
import org.covrad.group.orbits.OrbitTree.Node;

/** The orbits on a section that is small enough for a table, with a Schreier tree for each. */
final class SchreierForest implements OrbitList {
  private final Section section;
  private final long[] origin;

  /** The inverses of the generators, if the list leads. */
  private final Move[] moves;

  private final int moveBits;

  /**
   * By point: its parent, followed by the bits of the move that takes it there. A root has the
   * complement of its orbit instead, and so has every point of a list that does not lead.
   */
  private final int[] table;

  /** Each orbit's root and size, side by side. */
  private final int[] orbits;

  private final Forecast cost;

  SchreierForest(OrbitTree tree, Node node, Context context) {
    this.section = node.section();
    this.origin = node.origin();
    List<Isometry> generators = node.group().generators;
    this.moves = new Move[node.leads() ? generators.size() : 0];
    Arrays.setAll(moves, g -> tree.move(generators.get(g).inverse()));
    this.moveBits = Integer.SIZE - Integer.numberOfLeadingZeros(generators.size());
    int points = (int) section.space().size();
    double bytes = 4.0 * points + Arrays.stream(moves).mapToDouble(Move::bytes).sum();
    double steps = (double) points * (3 + generators.size()) * (section.space().p == 2 ? 5 : 10);
    double seconds = Step.LOOKUP.seconds(steps) + generators.size() * tree.matrixSeconds();
    Forecast walk = tree.spend(new Forecast(0, seconds, bytes + 150), context);
    this.table = new int[points];
    // With the identity first, every cycle is one point, and the walk is breadth first.
    List<AffineMap> maps = new ArrayList<>();
    maps.add(AffineMap.identity(tree.numbers, section.space().dimension));
    for (Isometry generator : generators) {
      maps.add(section.onNumbers(tree.matrix(generator), origin, tree.numbers));
    }
    this.orbits = new Planter(points).plant(new OrbitWalk(maps, context));
    this.cost = walk.plus(tree.spend(new Forecast(0, 0, 4.0 * orbits.length), context));
  }

  /** The most points that a table can number beside that many moves. */
  static int mostPoints(int generators) {
    return (1 << 30) / Math.max(1, generators);
  }

  /** Fills the table as the walk goes. */
  private final class Planter implements OrbitWalk.Listener {
    private final int[] queue;
    private int tail;
    private int orbit;

    Planter(int points) {
      this.queue = new int[points];
    }

    int[] plant(OrbitWalk walk) {
      int[] found = new int[16];
      for (int root = 0; root >= 0; root = walk.next(root), orbit++) {
        found = 2 * orbit < found.length ? found : Arrays.copyOf(found, 4 * orbit);
        table[root] = ~orbit;
        queue[0] = root;
        tail = 1;
        found[2 * orbit] = root;
        found[2 * orbit + 1] = walk.orbit(root, walk.cycle(root), this);
      }
      return Arrays.copyOf(found, 2 * orbit);
    }

    @Override
    public void reached(int start, int length, int parent, int steps, int generator) {
      queue[tail++] = start;
      table[start] = moves.length == 0 ? ~orbit : queue[parent] << moveBits | (generator - 1);
    }
  }

  @Override
  public Forecast forecast() {
    return cost.withOrbits((double) count());
  }

  @Override
  public long count() {
    return orbits.length / 2;
  }

  @Override
  public BigInteger size(long orbit) {
    return BigInteger.valueOf(orbits[2 * (int) orbit + 1]);
  }

  @Override
  public long[] representative(long orbit) {
    return section.vector(origin, orbits[2 * (int) orbit]);
  }

  @Override
  public long find(Cursor cursor) {
    int entry = table[(int) section.number(cursor.vector())];
    for (; entry >= 0; entry = table[entry >> moveBits]) {
      cursor.apply(moves[entry & ((1 << moveBits) - 1)]);
    }
    return ~entry;
  }
}
