package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.algebra.BigCounts;
import org.covrad.core.algebra.Digest;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.slabs.Slabs;
import org.covrad.core.slabs.Tally;
import org.covrad.group.Group;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.Cursor;
import org.covrad.group.orbits.Forecast;
import org.covrad.group.orbits.OrbitList;
import org.covrad.group.orbits.OrbitPlan;
import org.covrad.group.orbits.OrbitTree;
import org.covrad.group.orbits.Section;

/**
 * The weight of every orbit, by a breadth-first search from the zero coset. A syndrome's
 * <em>neighbours</em> are its sums with a multiple of one column.
 *
 * <p>Each level goes <em>outward</em>, through all the neighbours of the level before, or
 * <em>inward</em>, from each orbit that is still open until it meets that level. The crowded levels
 * cost only a few look-ups an orbit that way. In an even code, only orbits of the level's parity
 * are tried.
 */
final class WeighedOrbits {
  /** In place of a weight: open, open and odd in an even code, and reached in this round. */
  private static final char OPEN = 0xfffd;

  private static final char FRESH = OPEN + 2;
  private static final int PAGE_BITS = 24;
  private static final int DIGEST_BLOCK = 1 << 12;

  /** The open orbits that are tried before a level takes its direction. */
  private static final int SAMPLES = 256;

  /** A level is cut into rounds of about this many look-ups, which a checkpoint records. */
  private static final double ROUND = 1 << 24;

  private final SyndromeAction action;
  final OrbitList orbits;
  private final SystematicCode code;
  private final long count;
  private final char[][] pages;
  private int radius;

  /** Weighs the orbits of a complete list. {@code section} begins the checkpoint's names. */
  WeighedOrbits(
      SyndromeAction action, OrbitList orbits, Slabs slabs, String section, Context context) {
    this.action = action;
    this.orbits = orbits;
    this.code = action.code;
    this.count = orbits.count();
    this.pages = new char[(int) ((count - 1) >> PAGE_BITS) + 1][];
    context.allocate(
        pages, i -> new char[(int) Math.min(1 << PAGE_BITS, count - (i << PAGE_BITS))]);
    boolean even = action.isEven();
    OrbitTree.forEach(
        0,
        count,
        () -> i -> set(i, OPEN + (even ? SyndromeAction.parity(orbits.representative(i)) : 0)),
        context.part(0));
    set(orbits.find(new Cursor(action.space)), 0);
    String numbering = slabs.recorded() ? digest(context) : "";
    Context rest = context;
    for (long reached = 1, frontier = 1; reached < count; reached += frontier) {
      radius++;
      double mark = rest.mark();
      Level level = new Level(radius, OPEN + (even ? radius % 2 : 0), frontier, rest);
      double later = (count - reached) * 2.0 * radius;
      frontier =
          level.run(
              slabs,
              levelSection(section, radius),
              numbering,
              level.lookUps / (level.lookUps + later));
      SelfCheck.require(frontier > 0, "some orbits are not reached from the zero coset");
      rest = rest.restSince(mark);
    }
    checkSomeNeighbours(context);
    rest.advance(1);
  }

  /** The plan to list and weigh the orbits of the group on the action's syndromes. */
  static OrbitPlan plan(
      SyndromeAction action, Group group, Slabs slabs, int maxTable, Context context) {
    SystematicCode code = action.code;
    // An orbit of weight w is met about w times from the level below. The few orbits of the first
    // and last levels have all their neighbours looked up.
    double meetings = 4 + SphereCovering.radius(code.field.q, code.n, code.r);
    double neighbours = (double) code.n * (code.field.q - 1);
    double find = OrbitTree.findSeconds(action.space, group);
    // An orbit has a weight, and perhaps a place in the checkpoint, which is also held in memory.
    double bytes = slabs.recorded() ? 10 : 2;
    DoubleFunction<Forecast> weighing =
        orbits ->
            new Forecast(
                orbits,
                (orbits * meetings + 4 * Math.sqrt(orbits) * neighbours) * find,
                orbits * bytes);
    return new OrbitPlan(
        Section.whole(action.space), action::matrix, group, weighing, maxTable, context);
  }

