package org.covrad.core.slabs;

/** The lines, such as "seeded top=5", by which checkpoints remember how work was cut into slabs. */
public final class TopDigits {
  private TopDigits() {}

  /** The layout of slabs that fix that many top coordinates. */
  public static String layout(String kind, int top) {
    return kind + " top=" + top;
  }

  /** The top coordinates of a saved layout, which must be of that kind and leave one free. */
  public static int parse(String layout, String kind, int coordinates) {
    for (int top = 0; top < coordinates; top++) {
      if (layout.equals(layout(kind, top))) {
        return top;
      }
    }
    throw new IllegalArgumentException(
        "the checkpoint's slabs, '" + layout + "', do not fit this computation");
  }
}
