package org.covrad.cosets.farthest;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Space;
import org.covrad.core.runtime.Context;

/**
 * An estimate of the time of a whole search. It goes down the tree level by level with a seeded
 * sample of the nodes, each weighted by the number that it stands for. This is Knuth's estimate,
 * with many paths at once because nearly all paths end early.
 */
final class TreeSample {
  /** The choices tried of a node, and of a level: near the root, few are in standard form. */
  private static final int TRIES = 8;

  private static final int LEVEL_TRIES = 512;

  /** They are taken from this many at most, since choices can only be reached one by one. */
  private static final int REACH = 1 << 12;

  /** The nodes that are kept of a level, and the work of making one. */
  private static final int LEAST_NODES = 32;

  private static final int MOST_NODES = 1 << 13;
  private static final long NODE_WORK = 100;

  private final SearchTree tree;
  private final SplittableRandom random;
  private double work;

  /** Whether any node was left out, so that another pass would differ. */
  private boolean thinned;

  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  private record Node(int[] path, double weight) {}

  private TreeSample(SearchTree tree, long seed) {
    this.tree = tree;
    this.random = new SplittableRandom(seed);
  }

  /** About the time of the least sample of a tree. */
  static double leastSeconds(int q, int n, int k) {
    double points = Math.min(n, Space.points(q, k));
    return SearchTree.seconds(Math.pow(q, k + 1) * points * points / 4);
  }

  /** The estimate from a sample of about that long. */
  static double seconds(SearchTree tree, double seconds, long seed, Context context) {
    TreeSample sample = new TreeSample(tree, seed);
    double allowed = seconds / SearchTree.seconds(1);
    int passes = 0;
    do {
      sample.pass(allowed, context);
      passes++;
    } while (sample.thinned && tree.work < allowed / 2);
    return SearchTree.seconds(Math.min(sample.work / passes, 1e300));
  }

  /** Levels whose nodes are cheap get more of them. */
  private void pass(double allowed, Context context) {
    List<Node> nodes = List.of(new Node(new int[0], 1));
    for (int depth = 0; depth < tree.bottom && !nodes.isEmpty(); depth++) {
      List<Node> children = new ArrayList<>();
      long before = tree.work;
      for (Node node : nodes) {
        context.checkCancelled();
        expand(node, Math.max(TRIES, LEVEL_TRIES / nodes.size()), children);
      }
      tree.work += NODE_WORK * children.size();
      double each = (tree.work - before + 1.0) / nodes.size();
      double share = Math.max(0, allowed - tree.work) / (tree.bottom - depth);
      int width = (int) Math.min(MOST_NODES, Math.max(LEAST_NODES, share / each));
      nodes = children.size() > width ? thin(children, width) : children;
    }
  }

  private void expand(Node node, int tries, List<Node> children) {
    tree.follow(node.path);
    int depth = node.path.length;
    double choices = Math.max(1, tree.width(depth));
    double reach = Math.min(REACH, choices);
    double chance = Math.min(1, tries / reach);
    double weight = Math.min(1e300, node.weight * (choices / reach) / chance);
    thinned |= chance < 1;
    long before = tree.work;
    for (int choice = 0; choice < REACH && tree.next(depth); choice++) {
      work += weight * chance * (tree.work - before);
      before = tree.work;
      if (random.nextDouble() < chance && tree.descend(depth)) {
        children.add(new Node(SearchTree.child(node.path, choice), weight));
      }
      work += weight * (tree.work - before);
      before = tree.work;
    }
    work += node.weight * (tree.work - before);
  }

  /** Takes one node at random from each of that many equal stretches of the total weight. */
  private List<Node> thin(List<Node> nodes, int width) {
    thinned = true;
    double step = nodes.stream().mapToDouble(node -> node.weight / width).sum();
    List<Node> kept = new ArrayList<>();
    double passed = 0;
    double next = random.nextDouble();
    for (Node node : nodes) {
      passed += node.weight / step;
      int hits = 0;
      for (; next < passed; hits++) {
        next = Math.floor(next) + 1 + random.nextDouble();
      }
      if (hits > 0) {
        kept.add(new Node(node.path, hits * step));
      }
    }
    return kept;
  }
}
