package org.covrad.front.io;

import java.util.Locale;

/** A line, and a character in it, both counted from 1. */
record Place(int line, int column) {
  /** The place of everything in a file that is not text. */
  static final Place NOWHERE = new Place(0, 0);

  InputException error(String message) {
    return new InputException(line == 0 ? message : this + ": " + message);
  }

  /** Throws an error of this place unless the input is sound. */
  void check(boolean sound, String message, Object... arguments) {
    if (!sound) {
      throw error(String.format(Locale.ROOT, message, arguments));
    }
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
