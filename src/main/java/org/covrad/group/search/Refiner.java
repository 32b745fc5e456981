package org.covrad.group.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.group.check.Kind;
import org.covrad.words.Binomials;

/**
 * Refines colourings by classes of words that automorphisms keep. A word takes a colour from its
 * positions, and a position from its words, until no more positions come apart. Where the code has
 * a {@link Frame}, that has its say first.
 */
final class Refiner {
  /** A class shrinks to its words through a fixed position, if that leaves this many times n. */
  private static final int PLENTY = 4;

  /** The nodes that a brief search may visit. */
  private static final int BRIEF = 100;

  private final Basis basis;
  private final GaloisField field;
  private final long[] initial;
  private final List<WordClass> classes;
  private final Context context;
  private final int n;

  /** How many positions each class covers. */
  private final int[] covered;

  private final int[][] all;
  private final Ratios ratios;

  Refiner(Basis basis, long[] colours, List<WordClass> classes, Context context) {
    this.basis = basis;
    this.field = basis.field;
    this.initial = colours;
    this.classes = classes;
    this.context = context;
    n = colours.length;
    covered = new int[classes.size()];
    all = new int[classes.size()][];
    for (int c = 0; c < all.length; c++) {
      all[c] = IntStream.range(0, classes.get(c).count).toArray();
      covered[c] = cover(classes.get(c), all[c], n);
    }
    ratios = new Ratios(basis, context);
  }

  /**
   * The seconds that a search by a frame or by these words is worth, before light words are looked
   * for. A frame gets as long as the words of the points' hyperplanes would take. In an arc they
   * say nothing until two positions are fixed, so there it gets that for each pair.
   */
  static double briefSeconds(Basis basis, List<WordClass> classes) {
    double entries = classes.stream().mapToDouble(words -> words.count * words.weight).sum();
    double seconds = BRIEF * (Step.CALL.seconds(8.0 * basis.n) + Step.LOOKUP.seconds(3 * entries));
    if (Frame.of(basis) == null) {
      return classes.isEmpty() ? 0 : seconds;
    }
    int span = Math.max(0, basis.rank - 1);
    double hyperplanes = Math.min(StrictMath.pow(basis.field.q, span), Binomials.of(basis.n, span));
    boolean arc = basis.n <= basis.field.q + 2;
    for (char[] row : basis.rows) {
      arc = arc && IntStream.range(0, basis.n).allMatch(j -> row[j] != 0 || basis.rowAt[j] >= 0);
    }
    return seconds
        + Step.LOOKUP.seconds(8 * hyperplanes * basis.n * (arc ? (double) basis.n * basis.n : 1));
  }

  Colouring root() {
    return refine(new Colouring(null, new int[0], initial, all, Frame.of(basis)), null, false);
  }

  /**
   * The node that fixes one more position. If a model is given, it is null once its trace falls
   * below the model's, or rises above it without leave to be better.
   */
  Colouring child(Colouring parent, int position, Colouring model, boolean better) {
    int[] fixed = Arrays.copyOf(parent.fixed, parent.fixed.length + 1);
    fixed[fixed.length - 1] = position;
    long[] colours = parent.colours.clone();
    colours[position] = WordClass.mix(colours[position] + fixed.length);
    int[][] active = parent.active.clone();
    for (int c = 0; c < active.length; c++) {
      if (active[c].length > PLENTY * n) {
        int[] fewer = through(classes.get(c), active[c], position);
        if (fewer.length >= PLENTY * n && cover(classes.get(c), fewer, covered[c]) == covered[c]) {
          active[c] = fewer;
        }
      }
    }
    if (parent.frame != null && parent.frame.isBareLine()) {
      // Under a transitive group, a line's pairs say nothing until one point stands out.
      parent.frame.refine(colours, parent.fixed, ratios, context);
    }
    Frame frame = parent.frame == null ? null : parent.frame.fixing(position);
    return refine(new Colouring(parent, fixed, colours, active, frame), model, better);
  }

