package org.covrad.code;

/** One core's seconds for the steps of this package, as measured. No result depends on them. */
final class StructureCosts {
  /** A shorter search for automorphisms would find nothing. */
  static final double LEAST_SEARCH_SECONDS = 0.005;

  /** One field operation by tables, or one position of a product of two maps. */
  static final double STEP_SECONDS = 4e-9;

  /** One entry of a row operation. */
  static final double ROW_ENTRY_SECONDS = 5e-10;

  /** Setting up the search for a light word in a small code, and the time that it then gets. */
  static final double SUBCODE_SECONDS = 2e-3;

  private StructureCosts() {}
}
