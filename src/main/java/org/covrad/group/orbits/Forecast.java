package org.covrad.group.orbits;

/**
 * The orbits of a list, and one core's seconds and the bytes to build it. No result rests on it.
 */
public record Forecast(double orbits, double seconds, double bytes) {

  Forecast plus(Forecast other) {
    return new Forecast(orbits + other.orbits, seconds + other.seconds, bytes + other.bytes);
  }

  Forecast times(double factor) {
    return new Forecast(factor * orbits, factor * seconds, factor * bytes);
  }

  /** The same cost, for another number of orbits. */
  Forecast withOrbits(double count) {
    return new Forecast(count, seconds, bytes);
  }
}
