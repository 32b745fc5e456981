package org.covrad.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.covrad.Covrad;
import org.covrad.LinearCode;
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
  Report compute(LinearCode code) {
    return new Report().radius(code.coveringRadius(options));
  }

  @Override
  void accept(Item item) throws IOException {
    LinearCode code = item.record().code();
    if (!parameters.equals(code.toString())) {
      drain();
      parameters = code.toString();
      size = 1;
    }
    batch.add(item);
    long entries = (long) batch.size() * item.record().rows().length * code.length();
    // A time limit is for each code, so those are not batched.
    if (seconds != null || batch.size() >= size || entries >= BATCH_ENTRIES) {
      long start = System.nanoTime();
      drain();
      size = System.nanoTime() - start < PROMPT_NANOS ? Math.min(LARGEST_BATCH, 2 * size) : size;
    }
  }

  @Override
  void drain() throws IOException {
    List<Item> items = List.copyOf(batch);
    batch.clear();
    List<Integer> radii = new ArrayList<>();
    if (items.size() > 1) {
      try {
        console.progress.restart();
        Covrad.coveringRadii(items.size(), i -> items.get(i).record().code(), radii::add, options);
      } catch (TooLargeException | OutOfMemoryError refused) {
        // The rest are asked one by one, so each gets its own answer or error.
      }
    }
    for (int i = 0; i < items.size(); i++) {
      if (i < radii.size()) {
        print(items.get(i), new Report().radius(radii.get(i)));
      } else {
        super.accept(items.get(i));
      }
    }
    console.out.flush();
  }
}
