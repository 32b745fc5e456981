import static org.covrad.LinearCode.fromGenerator;

import java.util.Arrays;
import java.util.Scanner;
import java.util.function.Supplier;
import org.covrad.Codes;
import org.covrad.CosetTable;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;

/** The engine's own side of bench/sweep.py, which says what it reads and prints. */
public class Sweep {
  public static void main(String[] args) {
    Options options = Options.defaults().withSeconds(Double.parseDouble(args[0]));
    Scanner in = new Scanner(System.in);
    while (in.hasNextLine()) {
      String[] questions = in.nextLine().split(" ");
      Field field = Field.of(Integer.parseInt(in.nextLine()));
      int[][] rows = matrix(in.nextLine());
      int[][] words = matrix(in.nextLine());
      for (String question : questions) {
        System.out.println(time(() -> ask(question, () -> fromGenerator(field, rows), words, options)));
      }
    }
  }

  private static int[][] matrix(String line) {
    return Arrays.stream(line.split(";"))
        .map(row -> Arrays.stream(row.split(" ")).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }

  private static String time(Supplier<Object> work) {
    double best = Double.POSITIVE_INFINITY;
    Object answer = null;
    try {
      for (double spent = 0, calls = 0; calls < 2 || (spent < 0.03 && calls < 20); calls++) {
        long start = System.nanoTime();
        answer = work.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        best = Math.min(best, seconds);
        spent += seconds;
      }
    } catch (TooLargeException | IllegalArgumentException outOfReach) {
      return "inf -";
    }
    return best + " " + (answer instanceof Integer || answer instanceof Boolean ? answer : "-");
  }

  private static Object ask(String question, Supplier<LinearCode> maker, int[][] words, Options options) {
    LinearCode code = maker.get();
    return switch (question) {
      case "covering_radius" -> code.coveringRadius(options);
      case "covers" -> code.covers(2, options);
      case "generalized_covering_radius" -> code.generalizedCoveringRadius(2, options);
      case "coset_leader_distribution" -> code.cosetLeaderDistribution(options);
      case "deep_hole" -> code.deepHole(options);
      case "weight_distribution" -> code.weightDistribution(options);
      case "coset_weight_distribution" -> code.cosetWeightDistribution(words[0], options);
      case "minimum_distance" -> code.minimumDistance(options);
      case "minimum_weight_word" -> code.minimumWeightWord(options);
      case "distance" -> code.distance(words, options);
      case "nearest_codeword" -> code.nearestCodeword(words, options);
      case "is_perfect" -> code.isPerfect(options);
      case "is_quasi_perfect" -> code.isQuasiPerfect(options);
      case "intersection_array" -> code.intersectionArray(options);
      case "automorphisms" -> code.automorphisms(options);
      case "automorphism_group" -> code.automorphismGroup(options);
      case "coset_classes" -> code.cosetClasses(options);
      case "deep_hole_classes" -> code.deepHoleClasses(options);
      case "summary" -> code.summary(options);
      case "plan" -> code.plan(options);
      case "covering_radius_bounds" -> code.coveringRadiusBounds(0.02, options);
      case "characteristic_vector" -> code.characteristicVector(options);
      case "generator_matrix" -> code.generatorMatrix();
      case "coset_table" -> {
        try (CosetTable table = code.cosetTable(options)) {
          yield table.decode(words);
        }
      }
      case "bch" -> Codes.bch(2, 4095, 601);
      case "reed_muller" -> Codes.reedMuller(2, 4, 12);
      case "reed_solomon" -> Codes.reedSolomon(1024, 1023, 500);
      default -> throw new AssertionError(question);
    };
  }
}
