package org.covrad.front.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.MemoryBudget;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void aRehearsalTakesNothingFromTheBudget() {
    long before = MemoryBudget.SHARED.inUse();
    Warmth.rehearse(
        () -> {
          try (MemoryBudget.Lease unused = Context.of(1).reserve(1 << 20)) {
            assertEquals(before, MemoryBudget.SHARED.inUse());
          }
        });
    try (MemoryBudget.Lease unused = Context.of(1).reserve(1 << 20)) {
      assertEquals(before + (1 << 20), MemoryBudget.SHARED.inUse());
    }
  }
}
