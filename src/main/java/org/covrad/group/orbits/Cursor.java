package org.covrad.group.orbits;

import org.covrad.core.algebra.Isometry;
import org.covrad.group.action.LinearMap;
import org.covrad.group.action.WideSpace;

/** A vector on its way to the representative of its orbit. It belongs to one thread. */
public final class Cursor {
  private long[] vector;
  private long[] spare;

  /** The product of the moves so far, or null if that is not wanted. */
  private Isometry product;

  /** An element of the group, with its matrix. */
  record Move(Isometry isometry, LinearMap matrix) {
    double bytes() {
      return (double) matrix.bytes() + (isometry.field.q == 2 ? 4 : 8) * isometry.length();
    }
  }

  public Cursor(WideSpace space) {
    this.vector = space.zero();
    this.spare = space.zero();
  }

  /** The vector as it stands; the caller must not keep it. */
  public long[] vector() {
    return vector;
  }

  public Cursor start(long[] from) {
    System.arraycopy(from, 0, vector, 0, from.length);
    product = null;
    return this;
  }

  /** Starts at the image of a vector, and multiplies the map by all the moves that follow. */
  Cursor startProduct(long[] from, Move move) {
    move.matrix.apply(from, vector);
    product = move.isometry;
    return this;
  }

  Isometry product() {
    return product;
  }

  void apply(Move move) {
    long[] image = spare;
    move.matrix.apply(vector, image);
    spare = vector;
    vector = image;
    if (product != null) {
      product = product.then(move.isometry);
    }
  }
}