  /**
   * The weight of a neighbour of an orbit of weight {@code own}. Every look-up of the search goes
   * through here, so each edge that it meets is checked. An open orbit counts as having the weight
   * that is being sought.
   */
  private int neighbourWeight(long neighbour, int own) {
    int weight = weight(neighbour);
    SelfCheck.require(
        weight >= OPEN || Math.abs(weight - own) <= 1,
        "neighbouring orbits differ in weight by more than one");
    return weight;
  }

  /** A checkpoint's levels are not searched again, so some edges are checked at the end. */
  private void checkSomeNeighbours(Context context) {
    Cursor cursor = new Cursor(action.space);
    SplittableRandom random = new SplittableRandom(0);
    for (long orbit = 0; code.n > 0 && orbit < count; orbit += 1 + count / SAMPLES) {
      context.checkCancelled();
      int entry = random.nextInt(1, code.field.q);
      neighbourWeight(
          find(orbits.representative(orbit), random.nextInt(code.n), entry, cursor), weight(orbit));
    }
  }

  /** The orbit of the syndrome plus that multiple of the position's column. */
  private long find(long[] syndrome, int position, int entry, Cursor cursor) {
    action.addError(cursor.start(syndrome).vector(), position, entry);
    return orbits.find(cursor);
  }

  static String levelSection(String section, int level) {
    return section + " level " + level;
  }

  /**
   * A digest of the representatives in their order, which is all that a recorded round rests on.
   */
  private String digest(Context context) {
    String digest = "";
    for (long start = 0; start < count; start += DIGEST_BLOCK) {
      context.checkCancelled();
      IntStream.Builder numbers = IntStream.builder();
      digest.chars().forEach(numbers);
      for (long orbit = start; orbit < Math.min(count, start + DIGEST_BLOCK); orbit++) {
        for (long word : orbits.representative(orbit)) {
          numbers.add((int) word).add((int) (word >>> 32));
        }
      }
      digest = Digest.of(numbers.build().toArray());
    }
    return digest;
  }

  int radius() {
    return radius;
  }

  int weight(long orbit) {
    return pages[(int) (orbit >> PAGE_BITS)][(int) orbit & ((1 << PAGE_BITS) - 1)];
  }

  private void set(long orbit, int weight) {
    pages[(int) (orbit >> PAGE_BITS)][(int) orbit & ((1 << PAGE_BITS) - 1)] = (char) weight;
  }

  /** The orbits of that weight, in rising order. */
  LongStream withWeight(int weight) {
    return LongStream.range(0, count).filter(orbit -> weight(orbit) == weight);
  }

  /** The number of cosets of each weight. */
  List<BigInteger> distribution(Context context) {
    BigInteger[] counts = new BigInteger[radius + 1];
    Arrays.fill(counts, BigInteger.ZERO);
    for (long orbit = 0; orbit < count; orbit++) {
      context.checkCancelled();
      counts[weight(orbit)] = counts[weight(orbit)].add(orbits.size(orbit));
    }
    return BigCounts.withTotal(List.of(counts), code.field.q, code.r);
  }

  /**
   * A leader of the syndrome's coset. A position that is in no leader of a coset is in none of a
   * lighter neighbour either, so one pass over the positions is enough.
   */
  int[] leader(long[] syndrome, Context context) {
    int[] word = new int[code.n];
    Cursor cursor = new Cursor(action.space);
    long[] rest = syndrome.clone();
    int weight = weight(orbits.find(cursor.start(rest)));
    for (int position = 0; weight > 0; position++) {
      context.checkCancelled();
      int entry = entryTowards(weight - 1, rest, position, cursor);
      if (entry > 0) {
        action.addError(rest, position, entry);
        word[position] = code.field.negate(entry);
        weight--;
      }
    }
    return word;
  }