  private Colouring refine(Colouring node, Colouring model, boolean better) {
    if (node.frame != null) {
      node.frame.refine(node.colours, node.fixed, ratios, context);
    }
    boolean tied = model != null;
    for (int round = 0; ; round++) {
      long[] sums = new long[n];
      for (int c = 0; c < classes.size(); c++) {
        WordClass words = classes.get(c);
        int[] active = node.active[c];
        long[] wordColours = new long[active.length];
        for (int i = 0; i < active.length; i++) {
          wordColours[i] = WordClass.mix(c + gather(words, active[i], node.colours));
        }
        if (field.q > 2) {
          ratios.refine(words, active, node.fixed, wordColours);
        }
        for (int i = 0; i < active.length; i++) {
          if (basis.kind == Kind.PERMUTATION) {
            scatterEntries(words, active[i], wordColours[i], node.colours, sums);
          } else {
            scatter(words, active[i], wordColours[i], sums);
          }
        }
        context.spend(Step.LOOKUP.seconds(32 + active.length * (6.0 + words.weight)));
      }
      for (int j = 0; j < n; j++) {
        node.colours[j] = WordClass.mix(3 * node.colours[j] + sums[j]);
      }
      context.spend(Step.CALL.seconds(10 + 2 * n));
      boolean split = node.update();
      // A trace counts the colours, so two that agree so far both go on or both end.
      int sign = tied ? Long.compare(node.trace[round], model.trace[round]) : 0;
      if (sign < 0 || (sign > 0 && !better)) {
        return null;
      }
      tied &= sign == 0;
      if (!split || node.isDiscrete() || classes.isEmpty()) {
        return node;
      }
    }
  }

  private static long gather(WordClass words, int word, long[] colours) {
    long sum = 0;
    for (int entry = word * words.weight, end = entry + words.weight; entry < end; entry++) {
      sum += colours[words.positions[entry]];
    }
    return sum;
  }

  private static void scatter(WordClass words, int word, long colour, long[] sums) {
    for (int entry = word * words.weight, end = entry + words.weight; entry < end; entry++) {
      sums[words.positions[entry]] += colour;
    }
  }

  /**
   * Where no map may scale a position, entries count too. Of a word's multiples it takes the one
   * whose product with the colours is 1, or zero if there is none.
   */
  private void scatterEntries(WordClass words, int word, long colour, long[] colours, long[] sums) {
    int first = word * words.weight;
    int product = 0;
    for (int entry = first; entry < first + words.weight; entry++) {
      int factor = (int) (((colours[words.positions[entry]] >>> 32) * field.q) >>> 32);
      product = field.add(product, field.multiply(factor, words.value(entry)));
    }
    int scale = product == 0 ? 0 : field.inverse(product);
    for (int entry = first; entry < first + words.weight; entry++) {
      int value = field.multiply(scale, words.value(entry));
      sums[words.positions[entry]] += WordClass.mix(colour + value);
    }
    context.spend(Step.LOOKUP.seconds(6.0 * words.weight));
  }

  private int[] through(WordClass words, int[] active, int position) {
    int[] kept = new int[active.length];
    int count = 0;
    for (int word : active) {
      kept[count] = word;
      count += words.find(word, position) < 0 ? 0 : 1;
    }
    context.spend(Step.LOOKUP.seconds(active.length * (4 + words.weight / 2.0)));
    return Arrays.copyOf(kept, count);
  }

  /** The number of positions that the words cover, counted no further than {@code most}. */
  private int cover(WordClass words, int[] active, int most) {
    boolean[] met = new boolean[n];
    int count = 0;
    int i = 0;
    for (; i < active.length && count < most; i++) {
      for (int entry = active[i] * words.weight; entry < (active[i] + 1) * words.weight; entry++) {
        count += met[words.positions[entry]] ? 0 : 1;
        met[words.positions[entry]] = true;
      }
    }
    context.spend(Step.LOOKUP.seconds((double) i * words.weight));
    return count;
  }
}
