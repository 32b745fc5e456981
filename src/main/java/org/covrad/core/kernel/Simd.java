package org.covrad.core.kernel;

import org.covrad.core.runtime.Warmth;

/** Decides once whether this JVM has fast vectors, and for each piece of work whether they pay. */
public final class Simd {
  private static final int MIN_BITS = 128;

  /** The property by which a launcher says that the runtime has the module, for us to load. */
  public static final String LOAD = "covrad.loadVectors";

  public static final String MODULE = "jdk.incubator.vector";

  private static final boolean OFFERED =
      Boolean.getBoolean(LOAD) || ModuleLayer.boot().findModule(MODULE).isPresent();

  private Simd() {}

  /** Probing loads the Vector API, which a short run need not wait for. */
  private static final class Probe {
    static final String WHY_NONE = probe();
    static final boolean FMA = WHY_NONE.isEmpty() && Jit.current().hasFma();

    private static String probe() {
      if (!OFFERED || !load()) {
        return "the module " + MODULE + " is not loaded";
      }
      String objection = Jit.current().objection();
      if (objection.isEmpty() && Shapes.BITS < MIN_BITS) {
        return "the processor's vectors have only " + Shapes.BITS + " bits";
      }
      return objection;
    }

    /**
     * A JVM that starts with an incubator module says so on stderr, and no flag stops it. So the
     * command loads the module as the JDK loads those of agents, which the jar's manifest allows.
     */
    private static boolean load() {
      try {
        return ModuleLayer.boot().findModule(MODULE).isPresent()
            || Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE)
                != null;
      } catch (ReflectiveOperationException unavailable) {
        return false;
      }
    }
  }

  /**
   * Whether the JVM has the module, so that plans count on vectors. It is the same whatever has
   * run, and costs nothing.
   */
  public static boolean expected() {
    return OFFERED;
  }

  /** Whether the kernels that multiply floats may run. The others do not depend on it. */
  static boolean hasFma() {
    return Probe.FMA;
  }

  /** The width in use, and 0 on the scalar path. */
  public static int bits() {
    return Probe.WHY_NONE.isEmpty() ? Shapes.BITS : 0;
  }

  /** Why there are no vectors; empty if there are. */
  public static String whyNone() {
    return Probe.WHY_NONE;
  }

  /** Whether a transform or a count of weights takes vectors, if it lasts that long without. */
  public static boolean worthUsing(double scalarSeconds) {
    return Warmth.TRANSFORM.pays(scalarSeconds) && bits() > 0;
  }

  /** The same for a sweep, which has kernels of its own. */
  public static boolean worthSweeping(double scalarSeconds) {
    return Warmth.SWEEP.pays(scalarSeconds) && bits() > 0;
  }
}
