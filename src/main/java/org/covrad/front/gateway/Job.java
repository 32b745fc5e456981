package org.covrad.front.gateway;

import org.covrad.core.runtime.Context;

/** The job that the calling thread runs. */
final class Job {
  private Job() {}

  static void checkCancelled() {
    Context.of(1).checkCancelled();
  }
}
