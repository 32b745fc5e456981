package org.covrad.front.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import org.covrad.core.runtime.Limits;

/** A bar on a terminal, once a computation has run for a second. In a pipe it is silent. */
final class ProgressLine implements DoubleConsumer {
  private static final int CELLS = 30;
  private static final double DELAY_SECONDS = 1;

  private final PrintWriter err;
  private final boolean enabled;
  private long started;
  private String shown = "";
  private String remark = "";

  ProgressLine(PrintWriter err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  synchronized void restart() {
    started = System.nanoTime();
  }

  /** Sets the text that follows the bar. */
  synchronized void remark(String text) {
    remark = text;
  }

  @Override
  public synchronized void accept(double fraction) {
    double seconds = (System.nanoTime() - started) / 1e9;
    if (enabled && seconds >= DELAY_SECONDS && fraction > 0) {
      int done = (int) (fraction * CELLS);
      double left = Math.max(2, seconds * (1 - fraction) / fraction);
      show(
          ("[" + "#".repeat(done) + ".".repeat(CELLS - done) + "] " + (int) (100 * fraction))
              + ("%, " + Limits.duration(left) + " left" + remark));
    }
  }

  synchronized void clear() {
    show("");
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
      err.print(line.isEmpty() ? "\r" : "");
      err.flush();
      shown = line;
    }
  }
}
