package org.covrad.front.io.text;

/** The limits that {@code docs/formats.md} states. */
public final class InputLimits {
  public static final long FILE_BYTES = 4L << 30;
  public static final int LINE = 1 << 28;
  public static final int ENTRIES = 100_000_000;
  public static final int SIDE = 10_000_000;
  public static final int NESTING = 32;

  /** The characters of a title, an entry, or the source code on either side of a matrix. */
  public static final int STATEMENT = 1000;

  private InputLimits() {}

  public static void checkFile(long bytes) {
    if (bytes > FILE_BYTES) {
      throw new InputException("the file is larger than the limit of 4 GiB");
    }
  }

  public static void checkShape(long rows, long columns, Place place) {
    if (rows > SIDE || columns > SIDE || rows * columns > ENTRIES) {
      throw tooLarge("a matrix of " + rows + " x " + columns, place);
    }
  }

  public static InputException tooLarge(String what, Place place) {
    return place.error(
        what + " is past the limit of 100,000,000 entries, and 10,000,000 rows or columns");
  }

  public static void checkNesting(int depth, Line line, int index) {
    if (depth > NESTING) {
      throw line.at(index).error("brackets nest deeper than the limit of " + NESTING);
    }
  }
}
