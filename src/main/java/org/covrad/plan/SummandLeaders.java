package org.covrad.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.covrad.code.DistanceBounds;
import org.covrad.code.GroupCache;
import org.covrad.code.Structure;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.decode.Decoder;
import org.covrad.group.Automorphisms;
import org.covrad.words.distance.Distance;
import org.covrad.words.distance.PreparedCode;
import org.covrad.words.distance.SecondOrder;
import org.covrad.words.weights.WordTransforms;

/**
 * The distances of some words from one summand: by a search for each, by a transform of each, or
 * from a table of all cosets. The choice is made as for one core, so that the nearest codewords do
 * not depend on the threads.
 */
final class SummandLeaders {
  /** The searches are estimated from this many words. */
  private static final int SAMPLES = 8;

  /** What it takes to plan a table, or to recognise a family of codes. */
  private static final double PLANNING_SECONDS = 2e-3;

  private final Structure structure;
  private final SystematicCode code;
  private final Cosets cosets;
  private final boolean forced;
  private final Context alone;

  final WordBatch words;

  /** Whether each word is replaced by a nearest codeword. */
  private final boolean decodes;

  /** The searches that were begun for an estimate, by word. With few words, that is all of them. */
  private final Map<Integer, Distance> searches = new ConcurrentHashMap<>();

  /** The code is prepared as for this many words: all, unless the transforms are far quicker. */
  private long worth;

  private PreparedCode prepared;

  /** Whether a dear search begins with the bounds on the code that its word enlarges. */
  private boolean enlarges;

  SummandLeaders(
      Structure structure, WordBatch words, boolean decodes, Request request, Context context) {
    this.structure = structure;
    this.code = structure.code;
    this.words = words;
    this.decodes = decodes;
    this.cosets = new Cosets(structure, request.local());
    this.forced = request.forced().isPresent();
    this.alone = context.step(1, context.cap());
  }

  /** The sum of the words' distances is at least this. */
  int lower() {
    return searches.values().stream().mapToInt(Distance::lower).sum();
  }

  /** And it is at most this. */
  int upper() {
    return IntStream.range(0, words.count)
        .map(i -> searches.containsKey(i) ? searches.get(i).upper() : code.r)
        .sum();
  }

  /** Algorithms are ways to weigh all cosets, so a forced one makes a table or is refused. */
  Way<int[]> best() {
    if (forced) {
      return byTable(0);
    }
    Way<int[]> transform =
        Way.of(
            "the distance of a word",
            WordTransforms.seconds(code, words.count, alone),
            alone,
            context -> WordTransforms.solve(code, words, decodes, context));
    // Every other way takes about this long just to find the words' cosets.
    if (transform.seconds() <= Step.LOOKUP.seconds(2.0 * words.count * code.n)) {
      return transform;
    }
    worth = (long) Math.min(words.count, transform.seconds() / 10 / PreparedCode.SECONDS_A_WORD);
    DistanceChoice<int[]> choice = new DistanceChoice<>(transform, this::bySearch);
    if (SecondOrder.mayServe(code)) {
      choice.aid(
          PLANNING_SECONDS,
          seconds ->
              Automorphisms.reedMullerPoints(code, PlanCosts.looking(seconds), alone)
                  .ifPresent(prepared::knowPoints));
    }
    choice.aid(PLANNING_SECONDS, seconds -> choice.offer(byTable(cosets.tableSeconds(alone))));
    choice.aid(Math.max(1, words.count) * boundingSeconds(), this::useBounds);
    return choice.best();
  }

  private void useBounds(double timeToBeat) {
    // A long run may be cut short, and should then have a lower bound to give.
    double each =
        Math.min(GroupCache.WORTH_SECONDS, PlanCosts.looking(timeToBeat)) / searches.size();
    searches.values().forEach(search -> search.narrow(each, alone));
    prepared.knowMinimumDistance(leastWeight(structure, alone));
    enlarges = true;
    searches.forEach((i, search) -> bound(i, search, alone));
  }

  /** The searches, priced by a sample that gets that long to look ahead. */
  private Way<int[]> bySearch(double looking) {
    prepared = prepared == null ? new PreparedCode(code, worth, alone) : prepared;
    int samples = Math.min(SAMPLES, words.count);
    double seconds = 0;
    for (int sample = 0; sample < samples; sample++) {
      int i = (int) ((long) sample * words.count / samples);
      Distance search = searches.computeIfAbsent(i, j -> prepared.distance(words.word(j), alone));
      seconds += search.secondsToSettle(Distance.EXACT, looking / samples, alone) * words.count;
      seconds += search.spentSeconds() * (words.count - samples);
    }
    return new Way<>(seconds / Math.max(1, samples), this::searchAll);
  }

  private double boundingSeconds() {
    return Math.max(GroupCache.WORTH_SECONDS, 4 * DistanceBounds.seconds(code));
  }

  /** Each word of the coset is a nonzero word of the larger code. */
  private void bound(int i, Distance search, Context context) {
    if (search.secondsToSettle(Distance.EXACT, boundingSeconds(), context) > boundingSeconds()) {
      SystematicCode larger = code.enlarged(words.word(i), context);
      search.raise(leastWeight(structure.derived(larger, List.of()), context));
    }
  }

  private static int leastWeight(Structure structure, Context context) {
    return DistanceBounds.lower(structure, structure.evidentAutomorphisms(context), context);
  }

  /** With enough words, each thread takes whole words. */
  private int[] searchAll(Context context) {
    int[] distances = new int[words.count];
    int threads = context.threads();
    if (words.count < SAMPLES * threads) {
      Arrays.setAll(distances, i -> solve(i, context.part(1.0 / words.count)));
    } else {
      Context each = context.step(1, Math.max(1, context.memory() / threads));
      context.forEach(words.count, () -> i -> distances[(int) i] = solve((int) i, each));
    }
    return distances;
  }

  private int solve(int i, Context context) {
    int[] word = words.word(i);
    Distance search = searches.get(i);
    if (search == null) {
      search = prepared.distance(word, context);
      if (enlarges) {
        bound(i, search, context.part(0));
      }
    }
    int distance = search.solve(context);
    if (decodes) {
      int[] leader = search.lightestWord();
      for (int j = 0; j < code.n; j++) {
        words.set(i, j, code.field.subtract(word[j], leader[j]));
      }
    }
    return distance;
  }

  private Way<int[]> byTable(double seconds) {
    double looking = Step.LOOKUP.seconds(words.count * (decodes ? 4.0 : 1.0) * code.n);
    return new Way<>(seconds + looking, this::lookUp);
  }

  private int[] lookUp(Context context) {
    Decoder decoder;
    try {
      decoder = cosets.decoder(context);
    } catch (Limits.Exceeded noRoom) {
      if (forced) {
        throw noRoom;
      }
      return searchAll(context);
    }
    try (MemoryBudget.Lease unused = decoder.lease()) {
      int[] distances = decoder.distances(words, context.part(0));
      if (decodes) {
        decoder.decode(words, context.part(0));
      }
      return distances;
    }
  }
}