  /** An entry at that position that gives a neighbour of that weight, or 0. */
  private int entryTowards(int weight, long[] syndrome, int position, Cursor cursor) {
    for (int entry = 1; entry < code.field.q; entry++) {
      if (neighbourWeight(find(syndrome, position, entry, cursor), weight + 1) == weight) {
        return entry;
      }
    }
    return 0;
  }

  /** The search for the orbits of one weight. Threads that race only write the same mark. */
  private final class Level {
    private final int weight;
    private final int open;
    private final Context context;
    private final boolean outward;
    private final double errors = code.n * (code.field.q - 1.0);
    private final double lookUps;

    Level(int weight, int open, long frontier, Context context) {
      this.weight = weight;
      this.open = open;
      this.context = context;
      double out = frontier * errors;
      long left = withWeight(open).count();
      double in = out <= 2 * left ? out : inwardLookUps(left, out);
      this.outward = out <= in;
      this.lookUps = Math.min(out, in);
    }

    /** From a sample, which ends once it has shown them to be more than {@code most}. */
    private double inwardLookUps(long left, double most) {
      long stride = Math.max(16, left / SAMPLES);
      if (left < stride) {
        return left * (errors / 2);
      }
      Cursor cursor = new Cursor(action.space);
      double positions = 0;
      long samples = 0;
      for (long orbit = 0, seen = 0;
          orbit < count && positions * stride * (code.field.q - 1) <= most;
          orbit++) {
        if (weight(orbit) == open && ++seen % stride == 0) {
          positions += Math.min(code.n, 1 + firstLighter(orbit, cursor));
          samples++;
        }
      }
      return positions / samples * (code.field.q - 1) * left;
    }

    /** Returns the number of orbits that have this weight. It takes that share of the progress. */
    long run(Slabs slabs, String section, String numbering, double share) {
      long width = (long) Math.ceil(count / Math.ceil(lookUps / ROUND));
      long found = 0;
      for (long start = 0; start < count; start += width) {
        long from = start;
        long to = Math.min(count, from + width);
        String layout =
            "orbits=" + numbering + (outward ? " outward " : " inward ") + from + " " + to;
        Context step = context.part(share * (to - from) / count);
        long orbit = -1;
        for (long gap : slabs.once(section, layout, () -> round(from, to, step)).counts()) {
          orbit += gap;
          set(orbit, weight);
          found++;
        }
      }
      return found;
    }

    /** Searches from a range of orbits, and returns the gaps between those that it reaches. */
    private Tally round(long from, long to, Context step) {
      OrbitTree.forEach(
          from,
          to,
          () -> {
            Cursor cursor = new Cursor(action.space);
            return orbit -> {
              if (outward && weight(orbit) == weight - 1) {
                markNeighbours(orbit, cursor);
              } else if (!outward
                  && weight(orbit) == open
                  && firstLighter(orbit, cursor) < code.n) {
                set(orbit, FRESH);
              }
            };
          },
          step);
      long[] gaps = withWeight(FRESH).toArray();
      for (int i = gaps.length - 1; i >= 0; i--) {
        gaps[i] -= i == 0 ? -1 : gaps[i - 1];
      }
      return new Tally(gaps, Tally.NO_WITNESS);
    }

    private void markNeighbours(long orbit, Cursor cursor) {
      long[] syndrome = orbits.representative(orbit);
      for (int position = 0; position < code.n; position++) {
        context.checkCancelled();
        for (int entry = 1; entry < code.field.q; entry++) {
          long neighbour = find(syndrome, position, entry, cursor);
          if (neighbourWeight(neighbour, weight - 1) == open) {
            set(neighbour, FRESH);
          }
        }
      }
    }

    /** The first position with a neighbour in the level before, or n. */
    private int firstLighter(long orbit, Cursor cursor) {
      long[] syndrome = orbits.representative(orbit);
      int position = 0;
      while (position < code.n && entryTowards(weight - 1, syndrome, position, cursor) == 0) {
        context.checkCancelled();
        position++;
      }
      return position;
    }
  }
}
