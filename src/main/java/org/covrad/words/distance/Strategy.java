package org.covrad.words.distance;

/** Which methods may run. Users get the quickest; tests hold each one to the truth by itself. */
enum Strategy {
  QUICKEST,
  LISTING,
  SOLVING,
  MATCHING;

  /** The way to go through a round on an information set. */
  Round.Way way(Shape shape, int terms, int limit, long memory) {
    Solving solving = Solving.of(shape, terms, limit);
    Listing listing = Listing.of(shape, terms, limit, false, memory);
    return switch (this) {
      case LISTING -> listing;
      case SOLVING -> solving;
      default -> listing.seconds() < solving.seconds() ? listing : solving;
    };
  }
}
