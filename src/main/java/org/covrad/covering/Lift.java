package org.covrad.covering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.covering.Labelling.Labelled;
import org.covrad.group.action.SemilinearMap;

/**
 * The q^m-concatenating construction, which makes a code of redundancy r + mR from a seed of
 * redundancy r. Write Q for q^m. A new column is a top in GF(q)^r over a bottom in GF(Q)^R.
 *
 * <p>Each column h of the seed gets a label b on the projective line over GF(Q), and becomes the Q
 * columns (h, x, bx, ..., b^(R-1) x). A <em>filler</em> is a code of radius j and redundancy jm
 * with the top zero. It has a label too, and lies in the span of (1, b, ..., b^(R-1)) and its first
 * j - 1 derivatives. By Hermite interpolation, such spans are independent if their labels differ
 * and their dimensions add up to R. So all that lies under a top is covered if the top is a
 * combination of columns and fillers with different labels, whose radii add up to R.
 *
 * <p>For R = 3 and even Q, the nucleus (0, 1, 0) of the conic is one more label, unless a filler
 * lies on a tangent. If Q + R - 1 labels are in use, a total of R - 2 is enough: the difference of
 * two new columns adds any one label, and so gives all Q + 1 hyperplanes through that span.
 */
final class Lift {
  /** The least number of passes without a gain after which a labelling ends. */
  private static final int PASSES = 4;

  private final Points tops;
  private final Space space;
  private final int radius;
  private final int m;
  private final int size;
  private final SemilinearMap cycle;
  private final SplittableRandom random;
  private final Context context;

  /** The code that fills each radius from 1 to R - 1, and the radii of the fillers in use. */
  private final List<Cover> codes;

  private final List<Integer> fillers = new ArrayList<>();
  private final int labels;

  /** A lift with random fillers, whose radii add up to R at most. */
  Lift(
      Points tops,
      List<Cover> codes,
      SemilinearMap cycle,
      SplittableRandom random,
      Context context) {
    this.tops = tops;
    this.space = tops.space;
    this.radius = codes.size() + 1;
    this.m = cycle.dimension();
    this.size = (int) space.size(m);
    this.cycle = cycle;
    this.codes = codes;
    this.random = random;
    this.context = context;
    for (int left = random.nextInt(radius + 1); left > 0; ) {
      fillers.add(1 + random.nextInt(Math.min(left, radius - 1)));
      left -= fillers.get(fillers.size() - 1);
    }
    labels = size + (radius == 3 && size % 2 == 0 && !fillers.contains(2) ? 2 : 1);
  }

  /**
   * Labels the seed's columns, adds columns for the holes and drops those that are least needed.
   * Each cover that it finds is shorter than the one before, and not much longer than {@code goal}.
   * It does nothing if the seed is too long for that, or for so many bytes.
   */
  void search(Cover seed, int goal, long bytes, Consumer<Cover> finds) {
    int filling = fillers.stream().mapToInt(j -> codes.get(j - 1).length()).sum();
    // A walk may shorten the fillers later, so they count only in part.
    int most = Math.floorDiv(goal - filling + random.nextInt(1 + filling / 4), size);
    int length = seed.length();
    double sums = SphereCovering.volume(tops.q, length + fillers.size(), radius) / (tops.q - 1);
    if (length > most || Labelling.bytes(sums, radius) > bytes) {
      return;
    }
    // Blocks can always be split, so every label can be used if there are enough columns.
    boolean full = labels == size + radius - 1 && length + fillers.size() >= labels;
    int least = Math.max(tops.dimension, full ? labels - fillers.size() : 0);
    Labelling labelling = new Labelling(tops, radius, labels, full, random, context);
    fillers.forEach(j -> labelling.add(0, j));
    LongStream.of(seed.columns()).forEach(column -> labelling.add(column, 1));
    long patience = PASSES * (Trial.patience(random) - 1);
    long stalls = Trial.patience(random);
    // A new column is hoped to fill a hole with one in eight of its combinations.
    double hope = sums * radius / Math.max(1, length) / 8;
    for (int before = 0; stalls > 0; ) {
      labelling.improve(PASSES);
      boolean close = labelling.holes <= 2 + Math.sqrt(tops.count);
      labelling.improve(close ? patience : 0);
      int holes = labelling.holes;
      if (holes == 0) {
        finds.accept(cover(labelling.result()));
        most = length - 1;
      } else if ((before == 0 ? hope : before - holes) * (most - length + 2) < holes) {
        // At this rate, the columns that may still come will not fill the holes.
        stalls = close ? stalls - 1 : 0;
      }
      if (most < least || tops.count == 1) {
        return;
      }
      before = holes;
      if (holes > 0 && stalls > 0) {
        labelling.addBest();
        length++;
      }
      if (length > most) {
        labelling.dropLeast();
        length--;
      }
    }
  }

