package org.covrad;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.group.equivalence.Classes;

/**
 * Tells which codes a map of some {@link MapKind kind} takes to each other. Every "yes" is checked
 * and every "no" is proved; a search that cannot finish raises {@link TooLargeException}.
 *
 * <p>Fields of one order are the same field. Under another modulus than Conway's, x stands for the
 * least root of that modulus in Conway's field.
 */
public final class Equivalence {
  /** One core's seconds for each search on one code, unless the options' limit is longer. */
  private static final double SEARCH_SECONDS = 30;

  private Equivalence() {}

  /** The indexes of each class's codes, ascending, and the classes in the order of their first. */
  public static List<List<Integer>> classes(List<LinearCode> codes, MapKind kind, Options options) {
    return sort(codes, kind, options, Classes::classes);
  }

  /**
   * A map that takes one code to the other, if any does. Its scalars are in the first one's field.
   */
  public static Optional<Automorphism> map(
      LinearCode from, LinearCode to, MapKind kind, Options options) {
    return sort(
        List.of(from, to),
        kind,
        options,
        sorted ->
            sorted.classes().size() > 1
                ? Optional.empty()
                : Optional.of(Automorphism.publish(List.of(sorted.map(0, 1))).get(0)));
  }

  private static <T> T sort(
      List<LinearCode> codes, MapKind kind, Options options, Function<Classes, T> answer) {
    List<SystematicCode> forms = codes.stream().map(code -> code.code).toList();
    return options
        .withoutCheckpoint()
        .answer(
            List::of,
            (request, context) -> {
              double limit = request.deadline().seconds();
              double seconds = Math.max(SEARCH_SECONDS, Double.isFinite(limit) ? limit : 0);
              return answer.apply(new Classes(forms, kind.allowed, seconds, context));
            });
  }
}
