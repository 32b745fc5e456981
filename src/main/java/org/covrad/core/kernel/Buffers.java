package org.covrad.core.kernel;

import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import org.covrad.core.runtime.Step;

/**
 * Arrays for the kernels, padded so that vectors fall on cache lines.
 *
 * <p>G1 starts an array of half a region or more at the start of a region, so its data begins 16
 * bytes into a cache line. Under another collector the padding is merely unused.
 */
public final class Buffers {
  /** The bytes of the widest vector. Rows are padded to it. */
  public static final int LINE = 64;

  /** The index where the data of a byte buffer starts. */
  public static final int BYTE_START = 48;

  /** The index where the data of an int buffer starts. */
  public static final int INT_START = 12;

  /** The index where the data of a long buffer starts. */
  public static final int LONG_START = 6;

  /** Scratch space up to this many bytes a thread is not counted against the memory budget. */
  private static final long FREE_SCRATCH = 4 << 20;

  /** The heap has about this many bytes that it has touched, without any table. */
  private static final long TOUCHED = 32 << 20;

  private static final int HALF_REGION = 1 << 19;
  private static final int WORTH_ALIGNING = 1 << 14;

  private static final int MAX_RECYCLED = 512;
  private static final Deque<WeakReference<Object>> RECYCLED = new ArrayDeque<>();

  private Buffers() {}

  /** Room for that many bytes from {@link #BYTE_START}, and for vectors to run past their end. */
  public static byte[] bytes(int count) {
    return new byte[byteLength(count)];
  }

  /** Room for that many ints from {@link #INT_START}, and for a vector to run past their end. */
  public static int[] ints(int count) {
    return new int[intLength(count)];
  }

  /** Room for that many longs from {@link #LONG_START}. */
  public static long[] longs(int count) {
    return new long[LONG_START + aligned(Long.BYTES * count) / Long.BYTES];
  }

  /** As {@link #bytes}, but with any contents. */
  public static byte[] usedBytes(int count) {
    return reuse(byte[].class, byteLength(count)).orElseGet(() -> bytes(count));
  }

  /** As {@link #ints}, but with any contents. */
  public static int[] usedInts(int count) {
    return reuse(int[].class, intLength(count)).orElseGet(() -> ints(count));
  }

  /**
   * Offers an array that nothing refers to any more. Until the collector takes it, it saves the
   * next table the cost of fresh pages, which is that of several passes.
   */
  public static synchronized void recycle(Object array) {
    if (Array.getLength(array) >= HALF_REGION / 4) {
      RECYCLED.addFirst(new WeakReference<>(array));
      if (RECYCLED.size() > MAX_RECYCLED) {
        RECYCLED.removeLast();
      }
    }
  }

  private static synchronized <T> Optional<T> reuse(Class<T> type, int length) {
    for (Iterator<WeakReference<Object>> offers = RECYCLED.iterator();
        length >= HALF_REGION / 4 && offers.hasNext(); ) {
      Object array = offers.next().get();
      if (array == null) {
        offers.remove();
      } else if (type.isInstance(array) && Array.getLength(array) == length) {
        offers.remove();
        return Optional.of(type.cast(array));
      }
    }
    return Optional.empty();
  }

  /** One core's seconds for the pages of a table of that size. */
  public static double freshSeconds(double bytes) {
    return Step.FRESH_BYTE.seconds(Math.max(0, bytes - TOUCHED));
  }

  private static int byteLength(int count) {
    return BYTE_START + aligned(count) + 2 * LINE;
  }

  private static int intLength(int count) {
    return INT_START + (count < HALF_REGION ? aligned(4 * count) / 4 : count) + LINE / 4;
  }

  private static int aligned(int bytes) {
    return bytes < WORTH_ALIGNING ? bytes : Math.max(bytes, HALF_REGION);
  }

  /** What one thread's scratch space of that size counts against the memory budget. */
  public static double charge(double scratchBytes) {
    return Math.max(0, scratchBytes - FREE_SCRATCH);
  }

  /** The least multiple of {@code unit} that is at least {@code count}. */
  public static int roundUp(int count, int unit) {
    return (count + unit - 1) / unit * unit;
  }
}
