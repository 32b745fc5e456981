package org.covrad.cosets.farthest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;

/**
 * A tree cut at its first level with enough nodes. Each slab is what lies below one of them. Its
 * tally counts it at 0 if it has no far word, and else at 1, with its own number as the witness.
 */
final class TreeSlabs implements SlabJob {
  private static final long serialVersionUID = 1;

  /** The cut is made one level higher rather than at more nodes than this. */
  private static final int MAX_NODES = 1 << 19;

  private static final String LAYOUT =
      "farthest tree=(bits|counts) order=(\\d{1,9}) prefix=(\\d{1,9}) least=(\\d{1,6}) digest=\\w+";

  private final SearchOrder order;
  private final int agreement;
  private final int wanted;

  /** In a seeded random order, so that progress is even and a far word comes early. */
  private final List<int[]> paths;

  /** The tree for that agreement, in at least {@code wanted} slabs if it has so many nodes. */
  TreeSlabs(SearchOrder order, int agreement, int wanted, Context context) {
    this.order = order;
    this.agreement = agreement;
    this.wanted = wanted;
    try (MemoryBudget.Lease unused = context.reserve(order.bytes())) {
      paths = cut(order.tree(agreement, context), context);
    }
    Collections.shuffle(paths, new Random(1));
  }

  /** The job that a checkpoint names, if it can be made again within the context's memory. */
  static Optional<TreeSlabs> resume(String layout, Multiset code, int agreement, Context context) {
    Matcher saved = Pattern.compile(LAYOUT).matcher(layout);
    if (!saved.matches()) {
      return Optional.empty();
    }
    int variant = Integer.parseInt(saved.group(2));
    int prefix = Integer.parseInt(saved.group(3));
    SearchOrder order = SearchOrder.of(code, variant, saved.group(1).equals("bits"), context);
    if (order.bytes() > context.memory() || prefix >= code.dimension()) {
      return Optional.empty();
    }
    order = order.under(PrefixOrbits.of(order.chain(), prefix, context).orElse(order.orbits()));
    TreeSlabs job = new TreeSlabs(order, agreement, Integer.parseInt(saved.group(4)), context);
    return job.layout().equals(layout) ? Optional.of(job) : Optional.empty();
  }

  private List<int[]> cut(SearchTree tree, Context context) {
    List<int[]> nodes = Arrays.asList(new int[1][0]);
    for (int depth = 0; depth < tree.bottom && nodes.size() < wanted; depth++) {
      List<int[]> children = new ArrayList<>();
      for (int[] node : nodes) {
        tree.follow(node);
        if (children.size() + tree.width(depth) > MAX_NODES) {
          return nodes;
        }
        for (int choice = 0; tree.next(depth); choice++) {
          context.checkCancelled();
          if (tree.descend(depth)) {
            children.add(SearchTree.child(node, choice));
          }
        }
      }
      nodes = children;
    }
    return nodes;
  }

  @Override
  public String layout() {
    return ("farthest tree=" + (order.bits() ? "bits" : "counts") + " order=" + order.variant())
        + (" prefix=" + order.orbits().blocks + " least=" + wanted + " digest=" + order.digest());
  }

  /** A tree that dies out above the cut has one slab, with nothing in it. */
  @Override
  public long count() {
    return Math.max(1, paths.size());
  }

  @Override
  public long bytes() {
    return order.bytes();
  }

  @Override
  public boolean threaded() {
    return false;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    SearchTree tree = order.tree(agreement, context);
    return slab ->
        slab < paths.size() && tree.search(paths.get((int) slab), context)
            ? new Tally(new long[] {0, 1}, slab)
            : new Tally(new long[] {1}, Tally.NO_WITNESS);
  }

  /** The far word of a slab that has one. A tally has no room for it, so it is found again. */
  int[][] word(long slab, Context context) {
    try (MemoryBudget.Lease unused = context.reserve(order.bytes())) {
      SearchTree tree = order.tree(agreement, context);
      boolean found = tree.search(paths.get((int) slab), context);
      SelfCheck.require(found, "a slab does not hold the word that it recorded");
      return tree.word();
    }
  }
}
