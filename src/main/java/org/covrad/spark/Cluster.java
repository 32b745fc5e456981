package org.covrad.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.covrad.Covrad;
import org.covrad.EngineInfo;
import org.covrad.core.runtime.Context;

/** The cores and the memory that a Spark application has for covrad. */
final class Cluster {
  /** Spark counts on this much of an executor's heap for itself. */
  private static final long SPARK_BYTES = 300L << 20;

  private final JavaSparkContext spark;
  private final SparkConf settings;

  /** What the executors report; null until it is first needed. */
  private volatile Share share;

  private record Share(int slotsPerExecutor, long memoryPerTask) {}

  /** It crosses as JSON, which another version of covrad can read far enough to be refused. */
  private record Report(String executor, EngineInfo engine) {}

  Cluster(JavaSparkContext spark) {
    this.spark = spark;
    this.settings = spark.getConf();
  }

  int coresPerTask() {
    return Math.max(1, (int) settings.getDouble("spark.task.cpus", 1));
  }

  /**
   * How many tasks run at once, when there are enough of them. Spark adds executors only for tasks
   * that wait, so both the plan and the rounds must count those that it has not started yet.
   */
  int slots() {
    int promised = Allocation.slots(settings::get, slotsEach(), coresPerTask());
    return Math.max(liveSlots(), spark.isLocal() ? 0 : promised);
  }

  private int liveSlots() {
    return executors() * slotsEach();
  }

  private int slotsEach() {
    return share == null ? slotsPerExecutor(1) : share.slotsPerExecutor;
  }

  /** It is fixed at the first call, so that a plan stays good while executors come and go. */
  long memoryPerTask(Context context) {
    if (share == null) {
      Collection<EngineInfo> engines = ask(context).values();
      String ours = Covrad.engineInfo().version();
      for (EngineInfo engine : engines) {
        if (!engine.version().equals(ours)) {
          throw new IllegalArgumentException(
              "the executors have covrad " + engine.version() + ", but the driver has " + ours);
        }
      }
      engines.stream().filter(e -> e.vectorBits() == 0).findAny().ifPresent(Cluster::warnScalar);
      EngineInfo smallest = Collections.min(engines, Comparator.comparingLong(EngineInfo::memory));
      int slots = slotsPerExecutor(smallest.threads());
      long heap = smallest.memory();
      share = new Share(slots, (heap - Math.min(heap / 2, SPARK_BYTES)) / slots);
    }
    return share.memoryPerTask;
  }

  private static void warnScalar(EngineInfo executor) {
    System.err.println(
        "covrad: note: executors are slower without vectors: "
            + executor.scalarReason()
            + ". See spark.executor.extraJavaOptions in docs/spark.md.");
  }

  void requireRunning() {
    if (spark.sc().isStopped()) {
      throw new CancellationException("the Spark application has stopped");
    }
  }

  /** Spark lists the driver among them. */
  private int executors() {
    requireRunning();
    return Math.max(1, spark.sc().statusTracker().getExecutorInfos().length - 1);
  }

  private int slotsPerExecutor(int processors) {
    int cores = processors;
    if (!spark.isLocal() && settings.contains("spark.executor.cores")) {
      cores = settings.getInt("spark.executor.cores", 1);
    } else if (!settings.contains("spark.default.parallelism")) {
      // Unless it is set, this is the number of all the executors' cores.
      cores = spark.defaultParallelism() / executors();
      // An executor's cores count a moment before it is listed. Local threads may outnumber cores.
      cores = spark.isLocal() ? cores : Math.min(cores, processors);
    }
    return Math.max(1, cores / coresPerTask());
  }

  /** The engine on each executor that takes a task, of one for each live slot, by Spark's name. */
  SortedMap<String, EngineInfo> ask(Context context) {
    SortedMap<String, EngineInfo> engines = new TreeMap<>();
    SparkJob.run(
        spark,
        "asking the executors",
        Collections.nCopies(liveSlots(), 0),
        new Question(),
        bytes -> {
          Report report = new Gson().fromJson(new String(bytes, UTF_8), Report.class);
          engines.put(report.executor, report.engine);
        },
        context);
    return engines;
  }

  private static final class Question implements Function<Integer, byte[]> {
    private static final long serialVersionUID = 1;

    @Override
    public byte[] call(Integer unused) {
      Report report = new Report(SparkEnv.get().executorId(), Covrad.engineInfo());
      return new Gson().toJson(report).getBytes(UTF_8);
    }
  }
}
