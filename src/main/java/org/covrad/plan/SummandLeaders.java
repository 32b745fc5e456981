package org.covrad.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.covrad.code.DerivedCodes;
import org.covrad.code.DistanceBounds;
import org.covrad.code.Structure;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.cosets.decode.Decoder;
import org.covrad.words.distance.Distance;

/**
 * The leaders of some cosets of one summand, by a search for each or from a table of all. The
 * choice is made as for one core, so that the leaders do not depend on the threads.
 */
final class SummandLeaders {
  /** With this many words for each thread, a thread takes whole words. */
  private static final int WORDS_PER_THREAD = 8;

  /** The searches are estimated from this many words. */
  private static final int SAMPLES = 8;

  private final Structure structure;
  private final SystematicCode code;
  private final List<int[]> words;
  private final Request request;

  /** The searches that have begun and not ended, and the leaders that are found, by word. */
  private final Map<Integer, Distance> searches = new ConcurrentHashMap<>();

  private final int[][] leaders;

  SummandLeaders(Structure structure, List<int[]> words, Request request) {
    this.structure = structure;
    this.code = structure.code;
    this.words = words;
    this.request = request;
    this.leaders = new int[words.size()][];
  }

  static int weight(int[] word) {
    int weight = 0;
    for (int entry : word) {
      weight += entry == 0 ? 0 : 1;
    }
    return weight;
  }

  /** The sum of the words' distances is at least this. */
  int lower() {
    return sum(Distance::lower, 0);
  }

  /** And it is at most this. */
  int upper() {
    return sum(Distance::upper, code.r);
  }

  private int sum(ToIntFunction<Distance> bound, int untouched) {
    int sum = 0;
    for (int i = 0; i < leaders.length; i++) {
      Distance search = searches.get(i);
      int idle = leaders[i] == null ? untouched : weight(leaders[i]);
      sum += search == null ? idle : bound.applyAsInt(search);
    }
    return sum;
  }

  /** A table that fits is taken if a method is forced. */
  Way<int[][]> best(Context context) {
    Context alone = context.withThreads(1);
    double setUp = words.size() * PlanCosts.searchSetUp(code);
    boolean forced = request.forced().isPresent();
    double searching =
        forced || words.size() > SAMPLES ? setUp : searchSeconds(PlanCosts.TINY_SECONDS, alone);
    if (!forced && words.size() <= SAMPLES && searching <= PlanCosts.GROUP_SECONDS) {
      return bySearch(searching);
    }
    Cosets cosets = new Cosets(structure, request.local());
    double table = cosets.tableSeconds(alone);
    if (Double.isFinite(table) && (forced || table <= setUp)) {
      return byTable(cosets, table);
    }
    searching = setUp + searchSeconds(PlanCosts.looking(table), alone);
    return table < searching ? byTable(cosets, table) : bySearch(searching);
  }

  /** One core's seconds for all the searches, by a sample that gets that long to look ahead. */
  private double searchSeconds(double looking, Context context) {
    int samples = Math.min(SAMPLES, words.size());
    double seconds = 0;
    for (int i = 0; i < samples; i++) {
      Distance search = search((int) ((long) i * words.size() / samples), context);
      double each = Math.min(Distance.BRIEF_SECONDS, looking / samples);
      seconds += search.seconds(each, context) * words.size() / samples;
    }
    return seconds;
  }

  /** The word's search, which begins with what the structure proves if it would be dear. */
  private Distance search(int i, Context context) {
    Distance search = searches.get(i);
    if (search == null) {
      search = Distance.ofWord(code, words.get(i), context);
      searches.put(i, search);
      double seconds = search.seconds(PlanCosts.TINY_SECONDS, context);
      if (seconds > Math.max(PlanCosts.GROUP_SECONDS, 4 * DistanceBounds.seconds(code))) {
        // Each word of the coset is a nonzero word of the larger code.
        SystematicCode larger = DerivedCodes.enlarged(code, words.get(i), context);
        search.raise(leastWeight(structure.derived(larger, List.of()), context));
        search.knowMinimumDistance(leastWeight(structure, context));
      }
    }
    return search;
  }

  private static int leastWeight(Structure structure, Context context) {
    return DistanceBounds.lower(structure, structure.evidentAutomorphisms(context), context);
  }

  private Way<int[][]> bySearch(double seconds) {
    return new Way<>(seconds, () -> {}, this::searchAll);
  }

  private int[][] searchAll(Context context) {
    if (leaders.length < WORDS_PER_THREAD * context.threads()) {
      for (int i = 0; i < leaders.length; i++) {
        solve(i, context.part(1.0 / leaders.length));
      }
    } else {
      Context each = context.step(1, Math.max(1, context.memory() / context.threads()));
      context.forEach(leaders.length, () -> i -> solve((int) i, each));
    }
    return leaders;
  }

  private void solve(int i, Context context) {
    Distance search = search(i, context.part(0));
    search.solve(context);
    leaders[i] = search.lightestWord();
    searches.remove(i);
  }

  private Way<int[][]> byTable(Cosets cosets, double seconds) {
    return new Way<>(seconds, () -> {}, context -> lookUp(cosets, context));
  }

  private int[][] lookUp(Cosets cosets, Context context) {
    Decoder decoder;
    try {
      decoder = cosets.decoder(context);
    } catch (Limits.Exceeded noRoom) {
      return searchAll(context);
    }
    try (MemoryBudget.Lease unused = decoder.lease()) {
      Context silent = context.part(0);
      silent.forEach(
          leaders.length, () -> i -> leaders[(int) i] = decoder.leader(words.get((int) i), silent));
    }
    searches.clear();
    return leaders;
  }
}
