package org.covrad.front.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.covrad.LinearCode;
import org.covrad.front.io.CodeReader;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.io.InputException;
import org.covrad.front.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "A nearest codeword for each word, and its distance.",
    description =
        "Words are rows, in any format of a matrix. With neither --word nor --words they come from"
            + " standard input, unless the code's file poses a syndrome. A table of all cosets is"
            + " built only if it fits, and is quicker than a search for each word.",
    footer = {
      "  covrad decode examples/golay23.txt --word 11100000000000000000001",
      "  covrad decode -H -q 3 checks.txt --words received.txt --json"
    })
final class Decode extends Computations.Timed {
  @Option(
      names = "--word",
      order = 6,
      paramLabel = "WORD",
      description = "A word, such as 10110 or 1,0,12. May be repeated.")
  List<String> inline = new ArrayList<>();

  @Option(
      names = "--words",
      order = 7,
      paramLabel = "FILE",
      description = "A file of words, one a row.")
  String wordFile;

  private boolean inputTaken;

  @Override
  void process(Item item) throws IOException {
    int[][] words = words(item).toArray(int[][]::new);
    int[][] codewords = item.record().code().nearestCodeword(words, options);
    Report report = new Report();
    int[] distances = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      for (int j = 0; j < words[i].length; j++) {
        distances[i] += words[i][j] == codewords[i][j] ? 0 : 1;
      }
      String codeword = Report.spell(codewords[i]);
      report.line("word " + (i + 1), "distance " + distances[i] + " from " + codeword);
    }
    report.member("codewords", Arrays.stream(codewords).map(CodeWriter::list).toList());
    print(item, report.member("distances", Arrays.stream(distances).boxed().toList()));
  }

  private List<int[]> words(Item item) {
    LinearCode code = item.record().code();
    ReadOptions reading = ReadOptions.forWords(code.field());
    List<int[]> words = new ArrayList<>();
    for (String word : inline) {
      read("--word " + word, () -> CodeReader.of(word, reading), code, words);
    }
    if (wordFile == null && inline.isEmpty()) {
      item.record().word().ifPresent(words::add);
    }
    if (wordFile != null || words.isEmpty()) {
      String file = wordFile == null ? STANDARD_INPUT : wordFile;
      if (file.equals(STANDARD_INPUT) && (inputTaken || files.contains(file))) {
        throw new IllegalArgumentException(
            "standard input can be read only once: give the words with --word or --words");
      }
      inputTaken = true;
      read("the words of " + nameOf(file), () -> open(file, reading, console), code, words);
    }
    return words;
  }

  private static void read(
      String source, Supplier<CodeReader> opener, LinearCode code, List<int[]> words) {
    try (CodeReader reader = opener.get()) {
      while (reader.hasNext()) {
        for (int[] word : reader.next().rows()) {
          if (word.length != code.length()) {
            throw new IllegalArgumentException(
                source + ": a word has " + word.length + " entries, not " + code.length());
          }
          words.add(word);
        }
      }
    } catch (InputException fault) {
      throw new IllegalArgumentException(source + ": " + fault.getMessage(), fault);
    }
  }
}
