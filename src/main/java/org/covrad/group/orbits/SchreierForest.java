package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.group.action.FastMap;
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

  private final OrbitWalk.Roots roots;
  private final Forecast cost;
  private int count;

  SchreierForest(OrbitTree tree, Node node, Context context) {
    this.section = node.section();
    this.origin = node.origin();
    List<Isometry> generators = node.group().generators();
    this.moves = new Move[node.leads() ? generators.size() : 0];
    Arrays.setAll(moves, g -> tree.move(generators.get(g).inverse()));
    this.moveBits = Integer.SIZE - Integer.numberOfLeadingZeros(generators.size());
    int points = (int) section.space().size();
    double bytes = 4.0 * points + Arrays.stream(moves).mapToDouble(Move::bytes).sum();
    double steps = (double) points * (3 + generators.size()) * (section.space().p == 2 ? 5 : 10);
    double seconds = Step.LOOKUP.seconds(steps) + generators.size() * tree.matrixSeconds();
    Forecast walking = tree.spend(new Forecast(0, seconds, bytes + 150), context);
    List<FastMap> maps =
        generators.stream().map(map -> section.onPoints(tree.matrix(map), origin)).toList();
    OrbitWalk walk = OrbitWalk.of(maps, context);
    this.table = new int[points];
    this.roots = walk.all((point, parent, move) -> table[point] = entry(walk, parent, move));
    this.cost = walking.plus(tree.spend(new Forecast(count, 0, 8.0 * count), context));
  }

  private int entry(OrbitWalk walk, int parent, int move) {
    count += parent < 0 ? 1 : 0;
    return parent < 0 || moves.length == 0 ? ~(count - 1) : walk.member(parent) << moveBits | move;
  }

  /** The most points that a table can number beside that many moves. */
  static int mostPoints(int generators) {
    return (1 << 30) / Math.max(1, generators);
  }

  @Override
  public Forecast sample(SplittableRandom random, Limit limit, Context context) {
    return cost;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public BigInteger size(long orbit) {
    return BigInteger.valueOf(roots.sizes()[(int) orbit]);
  }

  @Override
  public long[] representative(long orbit) {
    return section.vector(origin, roots.points()[(int) orbit]);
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
