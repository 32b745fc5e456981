package org.covrad.cosets;

import java.util.function.Function;
import java.util.function.LongFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;

/** Work on a table that fits in memory. A checkpoint records it as a job of one slab. */
public final class WholeTable implements SlabJob {
  private static final long serialVersionUID = 1;

  private final long bytes;

  /** Such a job never leaves this JVM. */
  private final transient Function<Context, Tally> work;

  private WholeTable(long bytes, Function<Context, Tally> work) {
    this.bytes = bytes;
    this.work = work;
  }

  /** The tally that the checkpoint holds, or else that of the work, which must have a witness. */
  public static Tally recorded(
      Task task, double bytes, Function<Context, Tally> work, Context context) {
    return task.slabs().run(section(task), new WholeTable((long) bytes, work), context);
  }

  /** The plan, with nothing left to do if the checkpoint holds the tally. */
  public static Estimate resumed(Task task, Estimate plan) {
    return task.slabs().savedLayout(section(task)).isPresent() ? plan.resuming(0.999) : plan;
  }

  private static String section(Task task) {
    return task.name() + " whole";
  }

  @Override
  public String layout() {
    return TopDigits.layout("whole", 0);
  }

  @Override
  public long count() {
    return 1;
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public boolean threaded() {
    return true;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    return slab -> work.apply(context);
  }
}
