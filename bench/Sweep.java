import java.util.Arrays;
import org.covrad.Codes;
import org.covrad.CosetTable;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;

/** Java's side of bench/sweep.py, which loads it into the engine that it is compared with. */
public class Sweep {
  private Field field;
  private int[][] rows;
  private int[][] words;

  /** Rows are separated by semicolons. */
  public void take(int q, String generator, String received) {
    field = Field.of(q);
    rows = matrix(generator);
    words = matrix(received);
  }

  private static int[][] matrix(String line) {
    return Arrays.stream(line.split(";"))
        .map(row -> Arrays.stream(row.split(" ")).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }

  /** The seconds, and the answer if it is a number or a truth value. Null if out of reach. */
  public String time(String question, double limit) {
    Options options = Options.defaults().withSeconds(limit);
    try {
      long start = System.nanoTime();
      Object answer = question.contains("(") ? construct(question) : ask(question, options);
      double seconds = (System.nanoTime() - start) / 1e9;
      return seconds + " " + (answer instanceof Integer || answer instanceof Boolean ? answer : "-");
    } catch (TooLargeException | IllegalArgumentException outOfReach) {
      return null;
    }
  }

  private static LinearCode construct(String call) {
    String[] parts = call.split("[(), ]+");
    int[] a = Arrays.stream(parts).skip(1).mapToInt(Integer::parseInt).toArray();
    return switch (parts[0]) {
      case "bch" -> Codes.bch(a[2], a[0], a[1]);
      case "reed_muller" -> Codes.reedMuller(a[2], a[0], a[1]);
      case "reed_solomon" -> Codes.reedSolomon(a[2], a[0], a[1]);
      default -> throw new AssertionError(call);
    };
  }

  private Object ask(String question, Options options) {
    LinearCode code = LinearCode.fromGenerator(field, rows);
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
      default -> throw new AssertionError(question);
    };
  }
}
