package org.covrad.spark;

import java.io.IOException;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.covrad.EngineInfo;
import org.covrad.Internal;
import org.covrad.front.gateway.Server;

/** What covrad.spark calls in PySpark's driver. Py4J reaches an instance under any class loader. */
@Internal
public final class PythonBridge {
  /** Starts a gateway that computes on the cluster and ends with it, and returns its port. */
  public int serve(JavaSparkContext spark, String token) throws IOException {
    Server server = Server.listen(token, CovradSpark.options(spark));
    Server.daemon("covrad-gateway", server);
    Server.daemon(
        "covrad-caretaker",
        () -> {
          while (!spark.sc().isStopped()) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
          }
          server.shutdown();
        });
    return server.getListeningPort();
  }

  /** See {@link CovradSpark#executors}. */
  public SortedMap<String, EngineInfo> executors(JavaSparkContext spark) {
    return CovradSpark.executors(spark);
  }
}
