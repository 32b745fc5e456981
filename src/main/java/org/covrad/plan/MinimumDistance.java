package org.covrad.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.covrad.code.Component;
import org.covrad.code.Structure;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.distance.Distance;
import org.covrad.words.distance.Lightest;

/**
 * The questions on a code's minimum distance, which is the least of its summands'. The cheap
 * summands come first, and a dear one need only be shown to have nothing lighter.
 */
public final class MinimumDistance {
  private final SystematicCode code;
  private final Request request;

  /** The summands that have a nonzero word, each with the positions of one copy. */
  private final Map<SummandDistance, int[]> summands = new LinkedHashMap<>();

  /**
   * Plans nothing yet.
   *
   * @throws IllegalArgumentException for the zero code
   */
  public MinimumDistance(Structure structure, Request request, Context context) {
    if (structure.code.k == 0) {
      throw new IllegalArgumentException("the zero code has no minimum distance");
    }
    this.code = structure.code;
    this.request = request;
    WeightWays whole = new WeightWays(structure, request, context);
    if (whole.isBegun() || !structure.isDirectSum(context)) {
      summands.put(
          new SummandDistance(structure, whole, request.slabs(), context),
          IntStream.range(0, code.n).toArray());
      return;
    }
    List<Component> components = structure.components(context);
    for (int i = 0; i < components.size(); i++) {
      Structure own = components.get(i).structure();
      if (own.code.k > 0) {
        summands.put(
            new SummandDistance(own, whole.derived(own, "summand " + i), request.slabs(), context),
            components.get(i).copies().get(0));
      }
    }
  }

  private int lower() {
    return summands.keySet().stream().mapToInt(SummandDistance::lower).min().orElseThrow();
  }

  /** The distance is at most this. */
  int upper() {
    return lightest().upper();
  }

  private SummandDistance lightest() {
    return Collections.min(summands.keySet(), Comparator.comparingInt(SummandDistance::upper));
  }

  /** Whether a brief search finds a nonzero codeword below that weight. */
  boolean isPlainlyBelow(int weight, Context context) {
    summands.keySet().forEach(summand -> summand.look(weight));
    return upper() < weight;
  }

  /** The estimated seconds for {@link #value}. */
  double seconds(Context context) {
    return plan(context).seconds();
  }

  private Way<Integer> plan(Context context) {
    isPlainlyBelow(Distance.EXACT, context);
    List<Way<Integer>> ways = new ArrayList<>();
    for (SummandDistance summand : summands.keySet()) {
      ways.add(new Way<>(summand.best(threshold(summand)).seconds(), own -> settle(summand, own)));
    }
    ways.sort(Comparator.comparingDouble(Way::seconds));
    return Way.all(ways).map(Collections::min);
  }

  /**
   * Works until the summand has no word lighter than the lightest of all, and returns its weight.
   */
  private int settle(SummandDistance summand, Context context) {
    double share = 1;
    for (; summand.lower() < upper(); share = 0) {
      summand.settle(threshold(summand), context.part(share));
    }
    context.advance(share);
    return upper();
  }

  private int threshold(SummandDistance summand) {
    return summand.upper() == upper() ? Distance.EXACT : upper();
  }

  /** d. */
  public int value(Context context) {
    if (request.forced().isPresent()) {
      throw new IllegalArgumentException(
          "the algorithm '"
              + request.forced().get()
              + "' weighs cosets, and gives no minimum distance: leave the algorithm out");
    }
    return find(context);
  }

  /** The same as a step of a question on cosets, for which an algorithm may be forced. */
  int find(Context context) {
    return request.proving(
        () -> Proved.ofWeight("d", lower(), upper()), () -> plan(context).run(context));
  }

  /** A codeword of weight d. */
  public int[] word(Context context) {
    int distance = value(context);
    int[] own = lightest().lightestWord();
    int[] positions = summands.get(lightest());
    int[] word = new int[code.n];
    for (int j = 0; j < own.length; j++) {
      word[positions[j]] = own[j];
    }
    return Lightest.checked(word, distance, code, new int[code.r]);
  }
}
