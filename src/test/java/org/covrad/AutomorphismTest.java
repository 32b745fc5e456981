package org.covrad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutomorphismTest {
  private static final Options OPTIONS = Options.defaults();

  private static int[] apply(Field field, Automorphism map, int[] word) {
    long power = (long) Math.pow(field.characteristic(), map.frobenius());
    int[] image = new int[word.length];
    for (int j = 0; j < word.length; j++) {
      image[map.permutation()[j]] = field.multiply(map.scalars()[j], field.power(word[j], power));
    }
    return image;
  }

  private static void assertKeep(LinearCode code, List<Automorphism> maps) {
    for (Automorphism map : maps) {
      int[][] rows = code.generatorMatrix();
      Arrays.setAll(rows, i -> apply(code.field(), map, rows[i]));
      assertEquals(code, LinearCode.fromGenerator(code.field(), code.length(), rows));
    }
  }

  private static LinearCode read(InputStream in) throws IOException, ClassNotFoundException {
    try (ObjectInputStream objects = new ObjectInputStream(in)) {
      return (LinearCode) objects.readObject();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 9})
  void givenMapsComeFirstAndLastThroughDualsAndStreams(int q) throws Exception {
    int[][] rows = Families.projectiveReedSolomon(q, 2);
    LinearCode plain =
        LinearCode.fromGenerator(Field.of(q), Families.shuffle(q, rows, new SplittableRandom(q)));
    List<Automorphism> found = plain.automorphisms();
    assertTrue(found.stream().anyMatch(map -> !map.isPermutation()));
    assertKeep(plain, found);

    List<Automorphism> given = found.subList(1, found.size());
    LinearCode code = plain.withAutomorphisms(given);
    assertEquals(plain, code);
    assertEquals(plain.hashCode(), code.hashCode());
    assertEquals(given, code.automorphisms().subList(0, given.size()));
    assertEquals(given.size(), code.dual().givenAutomorphisms().size());
    assertKeep(code.dual(), code.dual().givenAutomorphisms());
    assertEquals(given, code.dual().dual().givenAutomorphisms());

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(code);
    }
    assertEquals(given, read(new ByteArrayInputStream(bytes.toByteArray())).givenAutomorphisms());
  }

  @Test
  void theZeroCodeAndTheWholeSpaceHaveAutomorphisms() {
    for (int n : new int[] {1, 2, 5}) {
      LinearCode zero = LinearCode.fromGenerator(Field.of(4), n, new int[0][]);
      for (LinearCode code : List.of(zero, zero.dual())) {
        assertKeep(code, code.withAutomorphisms(code.automorphisms()).givenAutomorphisms());
        long cosets =
            code.deepHoleClasses(OPTIONS).stream()
                .mapToLong(c -> c.cosets().longValueExact())
                .sum();
        assertEquals(code.dimension() == 0 ? (long) Math.pow(3, n) : 1, cosets);
      }
    }
  }

  private static void assertRejected(LinearCode code, Automorphism map, String why) {
    List<Automorphism> maps = List.of(Automorphism.of(0, 1, 2), map);
    String message =
        assertThrows(IllegalArgumentException.class, () -> code.withAutomorphisms(maps))
            .getMessage();
    assertTrue(message.startsWith("automorphism 1") && message.contains(why), message);
  }

  @Test
  void aBadMapIsNamedWithItsFault() {
    LinearCode code = LinearCode.fromGenerator(Field.of(4), new int[][] {{1, 2, 0}});
    int[] fixed = {0, 1, 2};
    assertRejected(code, Automorphism.of(1, 0), "permutes 2 positions, but the code has 3");
    assertRejected(code, Automorphism.of(1, 2, 3), "no permutation of 0 to 2: it holds 3");
    assertRejected(code, Automorphism.of(0, 1, 1), "it holds 1 twice");
    assertRejected(code, Automorphism.of(fixed, new int[] {1, 1}, 0), "2 entries, not 3");
    assertRejected(code, Automorphism.of(fixed, new int[] {1, 1, 0}, 0), "0 at position 2");
    assertRejected(code, Automorphism.of(fixed, new int[] {1, 4, 1}, 0), "4 is not an element");
    assertRejected(code, Automorphism.of(fixed, new int[] {1, 1, 1}, 1), "row 0 of its generator");
    assertRejected(code.dual(), Automorphism.of(1, 2, 0), "row 0 of its parity-check matrix");
  }

  @Test
  void thePlanUsesAGivenGroupThatNoSearchWouldFind() {
    int n = 4095;
    int[][] checks = Families.bchChecks(2, n, 7);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(1));
    int[][] moved = new int[checks.length][n];
    int[] shift = new int[n];
    for (int j = 0; j < n; j++) {
      shift[order.get(j)] = order.get((j + 1) % n);
      for (int i = 0; i < checks.length; i++) {
        moved[i][order.get(j)] = checks[i][j];
      }
    }
    Plan plan =
        LinearCode.fromParityCheck(Field.of(2), moved)
            .withAutomorphisms(List.of(Automorphism.of(shift)))
            .plan(OPTIONS.withAlgorithm(Algorithm.SYMMETRIC));
    assertEquals(Algorithm.SYMMETRIC, plan.algorithm());
    assertEquals(BigInteger.ZERO, plan.groupOrder().mod(BigInteger.valueOf(n)));
    assertTrue(plan.toString().contains("group of order " + plan.groupOrder()), plan.toString());
  }

  @ParameterizedTest
  @CsvSource({"7, 5376", "8, 5037", "9, 2250", "11, 1584", "13, 1820"})
  void projectiveReedSolomonCodesHaveTheirDeepPoints(int q, int points) {
    LinearCode code = LinearCode.fromParityCheck(Field.of(q), Families.projectiveReedSolomon(q, 6));
    List<CosetClass> alone = code.deepHoleClasses(List.of(), OPTIONS);
    assertEquals(points, alone.size());
    List<CosetClass> classes = code.deepHoleClasses(OPTIONS);
    assertTrue(classes.size() < points / 50, classes.size() + " classes");
    assertEquals(
        points * (q - 1L), classes.stream().mapToLong(c -> c.cosets().longValueExact()).sum());
    int radius = code.coveringRadius();
    for (CosetClass orbit : classes) {
      assertEquals(radius, BruteForce.weight(orbit.leader()));
      assertEquals(radius, code.distance(orbit.leader(), OPTIONS));
    }
  }
}
