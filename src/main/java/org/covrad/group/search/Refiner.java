package org.covrad.group.search;

import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;

/**
 * Refines colourings by classes of words that automorphisms keep. A word takes a colour from its
 * positions, and a position from its words, until no more positions come apart.
 */
final class Refiner {
  /** A class shrinks to its words through a fixed position, if that leaves this many times n. */
  private static final int PLENTY = 4;

  private final GaloisField field;
  private final long[] initial;
  private final List<WordClass> classes;
  private final Context context;
  private final int n;

  /** How many positions each class covers. */
  private final int[] covered;

  private final Ratios ratios;

  Refiner(GaloisField field, long[] colours, List<WordClass> classes, Context context) {
    this.field = field;
    this.initial = colours;
    this.classes = classes;
    this.context = context;
    n = colours.length;
    covered = new int[classes.size()];
    ratios = new Ratios(field, context);
  }

  Colouring root() {
    int[][] active = new int[classes.size()][];
    for (int c = 0; c < active.length; c++) {
      active[c] = new int[classes.get(c).count];
      for (int i = 0; i < active[c].length; i++) {
        active[c][i] = i;
      }
      covered[c] = cover(classes.get(c), active[c], n);
    }
    return refine(new Colouring(new int[0], initial, active), null);
  }

  /**
   * The node that fixes one more position; or null once it is unlike the model, if one is given.
   */
  Colouring child(Colouring parent, int position, Colouring model) {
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
    return refine(new Colouring(fixed, colours, active), model);
  }

  private Colouring refine(Colouring node, Colouring model) {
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
          scatter(words, active[i], wordColours[i], sums);
        }
        context.spend(Step.LOOKUP.seconds(32 + active.length * (6.0 + words.weight)));
      }
      for (int j = 0; j < n; j++) {
        node.colours[j] = WordClass.mix(3 * node.colours[j] + sums[j]);
      }
      context.spend(Step.CALL.seconds(10 + 2 * n));
      boolean split = node.update();
      if (model != null
          && (round >= model.trace.length || model.trace[round] != node.trace[round])) {
        return null;
      }
      if (!split || node.isDiscrete()) {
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
