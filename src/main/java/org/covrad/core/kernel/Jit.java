package org.covrad.core.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a JVM's compiler makes of the Vector API. An operation for which it has no instruction runs
 * as plain Java, up to a hundred times slower than a scalar kernel.
 *
 * @param flags HotSpot's flags by name; empty for one that is unknown, or locked at its default
 * @param mode the property {@code java.vm.info}
 * @param version Java's feature release
 */
record Jit(Function<String, Optional<String>> flags, String mode, int version) {
  /** A runtime that was cut down so far that it cannot show its flags is taken for a usual one. */
  static Jit current() {
    boolean readable = ModuleLayer.boot().findModule("jdk.management").isPresent();
    Map<String, String> usual = Map.of("UseCompiler", "true");
    return new Jit(
        readable ? HotSpot::flag : name -> Optional.ofNullable(usual.get(name)),
        System.getProperty("java.vm.info", ""),
        Runtime.version().feature());
  }

  /** Why vectors would be slower than scalar code; empty if they would not. */
  String objection() {
    if (!optimizes()) {
      return "this JVM runs without HotSpot's optimising compiler, so vectors would be slower";
    }
    if (is("UseJVMCICompiler", "true")) {
      return "Graal compiles too little of the Vector API; -XX:-UseJVMCICompiler avoids it";
    }
    if (is("EnableVectorSupport", "false")) {
      return "-XX:-EnableVectorSupport keeps this JVM from compiling vectors";
    }
    if (number("UseAVX", 2) < 2) {
      return "the processor lacks AVX2";
    }
    if (version == 17 && number("UseSVE", 0) > 0) {
      return "Java 17 compiles too little of the Vector API for SVE; -XX:UseSVE=0 avoids it";
    }
    return "";
  }

  /** Without the instruction, which VirtualBox hides, a fused multiply-add goes by BigDecimal. */
  boolean hasFma() {
    return !is("UseFMA", "false");
  }

  /** Other JVMs than HotSpot have no UseCompiler. Only the mode tells that C1 works alone. */
  private boolean optimizes() {
    return is("UseCompiler", "true")
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted")
        && (number("TieredStopAtLevel", 4) == 4 || is("TieredCompilation", "false"));
  }

  private boolean is(String flag, String value) {
    return flags.apply(flag).equals(Optional.of(value));
  }

  private int number(String flag, int unknown) {
    return flags.apply(flag).map(Integer::parseInt).orElse(unknown);
  }

  /** A class of its own, as it links only where the module jdk.management is present. */
  private static final class HotSpot {
    private static final Optional<HotSpotDiagnosticMXBean> BEAN = bean();

    private static Optional<HotSpotDiagnosticMXBean> bean() {
      try {
        return Optional.ofNullable(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class));
      } catch (IllegalArgumentException anotherJvm) {
        return Optional.empty();
      }
    }

    static Optional<String> flag(String name) {
      try {
        return BEAN.map(bean -> bean.getVMOption(name).getValue());
      } catch (IllegalArgumentException noSuchFlag) {
        return Optional.empty();
      }
    }
  }
}
