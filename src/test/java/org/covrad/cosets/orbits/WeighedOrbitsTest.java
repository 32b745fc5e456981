package org.covrad.cosets.orbits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.covrad.Families;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.Slabs;
import org.covrad.group.Automorphisms;
import org.covrad.group.Group;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.OrbitPlan;
import org.junit.jupiter.api.Test;

class WeighedOrbitsTest {
  private final Context context = Context.of(1);

  /** Weighs the orbits of one code's group by the columns of another. */
  private WeighedOrbits weigh(SystematicCode grouped, SystematicCode weighed) {
    Group group = new Group(grouped.field, grouped.n, Automorphisms.byPosition(grouped, context));
    SyndromeAction columns = new SyndromeAction(weighed);
    return WeighedOrbits.plan(new SyndromeAction(grouped), group, Slabs.local(), 1 << 20, context)
        .ask(
            step -> group.order(),
            true,
            (orbits, rest) -> new WeighedOrbits(columns, orbits, Slabs.local(), "", rest),
            left -> {},
            context);
  }

  @Test
  void orbitsThatDoNotKeepTheWeightsAreAnInternalError() {
    int[][] checks = Families.bchChecks(2, 31, 11);
    SystematicCode code = Families.checkedBy(2, checks);
    assertEquals(7, weigh(code, code).radius());
    SystematicCode other =
        Families.checkedBy(2, Families.shuffle(2, checks, new SplittableRandom(1)));
    String message =
        assertThrows(IllegalStateException.class, () -> weigh(code, other)).getMessage();
    assertTrue(message.startsWith("internal error: neighbouring orbits"), message);
  }

  @Test
  void generatorsThatFallShortOfTheProvedOrderAreAnInternalError() {
    SystematicCode code = Families.checkedBy(2, Families.bchChecks(2, 31, 7));
    Group group = new Group(code.field, code.n, Automorphisms.byPosition(code, context));
    OrbitPlan plan =
        WeighedOrbits.plan(new SyndromeAction(code), group, Slabs.local(), 1 << 20, context);
    BigInteger twice = group.order().shiftLeft(1);
    assertThrows(
        IllegalStateException.class,
        () -> plan.ask(step -> twice, true, (orbits, rest) -> orbits, left -> {}, context));
  }
}
