package org.covrad.core.slabs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;

/** Runs the slab jobs of one computation, and adds up their tallies. */
public final class Slabs implements AutoCloseable {
  private final SlabRunner runner;
  private final Checkpoint checkpoint;

  /** What begins the names of the sections. */
  private final String prefix;

  private Slabs(SlabRunner runner, Checkpoint checkpoint, String prefix) {
    this.runner = runner;
    this.checkpoint = checkpoint;
    this.prefix = prefix;
  }

  /** Slabs on this JVM's threads, with no checkpoint. */
  public static Slabs local() {
    return new Slabs(LocalRunner.INSTANCE, Checkpoint.NONE, "");
  }

  /**
   * Slabs on {@code runner}.
   *
   * @param checkpoint the file that records finished slabs, if any; it is locked until the close
   * @param fingerprints identify the code, and then any extension of it whose file will also do
   * @throws IllegalArgumentException if the file is not this code's checkpoint, or is in use
   */
  public static Slabs open(
      SlabRunner runner, Optional<Path> checkpoint, Supplier<List<String>> fingerprints) {
    Optional<Checkpoint> opened = checkpoint.map(file -> Checkpoint.open(file, fingerprints.get()));
    return new Slabs(runner, opened.orElse(Checkpoint.NONE), "");
  }

  /** The slabs of the same matrix over GF(q), which have sections of their own in its file. */
  public Slabs over(int q) {
    return new Slabs(runner, checkpoint, checkpoint.isOfFirstCode() ? "over GF(" + q + ") " : "");
  }

  public SlabRunner runner() {
    return runner;
  }

  /** Whether finished slabs are recorded in a checkpoint. */
  public boolean recorded() {
    return checkpoint != Checkpoint.NONE;
  }

  /** Whether the work runs outside this JVM. */
  public boolean distributed() {
    return !(runner instanceof LocalRunner);
  }

  /**
   * The layout under which the checkpoint holds slabs of this section. A job that keeps it resumes;
   * one with another layout starts afresh, and both stay in the file.
   */
  public Optional<String> savedLayout(String section) {
    return savedLayouts(section).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** The fraction of its slabs that the checkpoint holds under that layout. */
  public double savedFraction(String section) {
    return savedLayouts(section).values().stream().reduce(0.0, Math::max);
  }

  /** Every layout of this section in the checkpoint, with the fraction that is done. */
  public Map<String, Double> savedLayouts(String section) {
    return recorded() ? checkpoint.layouts(prefix + section) : Map.of();
  }

  /** The tally of a section of one slab: the checkpoint's, or else that of work in this JVM. */
  public Tally once(String section, String layout, Supplier<Tally> work) {
    CheckpointSection slab = checkpoint.section(prefix + section, layout, 1);
    return slab.has(0) ? slab.sum() : checkpoint.record(slab, 0, work.get());
  }

  /** The sum of all the job's tallies. {@code section} names the job within the checkpoint. */
  public Tally run(String section, SlabJob job, Context context) {
    return run(section, job, tally -> false, context);
  }

  /** As above, but returns a partial sum as soon as one is {@code enough}. */
  public Tally run(String section, SlabJob job, Predicate<Tally> enough, Context context) {
    return run(section, job, enough, null, context);
  }

  /** What to do when a worker has given a slab up. */
  public interface Retry {
    /**
     * A job of the same layout for the slabs that are left, which are that fraction of all. If
     * there is none, the run ends and returns the unproved tally.
     */
    Optional<SlabJob> after(Tally unproved, double left);
  }

  /** As above, for a job whose workers may give a slab up. The finished slabs are kept. */
  public Tally run(
      String section, SlabJob first, Predicate<Tally> enough, Retry retry, Context context) {
    String layout = recorded() ? first.layout() : "";
    CheckpointSection slabs = checkpoint.section(prefix + section, layout, first.count());
    Context rest = context;
    for (SlabJob job = first; !isSettled(slabs, enough); ) {
      double mark = rest.mark();
      Optional<Tally> unproved = attempt(job, slabs, enough, rest);
      if (isSettled(slabs, enough)) {
        return slabs.sum();
      }
      SelfCheck.require(unproved.isPresent() && retry != null, "some slabs did not come back");
      Optional<SlabJob> next = retry.after(unproved.get(), 1 - slabs.fraction());
      if (next.isEmpty()) {
        return unproved.get();
      }
      job = next.get();
      rest = rest.restSince(mark);
    }
    context.advance(1);
    return slabs.sum();
  }

  private static boolean isSettled(CheckpointSection slabs, Predicate<Tally> enough) {
    return slabs.finished() == slabs.count || (slabs.finished() > 0 && enough.test(slabs.sum()));
  }

  /** Computes the missing slabs, until they are enough or one is given up, which it returns. */
  private Optional<Tally> attempt(
      SlabJob job, CheckpointSection slabs, Predicate<Tally> enough, Context context) {
    Context running = context.part(1);
    AtomicReference<Tally> unproved = new AtomicReference<>();
    try {
      runner.run(
          job,
          slabs::has,
          (tally, number) -> {
            if (!tally.isProved()) {
              unproved.set(tally);
              running.stop();
            } else if (enough.test(checkpoint.record(slabs, number, tally))) {
              running.stop();
            }
          },
          running);
    } catch (CancellationException e) {
      context.checkCancelled();
      if (unproved.get() == null && !isSettled(slabs, enough)) {
        throw e;
      }
    }
    return Optional.ofNullable(unproved.get());
  }

  @Override
  public void close() {
    checkpoint.close();
  }
}
