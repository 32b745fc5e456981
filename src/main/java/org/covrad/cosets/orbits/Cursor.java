package org.covrad.cosets.orbits;

import org.covrad.core.algebra.Isometry;
import org.covrad.cosets.orbits.SyndromeAction.Move;

/** A syndrome on its way to the representative of its orbit. It belongs to one thread. */
final class Cursor {
  private final SyndromeAction action;
  private long[] syndrome;
  private long[] spare;

  /** The product of the moves so far, or null if that is not wanted. */
  private Isometry product;

  Cursor(SyndromeAction action) {
    this.action = action;
    this.syndrome = action.space.zero();
    this.spare = action.space.zero();
  }

  /** The syndrome as it stands; the caller must not keep it. */
  long[] syndrome() {
    return syndrome;
  }

  Cursor start(long[] from) {
    System.arraycopy(from, 0, syndrome, 0, from.length);
    product = null;
    return this;
  }

  /** Starts at a neighbour: the syndrome plus that multiple of the position's column. */
  Cursor start(long[] from, int position, int entry) {
    action.writeSyndrome(position, entry, syndrome);
    action.space.addMultiple(syndrome, 1, from);
    product = null;
    return this;
  }

  /** Starts at the image of a syndrome, and multiplies the map by all the moves that follow. */
  Cursor startProduct(long[] from, Isometry map) {
    action.matrix(map).apply(from, syndrome);
    product = map;
    return this;
  }

  Isometry product() {
    return product;
  }

  void apply(Move move) {
    long[] image = spare;
    move.matrix().apply(syndrome, image);
    spare = syndrome;
    syndrome = image;
    if (product != null) {
      product = product.then(move.isometry());
    }
  }
}
