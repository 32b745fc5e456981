package org.covrad.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.RandomProducts;
import org.covrad.group.action.OrbitWalk;
import org.covrad.words.distance.Distance;

/**
 * Looks for light codewords in the small subcodes that subgroups fix. A code with a large group
 * often has a lightest word in one, although such words are far too rare for a search in the whole
 * code.
 */
public final class FixedSubcodes {
  /** A subgroup is enlarged until it has no more orbits than this. */
  private static final int MAX_ORBITS = 200;

  private static final int MAX_GENERATORS = 8;

  /** Setting up the search in one subcode, and the time that it then gets. */
  private static final double SUBCODE_SECONDS = 2e-3;

  private final SystematicCode code;
  private final GaloisField field;
  private final RandomProducts<Isometry> elements;
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each position, the fixed word that is nonzero there or -1, and that word's entry. */
  private final int[] orbits;

  private final int[] entries;
  private double spent;

  /** The maps are automorphisms of the code, and there must be one. */
  public FixedSubcodes(SystematicCode code, List<Isometry> maps) {
    this.code = code;
    this.field = code.field;
    this.elements = new RandomProducts<>(maps, random);
    this.orbits = new int[code.n];
    this.entries = new int[code.n];
  }

  /** One core's estimated seconds for the work so far. */
  public double spentSeconds() {
    return spent;
  }

  /**
   * A word of weight below {@code upper}, if a brief search finds one in one more subcode. Only its
   * first {@code length} positions count and are returned: the code may be another's extension.
   */
  public Optional<int[]> next(int length, int lower, int upper, Context context) {
    List<Isometry> generators = new ArrayList<>();
    int words;
    do {
      generators.add(smallPower(element()));
      words = findFixedWords(generators, context);
    } while (generators.size() < MAX_GENERATORS && (words > MAX_ORBITS || random.nextInt(3) == 0));
    if (words > MAX_ORBITS) {
      return Optional.empty();
    }
    SystematicCode subcode = subcode(words, context);
    if (subcode.k == 0) {
      return Optional.empty();
    }
    Distance search = Distance.minimum(subcode, List.of(), context);
    int spare = code.n - length;
    search.secondsToSettle(lower + spare + 1, SUBCODE_SECONDS, context);
    spent += SUBCODE_SECONDS + search.spentSeconds();
    if (search.upper() - spare >= upper) {
      return Optional.empty();
    }
    // An image of the word that uses the further position is lighter without it.
    int[] word = search.lightestWord();
    for (int i = 0; spare > 0 && word[length] == 0 && i < 8 * code.n / search.upper(); i++) {
      word = element().apply(word);
    }
    return Optional.of(Arrays.copyOf(word, length));
  }

  private Isometry element() {
    spent += 16 * Step.LOOKUP.seconds(2.0 * code.n);
    return elements.next();
  }

  /** A linear power of the element, which cuts one of its cycles into shorter ones at random. */
  private Isometry smallPower(Isometry element) {
    Isometry map = DistanceBounds.linearPower(element);
    int start = random.nextInt(code.n);
    int length = 1;
    for (int j = map.target(start); j != start; j = map.target(j)) {
      length++;
    }
    int order = length;
    int[] divisors = IntStream.range(1, order).filter(d -> order % d == 0).toArray();
    return divisors.length == 0 ? map : map.power(divisors[random.nextInt(divisors.length)]);
  }

  /**
   * Finds a basis of all the words that the maps fix: one on each orbit whose scalars allow it. It
   * writes {@link #orbits} and {@link #entries}, and returns the number of those words.
   */
  private int findFixedWords(List<Isometry> maps, Context context) {
    Arrays.fill(entries, 0);
    OrbitWalk walk = new OrbitWalk(code.n, maps.size(), (g, j) -> maps.get(g).target(j), context);
    int count = 0;
    for (int root = 0; root >= 0; root = walk.next(root)) {
      walk.orbit(root, OrbitWalk.UNHEARD);
      boolean fixed = true;
      entries[root] = 1;
      for (int i = 0; i < walk.size(); i++) {
        int j = walk.member(i);
        for (Isometry map : maps) {
          int entry = map.entry(j, entries[j]);
          fixed &= entries[map.target(j)] == 0 || entries[map.target(j)] == entry;
          entries[map.target(j)] = entry;
        }
      }
      for (int i = 0; i < walk.size(); i++) {
        orbits[walk.member(i)] = fixed ? count : -1;
      }
      count += fixed ? 1 : 0;
    }
    return count;
  }

  /** The codewords among the combinations of that many fixed words. */
  private SystematicCode subcode(int words, Context context) {
    char[][] folded = new char[code.r][words];
    for (int i = 0; i < code.r; i++) {
      context.checkCancelled();
      char[] check = code.checkRow(i);
      for (int j = 0; j < code.n; j++) {
        if (orbits[j] >= 0 && check[j] != 0) {
          int term = field.multiply(check[j], entries[j]);
          folded[i][orbits[j]] = (char) field.add(folded[i][orbits[j]], term);
        }
      }
    }
    char[][] basis =
        SystematicCode.of(field, code.r, words, (i, j) -> folded[i][j], true, context).checkRows();
    double eliminations =
        (double) code.r * words * words + (double) code.n * basis.length * basis.length;
    spent += Step.LOOKUP.seconds(2.0 * code.n * code.r) + Step.WORD.seconds(eliminations);
    IntBinaryOperator entry =
        (i, j) -> orbits[j] < 0 ? 0 : field.multiply(basis[i][orbits[j]], entries[j]);
    return SystematicCode.of(field, basis.length, code.n, entry, /* generates= */ true, context);
  }
}
