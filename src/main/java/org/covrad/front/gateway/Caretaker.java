package org.covrad.front.gateway;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Ends the JVM when its owner is gone, and gives memory back to the system when it is idle. */
final class Caretaker {
  private static final long TICK_MILLIS = 500;

  /** Long enough that one computation after another reuses the heap's pages. */
  private static final int IDLE_TICKS = 4;

  private Caretaker() {}

  static void haltAtEndOf(Reader input) {
    try {
      input.transferTo(Writer.nullWriter());
    } catch (IOException e) {
      System.err.println("The engine's input broke: " + e.getMessage());
    }
    Runtime.getRuntime().halt(0);
  }

  /**
   * The end of the input is not enough to go by: a child that the owner forks in native code keeps
   * the pipe open. An owner that was never visible, as from a sandbox, cannot be watched.
   */
  static void watch(long owner, Jobs jobs) {
    boolean visible = descendsFrom(owner);
    long activity = 0;
    long idleTicks = IDLE_TICKS;
    while (true) {
      try {
        Thread.sleep(TICK_MILLIS);
        if (visible && !descendsFrom(owner)) {
          Runtime.getRuntime().halt(0);
        }
        long now = jobs.activity();
        idleTicks = now == activity ? idleTicks + 1 : 0;
        activity = now;
        if (idleTicks == IDLE_TICKS) {
          shrinkHeap();
        }
      } catch (InterruptedException | OutOfMemoryError passing) {
        idleTicks = 0;
      }
    }
  }

  /**
   * A collection normally leaves twice the live data as spare heap: gigabytes, by a coset table.
   */
  private static void shrinkHeap() {
    try {
      HotSpotDiagnosticMXBean flags =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      String least = flags.getVMOption("MinHeapFreeRatio").getValue();
      String most = flags.getVMOption("MaxHeapFreeRatio").getValue();
      flags.setVMOption("MinHeapFreeRatio", "0");
      flags.setVMOption("MaxHeapFreeRatio", "10");
      System.gc();
      flags.setVMOption("MaxHeapFreeRatio", most);
      flags.setVMOption("MinHeapFreeRatio", least);
    } catch (RuntimeException | NoClassDefFoundError anotherJvmOrNoSuchModule) {
      System.gc();
    }
  }

  /** Unlike asking whether the owner lives, this is false as soon as it is a zombie. */
  private static boolean descendsFrom(long owner) {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != owner) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
