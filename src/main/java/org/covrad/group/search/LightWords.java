package org.covrad.group.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Orbits;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.words.WordSink;
import org.covrad.words.distance.AllLightWords;

/**
 * The words met so far in some summands of a code or of its dual, by weight. Those up to the floor
 * count as all met. The limit falls when they outgrow their memory. Words arrive on the summands'
 * positions, and are kept on those of the whole code.
 */
final class LightWords extends WordSink {
  /** The memory for one side's words. No cap on tables changes it: that would change the result. */
  static final long MEMORY = Math.min(96L << 20, Runtime.getRuntime().maxMemory() / 8);

  /** The summands, and whether they are those of the dual of the basis's span. */
  final SystematicCode code;

  final boolean isDual;

  /** The length of the whole code. */
  final int n;

  /** The number of the sampler's present step. */
  long step;

  /** Whether words were dropped for want of memory. */
  boolean isFull;

  private final GaloisField field;
  private final int[] positions;
  private final WordClass[] byWeight;
  private final long[] hashes;
  private long room;
  private double work;

  /** The support and entries of the word in hand, and its entries by position to compare it. */
  private final int[] placed;

  private final int[] values;
  private final int[] dense;

  /** The summands have those positions, ascending, among n. */
  LightWords(SystematicCode summands, boolean isDual, int[] positions, int n, long bytes) {
    this.code = isDual ? summands.dual() : summands;
    this.isDual = isDual;
    this.field = code.field;
    this.positions = positions;
    this.n = n;
    room = bytes;
    limit = code.n;
    byWeight = new WordClass[n + 1];
    placed = new int[n];
    values = new int[n];
    dense = new int[n];
    hashes = new long[n];
    Arrays.setAll(hashes, j -> WordClass.mix(0x9e3779b97f4a7c15L * (j + 1)));
  }

  /** For the whole of a basis's span, or of its dual. */
  LightWords(Basis basis, boolean isDual, long bytes) {
    this(basis.code, isDual, IntStream.range(0, basis.n).toArray(), basis.n, bytes);
  }

  /** The words of a weight, or null if none is held. */
  WordClass words(int weight) {
    return byWeight[weight];
  }

  /** The words of each weight up to that one. */
  List<WordClass> upTo(int weight) {
    return Arrays.stream(byWeight, 0, weight + 1).filter(Objects::nonNull).toList();
  }

  /** The nonzero entries of the words up to the floor. */
  long completeEntries() {
    return upTo(floor).stream().mapToLong(WordClass::entries).sum();
  }

  /** The greatest weight of those words, or 0. */
  int heaviest() {
    return upTo(floor).stream().mapToInt(words -> words.weight).max().orElse(0);
  }

  /** Forgets the words above a weight. */
  void lower(int weight) {
    for (; limit > weight; limit--) {
      WordClass words = byWeight[limit];
      room += words == null ? 0 : (long) words.count * words.bytesPerWord();
      byWeight[limit] = null;
    }
  }

  /** The seconds of work since the last call. */
  double takeWork() {
    double taken = work;
    work = 0;
    return taken;
  }

  /** Tells words apart by their hashes alone, which is good enough for sampling. */
  @Override
  public void take(int[] support, int[] entries, int weight) {
    for (int i = 0; i < weight; i++) {
      placed[i] = positions[support[i]];
    }
    meet(entries, weight, false);
  }

  /** Makes sure of a word on the summands' positions, and returns the limit. */
  int include(int[] word) {
    int weight = 0;
    for (int j = 0; j < word.length; j++) {
      placed[weight] = positions[j];
      values[weight] = word[j];
      weight += -word[j] >>> 31;
    }
    work += Step.LOOKUP.seconds(2 * word.length);
    meet(values, weight, true);
    return limit;
  }

  private void includeImage(WordClass words, int word, Isometry map) {
    for (int i = 0, entry = word * words.weight; i < words.weight; i++, entry++) {
      placed[i] = map.target(words.positions[entry]);
      values[i] = field.q == 2 ? 1 : map.entry(words.positions[entry], words.value(entry));
    }
    meet(values, words.weight, true);
  }

