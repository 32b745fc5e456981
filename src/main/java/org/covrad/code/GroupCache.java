package org.covrad.code;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.Automorphisms;
import org.covrad.group.FoundGroup;

/**
 * The searches of {@link Automorphisms}, each made once. A search's time is rounded to a power of
 * two, so that questions with like budgets share one. It is never served by a longer search: a plan
 * would then depend on the calls before it.
 */
public final class GroupCache {
  private final Map<List<Object>, List<Isometry>> maps = new ConcurrentHashMap<>();
  private final Map<List<Object>, FoundGroup> groups = new ConcurrentHashMap<>();

  GroupCache() {}

  /** See {@link Automorphisms#byPosition}. */
  public List<Isometry> byPosition(SystematicCode code, Context context) {
    return once(
        maps, List.of(new Form(code)), () -> List.copyOf(Automorphisms.byPosition(code, context)));
  }

  /** See {@link Automorphisms#search}. */
  public List<Isometry> search(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return once(
        maps,
        List.of(new Form(code), List.copyOf(known), rounded(seconds)),
        () -> List.copyOf(Automorphisms.search(code, known, rounded(seconds), context)));
  }

  /** See {@link Automorphisms#group}. */
  public FoundGroup group(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return once(
        groups,
        List.of(new Form(code), List.copyOf(known), rounded(seconds)),
        () -> Automorphisms.group(code, known, rounded(seconds), context));
  }

  private static double rounded(double seconds) {
    return Math.pow(2, Math.rint(Math.log(seconds) / Math.log(2)));
  }

  /** No lock is held during a search, so a thread that waits for it cannot miss its interrupt. */
  private static <T> T once(Map<List<Object>, T> found, List<Object> key, Supplier<T> search) {
    T result = found.get(key);
    if (result == null) {
      result = search.get();
      found.put(key, result);
    }
    return result;
  }
}
