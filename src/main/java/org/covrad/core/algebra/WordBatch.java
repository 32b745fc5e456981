package org.covrad.core.algebra;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Limits;

/**
 * Words of one length, one after the other in a single array. An entry takes one byte, or over a
 * field of more than 256 elements two, the lower first. Threads may work on different words.
 */
public final class WordBatch {
  /** The most bytes that every JVM allows an array. */
  public static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  /** A product with this gathers the lowest bits of eight bytes in its top byte. */
  private static final long GATHER = 0x0102040810204080L;

  public final GaloisField field;
  public final int count;
  public final int length;
  public final int width;
  public final byte[] bytes;

  /** Words that are all zero. */
  public WordBatch(GaloisField field, int count, int length) {
    this(field, count, length, allocate((long) count * length * width(field)));
  }

  /** The words that these bytes hold. They are neither copied nor checked. */
  public WordBatch(GaloisField field, int count, int length, byte[] bytes) {
    this.field = field;
    this.count = count;
    this.length = length;
    this.width = width(field);
    this.bytes = bytes;
  }

  /** The words that the function gives for 0 to {@code count - 1}. */
  public static WordBatch of(GaloisField field, int count, int length, IntFunction<int[]> words) {
    WordBatch batch = new WordBatch(field, count, length);
    for (int i = 0; i < count; i++) {
      batch.write(i, words.apply(i));
    }
    return batch;
  }

  /** The bytes of one entry. */
  public static int width(GaloisField field) {
    return field.q <= 256 ? 1 : 2;
  }

  private static byte[] allocate(long size) {
    Limits.requireMemory("the batch of words", (double) size, MAX_BYTES);
    return new byte[(int) size];
  }

  /** Entry j of word i. */
  public int get(int i, int j) {
    int at = i * length + j;
    return width == 1 ? bytes[at] & 0xff : (bytes[2 * at] & 0xff) | (bytes[2 * at + 1] & 0xff) << 8;
  }

  public void set(int i, int j, int entry) {
    int at = (i * length + j) * width;
    bytes[at] = (byte) entry;
    if (width == 2) {
      bytes[at + 1] = (byte) (entry >> 8);
    }
  }

  /** Adds an element to entry j of word i. */
  public void add(int i, int j, int element) {
    set(i, j, field.add(get(i, j), element));
  }

  /** Copies word i into the array, and returns that. */
  public int[] read(int i, int[] word) {
    for (int j = 0; j < length; j++) {
      word[j] = get(i, j);
    }
    return word;
  }

  public void write(int i, int[] word) {
    for (int j = 0; j < length; j++) {
      set(i, j, word[j]);
    }
  }

  /** A copy of word i. */
  public int[] word(int i) {
    return read(i, new int[length]);
  }

  public int[][] toArrays() {
    return IntStream.range(0, count).mapToObj(this::word).toArray(int[][]::new);
  }

  public char[][] toChars() {
    char[][] words = new char[count][];
    for (int i = 0; i < count; i++) {
      words[i] = chars(i);
    }
    return words;
  }

  public char[] chars(int i) {
    char[] word = new char[length];
    for (int j = 0; j < word.length; j++) {
      word[j] = (char) get(i, j);
    }
    return word;
  }

  /** Up to 64 entries of a binary word i, from position j on, as bits. The first is the lowest. */
  public long bits(int i, int j) {
    int size = Math.min(Long.SIZE, length - j);
    long bits = 0;
    for (int b = 0; b < size; b += Long.BYTES) {
      bits |= (((eightBytes(i * length + j + b) & ONES) * GATHER) >>> 56) << b;
    }
    return bits & -1L >>> -size;
  }

  /** Whether every entry is below q. */
  public boolean holdsElements() {
    int q = field.q;
    long seen = 0;
    if (q <= 128) {
      // A byte of q or more gets its top bit from the sum, or has it. Only the latter can carry.
      long bias = (128 - q) * ONES;
      long tail = eightBytes(bytes.length & -Long.BYTES);
      seen = (tail + bias) | tail;
      for (int i = 0; i < bytes.length / Long.BYTES; i++) {
        long eight = (long) LONGS.get(bytes, i * Long.BYTES);
        seen |= (eight + bias) | eight;
      }
      return (seen & ONES << 7) == 0;
    }
    for (int at = 0; at < count * length; at++) {
      seen |= q - 1 - get(0, at);
    }
    return seen >= 0;
  }

  /** The bytes from that offset on, the first lowest. Past the array's end they are zero. */
  public long eightBytes(int at) {
    if (at <= bytes.length - Long.BYTES) {
      return (long) LONGS.get(bytes, at);
    }
    long tail = 0;
    for (int b = bytes.length - 1; b >= at; b--) {
      tail = tail << Byte.SIZE | (bytes[b] & 0xff);
    }
    return tail;
  }
}
