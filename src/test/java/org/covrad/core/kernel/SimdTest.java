package org.covrad.core.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SimdTest {
  /** The kernels that this JVM has; the test below makes sure that none is missing unnoticed. */
  static List<Boolean> paths() {
    return Simd.bits() > 0 ? List.of(false, true) : List.of(false);
  }

  @Test
  void theWidthIsTheOneThatTheBuildAskedFor() {
    String wanted = System.getProperty("covrad.test.vectors", "any");
    switch (wanted) {
      case "any" -> assertTrue(Simd.bits() >= 128, Simd.whyNone());
      case "none" -> assertEquals(0, Simd.bits());
      default -> assertEquals(Integer.parseInt(wanted), Simd.bits(), Simd.whyNone());
    }
    assertEquals(Simd.bits() > 0, Simd.whyNone().isEmpty());
  }
}
