package org.covrad.core.algebra;

/** A map that can be followed by another of its kind. */
public interface GroupElement<T extends GroupElement<T>> {
  /** This map, and then the other. */
  T then(T next);

  /** The map of this kind and size that changes nothing. */
  T identity();

  /** The map applied a number of times that is not negative. */
  static <T extends GroupElement<T>> T power(T map, long exponent) {
    T result = exponent == 0 ? map.identity() : map;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = result.then(result);
      result = (exponent & bit) == 0 ? result : result.then(map);
    }
    return result;
  }
}
