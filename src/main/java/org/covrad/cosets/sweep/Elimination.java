package org.covrad.cosets.sweep;

/** The span of binary vectors, less their lowest digits. Each vector has a label, added with it. */
final class Elimination {
  private final int ignored;
  private final long[] vectors = new long[Long.SIZE];
  private final long[] labels = new long[Long.SIZE];
  private int rank;

  /** What is left of a vector and its label when the span has been taken out. */
  record Rest(long vector, long label) {}

  Elimination(int ignored) {
    this.ignored = ignored;
  }

  int rank() {
    return rank;
  }

  Rest reduce(long vector, long label) {
    for (int i = 0; i < rank; i++) {
      long present = -(vector >>> (Long.SIZE - 1 - Long.numberOfLeadingZeros(vectors[i])) & 1);
      vector ^= present & vectors[i];
      label ^= present & labels[i];
    }
    return new Rest(vector, label);
  }

  /** Adds a vector, unless it lies in the span. */
  boolean add(long vector, long label) {
    Rest rest = reduce(vector, label);
    if (rest.vector >> ignored == 0) {
      return false;
    }
    vectors[rank] = rest.vector;
    labels[rank++] = rest.label;
    return true;
  }

  /** The sum of the labels of those that add up to a vector of the span. */
  long combination(long vector) {
    return reduce(vector, 0).label;
  }
}
