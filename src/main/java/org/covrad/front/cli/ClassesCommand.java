package org.covrad.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.covrad.Equivalence;
import org.covrad.LinearCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Sorts the codes into equivalence classes.",
    description =
        "It prints each code's class. The classes count from 1, in the order of their first codes."
            + " Codes of one class are checked to be equivalent, and others are proved not to be.",
    footer = "  covrad classes examples/golay23.txt --code \"bch(23, 5)\"")
final class ClassesCommand extends Computations.Timed {
  @Mixin KindOption kind = new KindOption();

  private final List<Item> items = new ArrayList<>();

  @Override
  void process(Item item) {
    items.add(item);
  }

  @Override
  void finish() throws IOException {
    List<LinearCode> codes = items.stream().map(item -> item.record().code()).toList();
    List<List<Integer>> classes = Equivalence.classes(codes, kind.kind, options);
    int[] numbers = new int[codes.size()];
    for (int i = 0; i < classes.size(); i++) {
      for (int member : classes.get(i)) {
        numbers[member] = i + 1;
      }
    }
    for (int i = 0; i < numbers.length; i++) {
      String place = numbers[i] + " of " + classes.size();
      print(items.get(i), new Report().member("class", numbers[i]).line("class", place));
    }
  }
}
