package org.covrad.front.io.text;

/** A line, and a character in it, both counted from 1. */
public record Place(int line, int column) {
  /** The place of everything in a file that is not text. */
  public static final Place NOWHERE = new Place(0, 0);

  public InputException error(String message) {
    return new InputException(line == 0 ? message : this + ": " + message);
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
