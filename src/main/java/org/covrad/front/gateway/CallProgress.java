package org.covrad.front.gateway;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * How far a call has come. It is apart from the call, as a coset table keeps its options and must
 * not keep the request.
 */
final class CallProgress implements DoubleConsumer {
  /** The seconds in which a byte of a big integer reaches the client. */
  private static final double BYTE_SECONDS = 3e-9;

  private final long start = System.nanoTime();
  private volatile double crossingSeconds;
  private volatile double fraction;
  private volatile Supplier<String> proved = () -> "";

  /** Leaves room on the bar for the crossing of about that many bytes of result. */
  void expect(double bytes) {
    crossingSeconds = BYTE_SECONDS * bytes;
  }

  @Override
  public void accept(double done) {
    double seconds = (System.nanoTime() - start) / 1e9;
    fraction = done * seconds / (seconds + done * crossingSeconds);
  }

  void watch(Supplier<String> source) {
    proved = source;
  }

  /** The fraction of the call that is done, once that fraction of its result has crossed. */
  double fraction(double crossed) {
    return fraction + (1 - fraction) * crossed;
  }

  /** What the computation has proved so far; most have nothing to say. */
  String proved() {
    return proved.get();
  }
}
