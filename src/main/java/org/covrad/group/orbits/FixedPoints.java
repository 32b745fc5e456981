package org.covrad.group.orbits;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Step;

/** The orbits of a group that fixes every point. However many they are, they take no table. */
@SuppressWarnings("ArrayRecordComponent") // Lists are never compared.
record FixedPoints(Section section, long[] origin) implements OrbitList {
  /** Making one is a few small objects. */
  static final Forecast COST = new Forecast(0, Step.CALL.seconds(15), 80);

  @Override
  public Forecast sample(SplittableRandom random, Limit limit, Context context) {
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
