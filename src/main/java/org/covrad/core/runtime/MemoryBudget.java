package org.covrad.core.runtime;

/**
 * The heap that tables may take, shared by all computations in the JVM. A computation reserves all
 * that it needs at once and never while it holds a lease, so waiting cannot deadlock.
 */
public final class MemoryBudget {
  /** The heap that can be used: a JVM that we did not start may claim more than it is allowed. */
  private static final long HEAP = allowedHeap();

  /** The heap less a margin for matrices, results and the collector's rounding. */
  public static final MemoryBudget SHARED = new MemoryBudget(afterMargin(HEAP));

  private final long capacity;
  private long leased;
  private long pinned;

  MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  private static long allowedHeap() {
    long heap = Runtime.getRuntime().maxMemory();
    long limit = ControlGroups.memoryLimit().orElse(heap);
    return heap <= limit ? heap : (long) (ControlGroups.HEAP_SHARE * limit);
  }

  private static long afterMargin(long heap) {
    return heap - Math.min(heap / 2, heap / 16 + (128L << 20));
  }

  public long capacity() {
    return capacity;
  }

  /** The bytes that a computation can get by waiting: all but those of open coset tables. */
  public synchronized long obtainable() {
    return capacity - pinned;
  }

  /** The bytes that running computations and open coset tables hold. */
  public synchronized long inUse() {
    return leased;
  }

  synchronized Lease reserve(long bytes, Context context) {
    while (bytes > capacity - leased) {
      Limits.requireMemory("the computation", (double) bytes, capacity - pinned);
      context.checkCancelled();
      try {
        wait(50);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    makeRoom(bytes);
    leased += bytes;
    return new Lease(bytes);
  }

  /** A JVM that does not know its limit would sooner grow past it than collect finished tables. */
  private static void makeRoom(long bytes) {
    Runtime jvm = Runtime.getRuntime();
    if (HEAP < jvm.maxMemory() && jvm.totalMemory() - jvm.freeMemory() + bytes > HEAP) {
      System.gc();
    }
  }

  /** Reserved bytes; closing gives them back. */
  public final class Lease implements AutoCloseable {
    private long bytes;
    private boolean kept;

    private Lease(long bytes) {
      this.bytes = bytes;
    }

    /** Shrinks the lease to what outlives its computation. Nobody waits for those bytes. */
    public void pin(long remaining) {
      synchronized (MemoryBudget.this) {
        long keep = Math.min(remaining, bytes);
        close();
        bytes = keep;
        kept = true;
        leased += keep;
        pinned += keep;
      }
    }

    @Override
    public void close() {
      synchronized (MemoryBudget.this) {
        leased -= bytes;
        pinned -= kept ? bytes : 0;
        bytes = 0;
        MemoryBudget.this.notifyAll();
      }
    }
  }
}
