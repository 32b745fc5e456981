package org.covrad.core.runtime;

import java.util.Locale;

/** Refuses work that cannot fit or would take years. Sizes are doubles, so they never overflow. */
public final class Limits {
  /** Work that is estimated to take longer than this, a year, is refused. */
  public static final double MAX_SECONDS = 365.25 * 24 * 3600;

  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

  private Limits() {}

  /** A refusal, made before anything is allocated. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final double neededBytes;
    public final long availableBytes;
    public final double seconds;

    /** {@code seconds} is NaN where the time was not estimated. */
    public Exceeded(String message, double neededBytes, long availableBytes, double seconds) {
      super(message);
      this.neededBytes = neededBytes;
      this.availableBytes = availableBytes;
      this.seconds = seconds;
    }

    /** A refusal whose time and memory are not known. */
    public Exceeded(String message, Context context) {
      this(message, Double.NaN, context.memory(), Double.NaN);
    }

    /** The same refusal, with these words before its message. */
    public Exceeded after(String words) {
      return new Exceeded(words + getMessage(), neededBytes, availableBytes, seconds);
    }
  }

  /** Throws unless {@code needed} bytes are available for {@code what}. */
  public static void requireMemory(String what, double needed, long available) {
    require(what, needed, available, Double.NaN);
  }

  /** Throws unless the heap can hold {@code what}: a result, which no cap on tables limits. */
  public static void requireHeap(String what, double needed) {
    long heap = MemoryBudget.SHARED.obtainable();
    if (needed > heap) {
      throw new Exceeded(
          what
              + " needs "
              + bytes(needed)
              + " of memory for the result itself; "
              + bytes((double) heap)
              + " is available in the engine's whole heap",
          needed,
          heap,
          Double.NaN);
    }
  }

  /** Throws unless {@code what}, which needs no large table, ends within a year. */
  public static void requireTime(String what, double seconds, long available) {
    require(what, 0, available, seconds);
  }

  /** Throws unless {@code what} fits the available bytes and ends within a year. */
  public static void require(String what, double needed, long available, double seconds) {
    if (!(needed > available || seconds > MAX_SECONDS)) {
      return;
    }
    String memory = bytes(needed) + " of memory; " + bytes((double) available) + " is available";
    if (seconds > MAX_SECONDS) {
      String message =
          (what + " needs " + duration(seconds) + ", and work of over a year is refused")
              + (needed > available ? ". It also needs " + memory : "");
      throw new Exceeded(message, needed, available, seconds);
    }
    String time = Double.isNaN(seconds) ? "" : ". It would take " + duration(seconds);
    throw new Exceeded(what + " needs " + memory + time, needed, available, seconds);
  }

  /** Throws if {@code what} ranges over more vectors than a long can number. */
  public static void requireIndexable(String what, double vectors, long available, double seconds) {
    if (vectors > 0x1p62) {
      throw new Exceeded(
          what + " ranges over more than 2^62 vectors, the limit, and needs " + duration(seconds),
          0,
          available,
          seconds);
    }
  }

  /** A size for people to read. */
  public static String bytes(double bytes) {
    if (Double.isInfinite(bytes)) {
      return "over 1e+308 bytes";
    }
    int unit = 0;
    double value = bytes;
    while (value >= 1024 && unit < UNITS.length - 1) {
      value /= 1024;
      unit++;
    }
    String format = unit == 0 ? "%.0f %s" : value < 1024 ? "%.1f %s" : "%.1e %s";
    return String.format(Locale.ROOT, format, value, UNITS[unit]);
  }

  /** An estimated time for people to read. */
  public static String duration(double seconds) {
    if (Double.isInfinite(seconds)) {
      return "over 1e+300 years";
    }
    double[] lengths = {MAX_SECONDS, 86400, 3600, 60, 1, 1e-3};
    String[] names = {"years", "days", "hours", "minutes", "s", "ms"};
    int unit = 0;
    while (unit < lengths.length - 1 && seconds < 2 * lengths[unit]) {
      unit++;
    }
    double value = seconds / lengths[unit];
    String format = value < 10 ? "about %.1f %s" : value < 1e6 ? "about %.0f %s" : "about %.0e %s";
    return String.format(Locale.ROOT, format, value, names[unit]);
  }
}
