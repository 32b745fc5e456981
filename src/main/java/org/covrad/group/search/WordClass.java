package org.covrad.group.search;

import java.util.Arrays;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Step;

/** The words of one weight that have been met, one of each set of multiples. */
final class WordClass {
  /** A word met fewer times than this is rare. */
  private static final int OFTEN = 5;

  /** The bits of a table entry below the word's number. */
  private static final int STEP_BITS = 36;

  final int weight;

  /** Word i has entries {@code i * weight} onwards, in no order. Over GF(2) values are omitted. */
  char[] positions;

  char[] values;
  int count;

  /** How often words were met, at most once each in a step; and how many were met just once. */
  long meetings;

  int singles;
  int rare;

  /**
   * Open addressing: a word's hash, then its number above 8 times the step that last met it plus
   * its meetings.
   */
  private long[] table = new long[32];

  WordClass(GaloisField field, int weight) {
    this.weight = weight;
    positions = new char[4 * weight];
    values = field.q == 2 ? null : new char[4 * weight];
  }

  /** Scatters the bits, as SplitMix does. */
  static long mix(long value) {
    long x = (value ^ value >>> 31) * 0xbf58476d1ce4e5b9L;
    x = (x ^ x >>> 29) * 0x94d049bb133111ebL;
    return x ^ x >>> 32;
  }

  /** About the seconds to write a word out and look it up. */
  static double meetingSeconds(int q, int weight) {
    return Step.CALL.seconds(5) + Step.LOOKUP.seconds((q == 2 ? 2 : 8) * weight);
  }

  int value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** The entry of a word that lies at a position, or -1. */
  int find(int word, int position) {
    for (int entry = word * weight, end = entry + weight; entry < end; entry++) {
      if (positions[entry] == position) {
        return entry;
      }
    }
    return -1;
  }

  /** The number of the word with that hash, or -1. */
  int numberOf(long hash) {
    int slot = slot(table, hash | 1);
    return table[slot] == 0 ? -1 : (int) (table[slot + 1] >>> STEP_BITS);
  }

  /** Notes a word by its hash, and says whether it is new. The caller must then append it. */
  boolean meet(long hash, long step) {
    int slot = slot(table, hash | 1);
    if (table[slot] == 0) {
      table[slot] = hash | 1;
      table[slot + 1] = ((long) count << STEP_BITS) + 8 * step + 1;
      meetings++;
      singles++;
      rare++;
      return true;
    }
    long last = table[slot + 1] & ((1L << STEP_BITS) - 1);
    if (last >> 3 != step) {
      long before = last & 7;
      singles -= before == 1 ? 1 : 0;
      rare -= before == OFTEN - 1 ? 1 : 0;
      table[slot + 1] += 8 * step + Math.min(before + 1, OFTEN) - last;
      meetings++;
    }
    return false;
  }

  void append(int[] support, int[] entries) {
    if (count * weight == positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
      values = values == null ? null : Arrays.copyOf(values, positions.length);
    }
    for (int i = 0; i < weight; i++) {
      positions[count * weight + i] = (char) support[i];
      if (values != null) {
        values[count * weight + i] = (char) entries[i];
      }
    }
    if (4 * ++count > table.length) {
      long[] larger = new long[2 * table.length];
      for (int i = 0; i < table.length; i += 2) {
        if (table[i] != 0) {
          System.arraycopy(table, i, larger, slot(larger, table[i]), 2);
        }
      }
      table = larger;
    }
  }

  /** Whether that many of the n positions lie in the words, and each in equally many. */
  boolean coversEvenly(int length, int n) {
    long share = entries() / length;
    int[] degrees = new int[n];
    int covered = 0;
    for (int entry = 0; share * length == entries() && entry < entries(); entry++) {
      covered += ++degrees[positions[entry]] == share ? 1 : 0;
    }
    return covered == length;
  }

  long entries() {
    return (long) count * weight;
  }

  /** The most that a word takes, with the room that its arrays keep for growth. */
  int bytesPerWord() {
    return 64 + weight * (values == null ? 4 : 8);
  }

  private static int slot(long[] table, long key) {
    int slot = (int) key & (table.length - 2);
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 2) & (table.length - 2);
    }
    return slot;
  }
}
