package org.covrad.cosets.cover;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;
import org.covrad.words.Lanes;

/**
 * The columns in a random basis of r of them, prepared for decoding many syndromes. It looks for a
 * light word with one column outside the basis, as Lee and Brickell do. At high rates it also takes
 * two more from a table, which cancel a window of the coordinates, as Stern does.
 */
final class DecodingBasis {
  /** The table has at most this many slots, and holds one sum in each. */
  private static final int SLOTS = 1 << 12;

  private final Lanes lanes;
  private final int units;

  /**
   * By long: the q - 1 multiples of each unit column, and then of each column outside the basis.
   */
  private final long[][] multiples;

  /** By long and slot: a sum of two such columns, or zero. The slot is a hash of the window. */
  private final long[][] pairs;

  private final int pairTerms;
  private final long windowMask;
  private final long hash;

  /** What the bases of a part are like, if they are for that radius. */
  record Shape(Part part, int radius, int window) implements Serializable {
    /** The better of no window, and the widest that the sums of two columns fill. */
    static Shape of(Part part, int radius) {
      double pairs = Math.min(SLOTS, SumBuckets.sums(part.q, part.k, 2));
      int window = Math.min(part.r - 1, Space.digitsWithin(part.q, (long) pairs));
      Shape plain = new Shape(part, radius, 0);
      Shape paired = new Shape(part, radius, window);
      // The table takes memory and time to fill, so it must gain much.
      return radius >= 3 && 3 * paired.tries() < plain.tries() ? paired : plain;
    }

    /** The bases that a hole takes on average, if the code is random. */
    double tries() {
      int free = part.r - window;
      int spare = radius - (window == 0 ? 1 : 3);
      double chance = SphereCovering.volume(part.q, free, spare) / Math.pow(part.q, free);
      // The bitmaps have had half of the hole's words, and three columns turn up thrice.
      return 1 + (window == 0 ? 2 : 6) / (chance * (part.q - 1) * part.k);
    }

    /** One core's seconds to try one. */
    double trySeconds() {
      double words = (part.q == 2 ? 1 : 4) * (part.r + (part.q - 1.0) * part.k);
      return Step.CALL.seconds(1) + Step.WORD.seconds(window == 0 ? words : 4 * words);
    }

    /** One core's seconds to make one. */
    double seconds() {
      double entries = (double) part.n() * part.r;
      return Step.LOOKUP.seconds(entries * (part.q == 2 ? 8 : part.r + part.q) + 2 * slots());
    }

    private int slots() {
      return window == 0 ? 1 : SLOTS;
    }

    double bytes() {
      double vectors = (part.q - 1.0) * part.n() + slots();
      return vectors * Lanes.longs(part.space.field, part.r) * Long.BYTES;
    }
  }

  /** The code is the part's, with the unit columns first. */
  DecodingBasis(
      Shape shape, Lanes lanes, SystematicCode code, SplittableRandom random, Context context) {
    Part part = shape.part;
    int scalars = part.q - 1;
    this.lanes = lanes;
    this.units = part.r * scalars;
    int[] order = new int[part.n()];
    for (int j = 0; j < order.length; j++) {
      int other = random.nextInt(j + 1);
      order[j] = order[other];
      order[other] = j;
    }
    Echelon echelon = new Echelon(lanes.field, false);
    char[] row = new char[order.length];
    boolean[] inBasis = new boolean[order.length];
    for (int i = 0; i < part.r; i++) {
      char[] check = code.checkRow(i);
      for (int j = 0; j < order.length; j++) {
        row[order[j]] = check[j];
      }
      echelon.add(row, context);
      inBasis[echelon.pivot(i)] = true;
    }
    this.multiples = new long[Lanes.longs(lanes.field, part.r)][order.length * scalars];
    for (int i = 0; i < part.r; i++) {
      putMultiples(echelon, order[i], i * scalars);
    }
    for (int j = 0, place = units; j < order.length; j++) {
      if (!inBasis[j]) {
        putMultiples(echelon, j, place);
        place += scalars;
      }
    }
    this.pairTerms = shape.window == 0 ? 0 : 2;
    this.pairs = new long[multiples.length][shape.slots()];
    this.windowMask = (1L << (shape.window * lanes.bits)) - 1;
    // In characteristic 2 the window itself is the slot.
    this.hash =
        lanes.field.p == 2 ? 1L << Long.numberOfLeadingZeros(SLOTS - 1) : 0x9e3779b97f4a7c15L;
    int left = 2 * (shape.slots() - 1);
    for (int a = units; a < multiples[0].length && left > 0; a++) {
      for (int b = units; b < a - (a - units) % scalars; b++, left--) {
        int slot = slot(lanes.add(multiples[0][a], multiples[0][b]));
        for (int i = 0; i < pairs.length; i++) {
          pairs[i][slot] = lanes.add(multiples[i][a], multiples[i][b]);
        }
      }
    }
  }

  private void putMultiples(Echelon echelon, int column, int place) {
    char[] coordinates = new char[echelon.rank()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = echelon.row(i)[column];
    }
    for (int i = 0; i < multiples.length; i++) {
      long packed = lanes.pack(coordinates, 1, i);
      for (int factor = 1; factor < lanes.field.q; factor++) {
        multiples[i][place + factor - 1] = lanes.multiply(factor, packed);
      }
    }
  }

  private int slot(long first) {
    return (int) (((first & windowMask) * hash) >>> Long.numberOfLeadingZeros(SLOTS - 1));
  }

  /**
   * Whether it finds a word within the radius in a coset. The syndrome is the sum of the multiples
   * of unit columns whose numbers are {@code terms[0..count)}; {@code image} is scratch space.
   *
   * <p>The word has one column, the table's, and a column of the basis for each coordinate in which
   * those fall short of the syndrome. If two of these are the same, it is only the lighter.
   */
  boolean decodes(int[] terms, int count, int radius, long[] image) {
    int weight = 0;
    for (int i = 0; i < image.length; i++) {
      long sum = 0;
      for (int term = 0; term < count; term++) {
        sum = lanes.add(sum, multiples[i][terms[term]]);
      }
      image[i] = sum;
      weight += Long.bitCount(lanes.nonzero(sum));
    }
    int spare = radius - 1 - pairTerms;
    return weight <= radius
        || (lanes.field.q == 2 ? reaches(image[0], spare) : reaches(image, spare));
  }

  /** A binary syndrome fits one long. */
  private boolean reaches(long image, int spare) {
    long[] columns = multiples[0];
    long[] table = pairs[0];
    int mask = (int) windowMask & table.length - 1;
    for (int j = units; j < columns.length; j++) {
      long rest = image ^ columns[j];
      if (Long.bitCount(rest ^ table[(int) rest & mask]) <= spare) {
        return true;
      }
    }
    return false;
  }

  private boolean reaches(long[] image, int spare) {
    for (int j = units; j < multiples[0].length; j++) {
      long rest = lanes.add(image[0], multiples[0][j]);
      int slot = slot(rest);
      int errors = Long.bitCount(lanes.nonzero(rest ^ pairs[0][slot]));
      for (int i = 1; errors <= spare && i < image.length; i++) {
        errors +=
            Long.bitCount(lanes.nonzero(lanes.add(image[i], multiples[i][j]) ^ pairs[i][slot]));
      }
      if (errors <= spare) {
        return true;
      }
    }
    return false;
  }
}
