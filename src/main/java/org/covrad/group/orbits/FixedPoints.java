package org.covrad.group.orbits;

import java.math.BigInteger;
import org.covrad.core.runtime.Step;

/** The orbits of a group that fixes every point. However many they are, they take no table. */
final class FixedPoints implements OrbitList {
  /** Making one is a few small objects. */
  static final Forecast COST = new Forecast(0, Step.CALL.seconds(15), 80);

  private final Section section;
  private final long[] origin;

  FixedPoints(Section section, long[] origin) {
    this.section = section;
    this.origin = origin;
  }

  @Override
  public Forecast forecast() {
    return COST.withOrbits(section.space().size());
  }

  @Override
  public long count() {
    return OrbitTree.requireCountable(section.space().size());
  }

  @Override
  public BigInteger size(long orbit) {
    return BigInteger.ONE;
  }

  @Override
  public long[] representative(long orbit) {
    return section.vector(origin, orbit);
  }

  @Override
  public long find(Cursor cursor) {
    return section.number(cursor.vector());
  }
}
