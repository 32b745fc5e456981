package org.covrad.code;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.group.Automorphisms;
import org.covrad.group.FoundGroup;

/**
 * The searches of {@link Automorphisms}, each made once. A search's time is rounded to a power of
 * two, so that questions with like budgets share one. It is never served by a longer search: a plan
 * would then depend on the calls before it. For the same reason, a search that is remembered counts
 * against the caller's limits as it did the first time.
 */
public final class GroupCache {
  /** No group is looked for to beat work that is quicker than this. */
  public static final double WORTH_SECONDS = 0.03;

  /** The limit on a search while there is no feasible plan, so that a refusal comes soon. */
  public static final double BLIND_SECONDS = 0.5;

  /** A search takes this share of the time to beat, between these limits. */
  private static final double SHARE = 0.015;

  private static final double LEAST_SECONDS = 0.005;
  private static final double MOST_SECONDS = 10;

  /** A result, and the counted seconds that it took. */
  private record Found<T>(T result, double seconds) {}

  private final Map<List<Object>, Found<List<Isometry>>> maps = new ConcurrentHashMap<>();
  private final Map<List<Object>, Found<FoundGroup>> groups = new ConcurrentHashMap<>();

  GroupCache() {}

  /**
   * The seconds for a search that may help to beat work of that length; 0 if it would find nothing.
   */
  public static double searchSeconds(double timeToBeat) {
    double seconds =
        timeToBeat > Limits.MAX_SECONDS
            ? BLIND_SECONDS
            : Math.min(MOST_SECONDS, SHARE * timeToBeat);
    return seconds < LEAST_SECONDS ? 0 : seconds;
  }

  /** See {@link Automorphisms#byPosition}. */
  public List<Isometry> byPosition(SystematicCode code, Context context) {
    return once(maps, List.of(new Form(code)), own -> Automorphisms.byPosition(code, own), context);
  }

  /** See {@link Automorphisms#search}. */
  public List<Isometry> search(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return once(
        maps,
        List.of(new Form(code), List.copyOf(known), rounded(seconds)),
        own -> Automorphisms.search(code, known, rounded(seconds), own),
        context);
  }

  /** See {@link Automorphisms#group}. */
  public FoundGroup group(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return once(
        groups,
        List.of(new Form(code), List.copyOf(known), rounded(seconds)),
        own -> Automorphisms.group(code, known, rounded(seconds), own),
        context);
  }

  private static double rounded(double seconds) {
    return Math.pow(2, Math.rint(Math.log(seconds) / Math.log(2)));
  }

  /** No lock is held during a search, so a thread that waits for it cannot miss its interrupt. */
  private static <T> T once(
      Map<List<Object>, Found<T>> all,
      List<Object> key,
      Function<Context, T> search,
      Context context) {
    Found<T> found = all.get(key);
    if (found == null) {
      Limit meter = Limit.counted(Double.POSITIVE_INFINITY);
      found = new Found<>(search.apply(context.within(meter)), meter.spent());
      all.put(key, found);
    } else {
      context.spend(found.seconds());
    }
    return found.result();
  }
}
