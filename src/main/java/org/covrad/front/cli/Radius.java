package org.covrad.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.covrad.Covrad;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import picocli.CommandLine.Command;

/**
 * A run of codes with the same parameters, as a search leaves, goes to the engine in batches, which
 * it shares out among threads or a cluster. Batches grow only while their results come promptly.
 */
@Command(
    description = "The covering radius.",
    footer = {
      "  covrad radius examples/golay23.txt",
      "  covrad radius -H -q 3 checks.txt --memory 8g --checkpoint checks.ckpt"
    })
final class Radius extends Computations.Resumable {
  private static final int LARGEST_BATCH = 4096;
  private static final long BATCH_ENTRIES = 1 << 22;
  private static final long PROMPT_NANOS = 5_000_000_000L;

  private final List<Item> batch = new ArrayList<>();
  private String parameters = "";
  private int size = 1;

  @Override
  Report compute(LinearCode code, Options options) {
    return new Report().radius(code.coveringRadius(options));
  }

  @Override
  void accept(Item item, Options options, Console console) throws IOException {
    LinearCode code = item.record().code();
    if (!parameters.equals(code.toString())) {
      drain(options, console);
      parameters = code.toString();
      size = 1;
    }
    batch.add(item);
    long entries = (long) batch.size() * item.record().rows().length * code.length();
    // A time limit is for each code, so those are not batched.
    if (seconds != null || batch.size() >= size || entries >= BATCH_ENTRIES) {
      long start = System.nanoTime();
      drain(options, console);
      size = System.nanoTime() - start < PROMPT_NANOS ? Math.min(LARGEST_BATCH, 2 * size) : size;
    }
  }

  @Override
  void drain(Options options, Console console) throws IOException {
    List<Item> items = List.copyOf(batch);
    batch.clear();
    int[] radii = items.size() > 1 ? together(items, options, console) : null;
    for (int i = 0; i < items.size(); i++) {
      if (radii == null) {
        super.accept(items.get(i), options, console);
      } else {
        print(items.get(i), new Report().radius(radii[i]), console);
      }
    }
    if (radii != null) {
      console.out.flush();
    }
  }

  /** The radii, or null if some code is refused: one by one, each then gets its own answer. */
  private static int[] together(List<Item> items, Options options, Console console) {
    try {
      console.progress.restart();
      return Covrad.coveringRadii(
          items.stream().map(item -> item.record().code()).toList(), options);
    } catch (TooLargeException | OutOfMemoryError refused) {
      return null;
    }
  }
}
