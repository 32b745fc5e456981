package org.covrad.group.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.FoundMaps;
import org.covrad.words.distance.AllLightWords;

/**
 * Proves that a sampler holds every word up to its heaviest complete weight, and adds any that it
 * missed. The automorphisms in hand shorten the proof: it is enough to list one word from each of
 * their orbits, and to see that they take the words held to words held.
 */
final class WordProof {
  /** The estimated seconds of {@link #run}. */
  final double cost;

  final WordSampler side;
  private final WordsByWeight held;
  private final Limit budget;
  private final Context limited;
  private long included;
  private final int heaviest;
  private final AllLightWords listing;

  /** The maps that the listing relies on, as they act on the sampler's side. */
  private final List<Isometry> maps = new ArrayList<>();

  private final int[] support;
  private final int[] entries;

  /** The sampler must have a complete weight with words. */
  WordProof(FoundMaps found, WordSampler side, Limit budget, Context limited) {
    this.side = side;
    this.held = side.held;
    this.budget = budget;
    this.limited = limited;
    List<WordClass> classes = side.completeWords();
    heaviest = classes.get(classes.size() - 1).weight;
    support = new int[heaviest];
    entries = new int[heaviest];
    double pass = 0;
    for (WordClass words : classes) {
      pass += words.count * WordClass.meetingSeconds(side.code.field.q, words.weight);
    }
    int n = side.code.n;
    Context context = found.basis.context;
    Orbits orbits = new Orbits(n);
    for (Isometry map : found.maps()) {
      int before = orbits.count();
      for (int j = 0; j < n; j++) {
        orbits.join(j, Arrays.binarySearch(side.positions, map.target(side.positions[j])));
      }
      if (orbits.count() < before) {
        maps.add(side.isDual ? map.dual() : map);
      }
    }

    AllLightWords best = new AllLightWords(side.code, orbits, heaviest, budget.left(), context);
    double closing = maps.size() * pass;
    if (best.seconds() < closing) {
      AllLightWords plain = new AllLightWords(side.code, new Orbits(n), heaviest, closing, context);
      if (plain.seconds() < best.seconds() + closing) {
        best = plain;
        maps.clear();
      }
    }
    listing = best;
    cost = best.seconds() + (1 + maps.size()) * pass;
  }

  /** Says whether the words are now proved to be all. */
  boolean run() {
    if (cost > budget.left()) {
      return false;
    }
    limited.spend(listing.seconds());
    if (!listing.list(this::includeListed)) {
      return false;
    }
    for (WordClass words : words()) {
      // The class may grow on the way, and its new words have their images taken too.
      for (int word = 0; word < words.count; word++) {
        for (Isometry map : maps) {
          if (!includeImage(words, word, map)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The words of each weight that the proof covers. */
  List<WordClass> words() {
    List<WordClass> classes = side.completeWords();
    classes.removeIf(words -> words.weight > heaviest);
    return classes;
  }

  private boolean includeListed(int[] word) {
    int weight = 0;
    for (int j = 0; j < word.length; j++) {
      if (word[j] != 0) {
        support[weight] = side.positions[j];
        entries[weight++] = word[j];
      }
    }
    limited.spend(Step.LOOKUP.seconds(2 * word.length));
    return include(weight);
  }

  private boolean includeImage(WordClass words, int word, Isometry map) {
    for (int i = 0, entry = word * words.weight; i < words.weight; i++, entry++) {
      int position = words.positions[entry];
      support[i] = map.target(position);
      entries[i] = words.values == null ? 1 : map.entry(position, words.values[entry]);
    }
    return include(words.weight);
  }

  private boolean include(int weight) {
    if (++included % 64 == 0) {
      limited.spend(held.takeWork());
    }
    return held.include(support, entries, weight) && held.limit >= heaviest;
  }
}
