package org.covrad.spark;

import java.io.IOException;
import java.util.SortedMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.covrad.EngineInfo;
import org.covrad.Internal;
import org.covrad.front.gateway.Server;

/** What covrad.spark calls in PySpark's driver. Py4J reaches an instance under any class loader. */
@Internal
public final class PythonBridge {
  /** Starts a gateway that computes on the cluster and ends with it, and returns its port. */
  public int serve(JavaSparkContext spark, String token) throws IOException {
    Server server = Server.listen(token, CovradSpark.options(spark));
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onApplicationEnd(SparkListenerApplicationEnd end) {
                server.shutdown();
              }
            });
    Thread thread = new Thread(server, "covrad-gateway");
    thread.setDaemon(true);
    thread.start();
    return server.getListeningPort();
  }

  /** See {@link CovradSpark#executors}. */
  public SortedMap<String, EngineInfo> executors(JavaSparkContext spark) {
    return CovradSpark.executors(spark);
  }
}
