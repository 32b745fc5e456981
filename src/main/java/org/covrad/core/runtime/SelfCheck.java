package org.covrad.core.runtime;

/** The engine's checks of its own results. They are always on, unlike Java's assertions. */
public final class SelfCheck {
  private SelfCheck() {}

  /** Throws unless the claim holds; {@code fault} says what it would mean if it did not. */
  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(
          "internal error: " + fault + ". No result is given; please report this code");
    }
  }
}