  /** The new columns. The bottom has the low digits. */
  private Cover cover(List<Labelled> columns) {
    int[] powers = new int[size - 1];
    int[] logarithms = new int[size];
    for (int i = 0, x = 1; i < size - 1; i++, x = (int) cycle.apply(x)) {
      powers[i] = x;
      logarithms[x] = i;
    }
    int[] labelOf = labels(columns);
    LongStream.Builder points = LongStream.builder();
    for (int j = 0; j < columns.size(); j++) {
      Labelled column = columns.get(j);
      long top = column.top() * space.size(m * radius);
      long[] entries =
          top != 0 ? LongStream.range(0, size).toArray() : codes.get(column.radius() - 1).columns();
      for (long entry : entries) {
        points.add(space.normal(top + bottom(entry, labelOf[j], powers, logarithms)));
      }
      context.spend(Step.CALL.seconds((double) entries.length * radius));
    }
    SemilinearMap scaling = cycle;
    for (int i = 1; i < radius; i++) {
      scaling = scaling.directSum(cycle);
    }
    scaling = scaling.directSum(SemilinearMap.identity(space, tops.dimension));
    List<SemilinearMap> group =
        fillers.stream().allMatch(j -> j == 1) ? List.of(scaling) : List.of();
    long[] distinct = points.build().distinct().toArray();
    return new Cover(space, scaling.dimension(), distinct, group, m * radius, -1 - m);
  }

  /** A random label for each block. While labels are left, single columns split off to use them. */
  private int[] labels(List<Labelled> columns) {
    List<Integer> unused = new ArrayList<>(IntStream.range(0, labels).boxed().toList());
    Collections.shuffle(unused, new Random(random.nextLong()));
    long spare = labels - columns.stream().map(Labelled::block).distinct().count();
    Integer[] ofBlock = new Integer[Labelling.MOST_BLOCKS];
    int[] labelOf = new int[columns.size()];
    for (int j = 0, next = 0; j < labelOf.length; j++) {
      int block = columns.get(j).block();
      if (ofBlock[block] == null) {
        ofBlock[block] = unused.get(next++);
        labelOf[j] = ofBlock[block];
      } else {
        labelOf[j] = spare-- > 0 ? unused.get(next++) : ofBlock[block];
      }
    }
    return labelOf;
  }

  /**
   * The combination of a label's vector and its derivatives, whose coefficients are the base-Q
   * digits of {@code entry}. A label is a logarithm, or past those 0, infinity or the nucleus.
   */
  private long bottom(long entry, int label, int[] powers, int[] logarithms) {
    long bottom = 0;
    for (int i = 0; i < radius && entry != 0; i++) {
      int place = label < size ? i : label == size ? radius - 1 - i : 1;
      bottom += entry % size * space.size(place * m);
      // Digit k becomes b times itself plus digit k + 1, which is Pascal's rule.
      long product = 0;
      for (long rest = entry, unit = 1; label < size - 1 && rest != 0; rest /= size, unit *= size) {
        int x = (int) (rest % size);
        product += x == 0 ? 0 : unit * powers[(logarithms[x] + label) % (size - 1)];
      }
      entry = space.add(product, entry / size);
    }
    return bottom;
  }
}
