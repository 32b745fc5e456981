package org.covrad.group.equivalence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.group.check.ActionKernel;
import org.covrad.group.check.Basis;
import org.covrad.group.check.NormalForm;
import org.covrad.group.search.CodeLabel;
import org.covrad.group.search.CodeLabel.Words;
import org.covrad.group.search.LeonSearch;
import org.covrad.group.search.ReedMuller;

/**
 * Summands that nothing has told apart yet. All are labelled by one choice of words, which is made
 * for one of them, so the choice itself need not be an invariant. Equal forms join summands.
 * Different invariants part them, and so do different forms if all have one.
 */
final class Rivals {
  /** Shorter Reed-Muller codes have few enough light words. */
  private static final int LONG_REED_MULLER = 128;

  private final List<Candidate> members;
  private final double seconds;

  /** A member whose search was given up, or null before the first. */
  private final Candidate witness;

  private Words words = Words.EVIDENT;
  private long failures = LeonSearch.FAILURES;
  private final CodeLabel[] labels;

  private Rivals(List<Candidate> members, Candidate witness, double seconds) {
    this.members = members;
    this.witness = witness;
    this.seconds = seconds;
    labels = new CodeLabel[members.size()];
  }

  /**
   * Joins the equivalent summands within each list, which has one length and dimension.
   *
   * @param seconds one core's, for each search on one summand
   */
  static void sort(Iterable<List<Candidate>> lists, double seconds, Context context) {
    List<Rivals> open = new ArrayList<>();
    for (List<Candidate> list : lists) {
      List<Candidate> members = withOneReedMuller(list, seconds, context);
      if (members.size() > 1) {
        open.add(new Rivals(members, null, seconds));
      }
    }
    while (!open.isEmpty()) {
      List<Rivals> batches = List.copyOf(open);
      List<Runnable> labellings = new ArrayList<>();
      Context round = context.part(0);
      for (Rivals batch : batches) {
        IntStream.range(0, batch.labels.length)
            .forEach(i -> labellings.add(() -> batch.label(i, round)));
      }
      round.forEach(batches.size(), () -> i -> batches.get((int) i).plan(round));
      round.forEach(labellings.size(), () -> i -> labellings.get((int) i).run());
      open.clear();
      batches.forEach(batch -> batch.split(open));
    }
  }

  /** Reed-Muller codes, whose light words may be too many, are joined by their points. */
  private static List<Candidate> withOneReedMuller(
      List<Candidate> members, double seconds, Context context) {
    if (members.size() < 2 || members.get(0).found.basis.n < LONG_REED_MULLER) {
      return members;
    }
    List<NormalForm> forms = new ArrayList<>();
    for (Candidate member : members) {
      forms.add(
          ReedMuller.points(member.found, Limit.counted(seconds / 4))
              .map(points -> NormalForm.of(member.found.basis, points, context))
              .orElse(null));
    }
    return distinct(members, forms::get).stream().map(members::get).toList();
  }

  /** Joins the members that have equal forms, and returns the places of those that remain. */
  private static List<Integer> distinct(List<Candidate> members, IntFunction<NormalForm> forms) {
    Map<String, Integer> seen = new HashMap<>();
    List<Integer> remaining = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      NormalForm form = forms.apply(i);
      Integer first = form == null ? null : seen.putIfAbsent(form.matrix(), i);
      if (first == null) {
        remaining.add(i);
      } else {
        members
            .get(i)
            .join(members.get(first), form.map().then(forms.apply(first).map().inverse()));
      }
    }
    return remaining;
  }

  /**
   * Adds the words that the witness needs. If none are enough, all that is left is to tell the
   * members apart by their lightest words.
   */
  private void plan(Context context) {
    if (witness != null && failures == LeonSearch.FAILURES) {
      Orbits summands = new ActionKernel(witness.found.basis).summands;
      Optional<Words> sufficient =
          LeonSearch.run(witness.found, summands, true, Limit.counted(seconds), context)
              .map(LeonSearch.Proof::words);
      failures = sufficient.isPresent() ? failures : 0;
      words =
          sufficient
              .map(words::and)
              .orElseGet(() -> Words.affordable(witness.found.basis, seconds / 30, context));
    }
  }

  private void label(int i, Context context) {
    labels[i] =
        witness == null
            ? CodeLabel.evident(members.get(i).found, seconds, context)
            : CodeLabel.of(members.get(i).found, words, failures, seconds, context)
                .orElseThrow(this::refusal);
  }

  /** Adds the batches that are still to be sorted. */
  private void split(List<Rivals> open) {
    Map<Long, List<Integer>> alike = new LinkedHashMap<>();
    for (int i : distinct(members, i -> labels[i].form())) {
      alike.computeIfAbsent(labels[i].invariant(), absent -> new ArrayList<>()).add(i);
    }
    for (List<Integer> places : alike.values()) {
      List<Candidate> failed =
          places.stream().filter(i -> labels[i].form() == null).map(members::get).toList();
      if (places.size() == 1 || failed.isEmpty()) {
        continue;
      }
      boolean again = witness != null && failed.contains(witness);
      if (again && failures != LeonSearch.FAILURES) {
        throw refusal();
      }
      List<Candidate> rest = places.stream().map(members::get).toList();
      Rivals next = new Rivals(rest, again ? witness : failed.get(0), seconds);
      // Words that were chosen for a code with another invariant may not suit these.
      next.words = again || alike.size() == 1 ? words : Words.EVIDENT;
      // A witness that has its words gets a last chance, with no limit on its false leaves.
      next.failures = again ? Long.MAX_VALUE : LeonSearch.FAILURES;
      open.add(next);
    }
  }

  private Limits.Exceeded refusal() {
    Basis basis = witness.found.basis;
    String message =
        ("the search for a map between codes of length " + basis.n + " over " + basis.field)
            + " did not end, and nothing that it found tells them apart. Each step had "
            + (Limits.duration(seconds) + "; a longer limit in seconds gives it more");
    return new Limits.Exceeded(message, basis.context);
  }
}