  private void meet(int[] entries, int weight, boolean exactly) {
    if (weight == 0 || weight > limit) {
      return;
    }
    byWeight[weight] = byWeight[weight] == null ? new WordClass(field, weight) : byWeight[weight];
    WordClass words = byWeight[weight];
    work += WordClass.meetingSeconds(field.q, weight);
    long hash = hash(entries, weight);
    // A different word that has the same hash moves on to the next.
    while (exactly && differs(words, words.numberOf(hash), entries)) {
      hash += 2;
    }
    if (words.meet(hash, step)) {
      words.append(placed, entries);
      room -= words.bytesPerWord();
      while (room < 0) {
        isFull = true;
        lower(limit - 1);
      }
    }
  }

  /** Whether a word has that number, and is no multiple of the one in hand. */
  private boolean differs(WordClass words, int number, int[] entries) {
    if (number < 0) {
      return false;
    }
    for (int i = 0; i < words.weight; i++) {
      dense[placed[i]] = entries[i];
    }
    int first = number * words.weight;
    int ratio = field.divide(dense[words.positions[first]], words.value(first));
    boolean same = ratio != 0;
    for (int entry = first; entry < first + words.weight; entry++) {
      int value = field.q == 2 ? 1 : field.multiply(ratio, words.value(entry));
      same &= dense[words.positions[entry]] == value;
    }
    for (int i = 0; i < words.weight; i++) {
      dense[placed[i]] = 0;
    }
    return !same;
  }

  /** The same for all multiples of the word in hand. */
  private long hash(int[] entries, int weight) {
    long hash = 0;
    if (field.q == 2) {
      for (int i = 0; i < weight; i++) {
        hash += hashes[placed[i]];
      }
      return hash;
    }
    int first = 0;
    for (int i = 1; i < weight; i++) {
      first = placed[i] < placed[first] ? i : first;
    }
    int scale = field.inverse(entries[first]);
    for (int i = 0; i < weight; i++) {
      hash += WordClass.mix(hashes[placed[i]] + field.multiply(scale, entries[i]));
    }
    return hash;
  }

  /**
   * Adds every word up to that weight that is missing, and says whether time and memory sufficed
   * for the proof. Automorphisms of the basis's span shorten it: it is enough to list one word from
   * each of their orbits, and to include the images of all that are held.
   */
  boolean complete(int weight, List<Isometry> automorphisms, double seconds, Context context) {
    List<Isometry> maps = new ArrayList<>();
    Orbits orbits = new Orbits(code.n);
    for (Isometry map : automorphisms) {
      int before = orbits.count();
      for (int j = 0; j < code.n; j++) {
        orbits.join(j, Arrays.binarySearch(positions, map.target(positions[j])));
      }
      if (orbits.count() < before) {
        maps.add(isDual ? map.dual() : map);
      }
    }
    double closing = 0;
    for (WordClass words : upTo(weight)) {
      closing += maps.size() * words.count * WordClass.meetingSeconds(field.q, words.weight);
    }
    AllLightWords listing = new AllLightWords(code, orbits, weight, seconds, context);
    if (listing.seconds() < closing) {
      AllLightWords plain = new AllLightWords(code, new Orbits(code.n), weight, closing, context);
      if (plain.seconds() < listing.seconds() + closing) {
        listing = plain;
        maps.clear();
      }
    }
    if (listing.seconds() > seconds) {
      return false;
    }
    context.spend(listing.seconds());
    listing.list(word -> include(word) >= weight);
    for (WordClass words : upTo(weight)) {
      // The class may grow on the way, and its new words have their images taken too.
      for (int word = 0; word < words.count && limit >= weight; word++) {
        for (Isometry map : maps) {
          includeImage(words, word, map);
        }
        if (word % 64 == 0) {
          context.spend(takeWork());
        }
      }
    }
    return limit >= weight;
  }
}
