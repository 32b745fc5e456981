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

  static void start(Reader input, long owner, Jobs jobs) {
    new Thread("covrad-input") {
      @Override
      public void run() {
        try {
          input.transferTo(Writer.nullWriter());
        } catch (IOException e) {
          System.err.println("The engine's input broke: " + e.getMessage());
        }
        Runtime.getRuntime().halt(0);
      }
    }.start();
    new Thread("covrad-caretaker") {
      @Override
      public void run() {
        watch(owner, jobs);
      }
    }.start();
  }

  /**
   * The end of the input is not enough to go by: a child that the owner forks in native code keeps
   * the pipe open. An owner that was never visible, as from a sandbox, cannot be watched.
   */
  private static void watch(long owner, Jobs jobs) {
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

  private static void shrinkHeap() {
    if (ModuleLayer.boot().findModule("jdk.management").isPresent()) {
      HotSpot.collectTightly();
    } else {
      System.gc();
    }
  }

  /** A class of its own, so that a runtime without the management module never loads it. */
  private static final class HotSpot {
    /**
     * A collection normally leaves twice the live data as spare heap: gigabytes, by a coset table.
     */
    static void collectTightly() {
      HotSpotDiagnosticMXBean flags =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      String least;
      String most;
      try {
        least = flags.getVMOption("MinHeapFreeRatio").getValue();
        most = flags.getVMOption("MaxHeapFreeRatio").getValue();
        flags.setVMOption("MinHeapFreeRatio", "0");
        flags.setVMOption("MaxHeapFreeRatio", "10");
      } catch (RuntimeException anotherJvm) {
        System.gc();
        return;
      }
      System.gc();
      flags.setVMOption("MaxHeapFreeRatio", most);
      flags.setVMOption("MinHeapFreeRatio", least);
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
