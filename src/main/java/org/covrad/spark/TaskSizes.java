package org.covrad.spark;

/**
 * Cuts a job into rounds of tasks by what its slabs have cost so far. A slab may take microseconds
 * or an hour: a task must be long enough to pay for its start, yet short, as a kill loses all its
 * slabs.
 */
final class TaskSizes {
  private static final double TASK_SECONDS = 1;
  private static final int TASK_PER_SET_UP = 10;
  private static final int MAX_TASK_SLABS = 1 << 14;

  /** Cores idle at the end of a round for about one task, so rounds grow to this many a slot. */
  private static final int MAX_TASKS_PER_SLOT = 64;

  private static final int GROWTH = 4;

  /** Well below the 1 GiB of results at which Spark, by default, aborts a job. */
  private static final double ROUND_BYTES = 128 << 20;

  private int tasksPerSlot = 1;
  private long tasks;
  private long slabs;
  private double setUpSeconds;
  private double seconds;
  private double bytes;

  /** The number of tasks and of slabs in a round. */
  record Round(int tasks, int slabs) {}

  void observe(SlabTask.Result result, int resultBytes) {
    tasks++;
    slabs += result.tallies().size();
    setUpSeconds += result.setUpSeconds();
    seconds += result.seconds();
    bytes += resultBytes;
  }

  /** Sizes a round by the last one alone, so that a cold start is soon forgotten. */
  Round next(int slots, int coresPerTask) {
    if (slabs == 0) {
      return new Round(slots, slots * coresPerTask);
    }
    tasksPerSlot = Math.min(MAX_TASKS_PER_SLOT, GROWTH * tasksPerSlot);
    double length = Math.max(TASK_SECONDS, TASK_PER_SET_UP * setUpSeconds / tasks);
    double each = Math.min(MAX_TASK_SLABS, Math.max(1, Math.rint(length * slabs / seconds)));
    each = Math.ceil(each / coresPerTask) * coresPerTask;
    double total = Math.min(each * slots * tasksPerSlot, ROUND_BYTES * slabs / bytes);
    int waves = (int) Math.ceil(total / each / slots);
    tasks = slabs = 0;
    setUpSeconds = seconds = bytes = 0;
    return new Round(slots * waves, (int) Math.max(slots, total));
  }
}
