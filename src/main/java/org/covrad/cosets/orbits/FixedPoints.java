package org.covrad.cosets.orbits;

import java.math.BigInteger;

/** The orbits of a group that fixes every point. However many they are, they take no table. */
final class FixedPoints implements OrbitList {
  private final Section section;
  private final long[] origin;

  FixedPoints(Section section, long[] origin) {
    this.section = section;
    this.origin = origin;
  }

  @Override
  public Forecast forecast() {
    return OrbitCosts.FIXED_POINTS.withOrbits(section.space().size());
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
    return section.syndrome(origin, orbit);
  }

  @Override
  public long find(Cursor cursor) {
    return section.number(cursor.syndrome());
  }
}
