package org.covrad.front.io;

/** The limits that {@code docs/formats.md} states. */
final class InputLimits {
  static final long FILE_BYTES = 4L << 30;
  static final int LINE = 1 << 28;
  static final int ENTRIES = 100_000_000;
  static final int SIDE = 10_000_000;
  static final int NESTING = 32;

  /** The characters of a title or a formula that are matched against a phrase. */
  static final int PHRASE = 1000;

  private InputLimits() {}

  static void checkFile(long bytes) {
    Text.NOWHERE.check(bytes <= FILE_BYTES, "the file is larger than the limit of 4 GiB");
  }

  static void checkShape(long rows, long columns, Text place) {
    place.check(rows >= 0 && columns >= 0, "a size must not be negative");
    checkSize(rows <= SIDE && columns <= SIDE && rows * columns <= ENTRIES, place);
  }

  static void checkSize(boolean within, Text place) {
    place.check(within, "this is past the limit of 100,000,000 entries and 10,000,000 a side");
  }

  static void checkNesting(int depth, Text place) {
    place.check(depth <= NESTING, "brackets nest deeper than the limit of 32");
  }
}
