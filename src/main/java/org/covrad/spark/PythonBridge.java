package org.covrad.spark;

import java.util.SortedMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.covrad.EngineInfo;
import org.covrad.Internal;
import org.covrad.front.gateway.Service;

/** What covrad.spark calls in PySpark's driver. Py4J reaches an instance under any class loader. */
@Internal
public final class PythonBridge {
  /** The gateway's service, with the cluster as its runner. */
  public Service service(JavaSparkContext spark) {
    return new Service(CovradSpark.options(spark));
  }

  /** See {@link CovradSpark#executors}. */
  public SortedMap<String, EngineInfo> executors(JavaSparkContext spark) {
    return CovradSpark.executors(spark);
  }
}
