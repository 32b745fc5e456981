package org.covrad.core.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(100);

  @Test
  void aSecondComputationWaitsForTheFirst() throws Exception {
    MemoryBudget.Lease first = budget.reserve(70, Context.of(1));
    FutureTask<MemoryBudget.Lease> second =
        new FutureTask<>(() -> budget.reserve(60, Context.of(1)));
    Thread thread = new Thread(second);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(1);
    }
    assertFalse(second.isDone());
    first.close();
    second.get(1, TimeUnit.MINUTES);
    assertEquals(60, budget.inUse());
  }

  @Test
  void nobodyWaitsForAnOpenTable() {
    MemoryBudget.Lease table = budget.reserve(90, Context.of(1));
    table.pin(50);
    assertEquals(
        50,
        assertThrows(Limits.Exceeded.class, () -> budget.reserve(51, Context.of(1)))
            .availableBytes);
    table.close();
    assertEquals(100, budget.obtainable());
  }

  @Test
  void waitingEndsWhenCancelled() {
    budget.reserve(70, Context.of(1));
    Context stopped = Context.of(1);
    stopped.stop();
    assertThrows(CancellationException.class, () -> budget.reserve(60, stopped));
  }
}
