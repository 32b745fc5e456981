package org.covrad;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SphereCovering;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.covering.Cover;
import org.covrad.covering.CoveringSearch;

/**
 * A search for a short code with a given redundancy, and a covering radius of at most R. The length
 * that it finds is an upper bound on the least length, and no more. It is immutable: each {@code
 * with} method returns a copy.
 */
public final class CodeSearch {
  /** One core's counted seconds for finding the group of the code to improve on. */
  private static final double GROUP_SECONDS = 0.2;

  private final Field field;
  private final int redundancy;
  private final int radius;
  private double seconds = 60;
  private int length;
  private long seed;
  private Optional<LinearCode> start = Optional.empty();

  private CodeSearch(Field field, int redundancy, int radius) {
    this.field = Objects.requireNonNull(field, "field");
    this.redundancy = positive("redundancy", redundancy);
    this.radius = positive("radius", radius);
  }

  /** A search of a minute, with the seed 0, for an [n, n - redundancy] code. */
  public static CodeSearch of(Field field, int redundancy, int radius) {
    return new CodeSearch(field, redundancy, radius);
  }

  private static int positive(String name, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be 1 or more, not " + value);
    }
    return value;
  }

  private CodeSearch copy() {
    CodeSearch copy = new CodeSearch(field, redundancy, radius);
    copy.seconds = seconds;
    copy.length = length;
    copy.seed = seed;
    copy.start = start;
    return copy;
  }

  /** Searches for about that long at most. */
  public CodeSearch withSeconds(double seconds) {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException(
          "seconds must be a finite number, 0 or more, not " + seconds);
    }
    CodeSearch copy = copy();
    copy.seconds = seconds;
    return copy;
  }

  /**
   * Stops at a code of this length or less. That code depends on the seed, not on the threads.
   *
   * @throws IllegalArgumentException if the sphere-covering bound excludes that length
   */
  public CodeSearch withLength(int length) {
    if (positive("length", length) < redundancy
        || SphereCovering.radius(field.order(), length, redundancy) > radius) {
      throw new IllegalArgumentException(
          ("no code of length " + length + " over " + field + " has redundancy " + redundancy)
              + (" and covering radius " + radius + ": the sphere-covering bound excludes it"));
    }
    CodeSearch copy = copy();
    copy.length = length;
    return copy;
  }

  /** Seeds the random choices. */
  public CodeSearch withSeed(long seed) {
    CodeSearch copy = copy();
    copy.seed = seed;
    return copy;
  }

  /**
   * Improves on a code of this field, redundancy and radius, so that the result is never longer. Or
   * tries to lift one whose redundancy is smaller by a multiple of the radius.
   */
  public CodeSearch withStart(LinearCode code) {
    if (!code.field().equals(field)) {
      String own = code.field().order() == field.order() ? " with another modulus" : "";
      throw new IllegalArgumentException(
          "start is over " + code.field() + own + ", but the search is over " + field);
    }
    int checks = code.length() - code.dimension();
    if (checks < 1 || checks > redundancy || (redundancy - checks) % radius != 0) {
      throw new IllegalArgumentException(
          ("start has redundancy " + checks + ", but needs " + redundancy)
              + (", or less by a multiple of the radius " + radius));
    }
    CodeSearch copy = copy();
    copy.start = Optional.of(code);
    return copy;
  }

  /** Runs the search with no listener. */
  public LinearCode run(Options options) {
    return run(options, code -> {});
  }

  /**
   * The shortest code that was found. Its {@link LinearCode#givenAutomorphisms} generate the group
   * that it was found with. Of the options, the threads, the memory and the progress count.
   *
   * @param listener takes ever shorter codes, once their radius is checked, from one thread at a
   *     time. So the last one is at hand if the search is cancelled.
   * @throws IllegalArgumentException if the code to improve on has a larger radius
   * @throws TooLargeException if the exact check of a code would take over half of the time, or if
   *     the {@link #withLength length} is not reached in time. Its {@link TooLargeException#best}
   *     is then the shortest code.
   */
  public LinearCode run(Options options, Consumer<LinearCode> listener) {
    Context context = options.newContext();
    Options checking = Options.within(context);
    Space space = new Space(field.arithmetic);
    AtomicReference<LinearCode> best = new AtomicReference<>();
    Consumer<Cover> check =
        cover -> {
          best.set(checked(cover, checking));
          listener.accept(best.get());
        };
    try {
      new CoveringSearch(space, redundancy, radius, seconds, context, check)
          .run(start.map(code -> cover(code, space, checking)).stream().toList(), length, seed);
    } catch (Limits.Exceeded refusal) {
      throw new TooLargeException(refusal, null);
    }
    if (length > 0 && best.get().length() > length) {
      String message =
          ("length " + length + " was not reached in " + seconds + " s")
              + ("; the shortest code found has length " + best.get().length());
      throw new TooLargeException(new Limits.Exceeded(message, context), null).with(best.get());
    }
    return best.get();
  }

  private Cover cover(LinearCode code, Space space, Options options) {
    if (!code.covers(radius, options)) {
      throw new IllegalArgumentException(
          "start has covering radius " + code.coveringRadius(options) + ", more than " + radius);
    }
    Context context = options.newContext();
    List<Isometry> maps = code.cosets.structure.automorphisms(GROUP_SECONDS, context);
    return Cover.of(space, code.cosets.structure.code, maps);
  }

  /** The exact methods see the bare matrix, so nothing of the search enters their answer. */
  private LinearCode checked(Cover cover, Options options) {
    LinearCode code = LinearCode.fromParityCheck(field, cover.parityCheck());
    SelfCheck.require(
        code.length() - code.dimension() == redundancy && code.covers(radius, options),
        "the search gave a " + code + " that fails the exact check");
    return code.withAutomorphisms(Automorphism.publish(cover.automorphisms()));
  }
}
