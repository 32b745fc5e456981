package org.covrad.cosets.bounds;

import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.farthest.FarthestWord;

/**
 * A part of a direct sum, of two rows or more and without repeated columns, and its bounds. If it
 * has few codewords, the search for its farthest word adds to both. Times are one core's.
 */
final class Summand {
  final Block block;
  final Floor floor;
  final Ceiling ceiling;
  private final SystematicCode code;
  private Optional<FarthestWord> search = Optional.empty();

  /** The time to set that search up; infinite once that has been tried. */
  private double setUp;

  Summand(Block given, Hints hints, Context context) {
    block = given.withoutRepeats(context);
    code = block.code(context);
    floor = new Floor(code, block.isEven(context), new Candidates(code, block.rows, hints));
    // Repeated columns can leave the dual with fewer weights.
    boolean repeats = block.columns.length < given.columns.length;
    ceiling = new Ceiling(repeats ? List.of(code, given.code(context)) : List.of(code), context);
    setUp = FarthestWord.setUpSeconds(code.field.q, code.n, code.k);
  }

  int gap() {
    return ceiling.value - floor.value;
  }

  /** Whether there is a search, or that time may set one up. */
  boolean canSearch(double seconds) {
    return search.isPresent() || setUp < seconds;
  }

  private boolean searches(double seconds, Context context) {
    if (setUp < seconds) {
      search = FarthestWord.of(code, context);
      setUp = Double.POSITIVE_INFINITY;
    }
    return search.isPresent();
  }

  /** Gives each way to a far word about that time, up to a witness of the goal. */
  void raise(double seconds, int goal, Context context) {
    floor.improve(seconds, goal, context);
    if (floor.wanted() <= goal && searches(2 * seconds, context)) {
      search.get().raise(2 * seconds, goal, context);
      floor.offer(search.get().lower(), search.get().leader());
      context.spend(2 * seconds);
    }
  }

  /** Mattson's bound, and below it each distance at which an exhaustive search finds no word. */
  void refute(double seconds, Context context) {
    if (searches(seconds, context)) {
      try {
        search.get().refute(seconds, context);
      } finally {
        ceiling.offer(search.get().upper(), "Mattson");
      }
    }
  }
}
