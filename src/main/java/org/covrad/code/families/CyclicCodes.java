package org.covrad.code.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Polynomial;
import org.covrad.core.runtime.Context;

/**
 * Codes whose words are polynomials modulo x^n - c, for a nonzero constant c. Position j holds the
 * coefficient of x^j, and a polynomial is the array of its coefficients from the lowest.
 */
public final class CyclicCodes {
  private final GaloisField field;
  private final int n;
  private final int constant;
  private final Context context;

  public CyclicCodes(GaloisField field, int n, int constant, Context context) {
    Presentation.requireRoom(0, n);
    if (constant == 0) {
      throw new IllegalArgumentException("the constant of x^n - constant must not be 0");
    }
    this.field = field;
    this.n = n;
    this.constant = constant;
    this.context = context;
  }

  /** The multiples of a divisor of x^n - c. */
  public Presentation withGenerator(int[] polynomial) {
    Polynomial generator = Polynomial.of(field, polynomial);
    return ideal(generator, cofactor(generator, "generator"));
  }

  /** The words whose product with a divisor of x^n - c is zero. */
  public Presentation withCheck(int[] polynomial) {
    Polynomial check = Polynomial.of(field, polynomial);
    return ideal(cofactor(check, "check"), check);
  }

  /** The words that vanish at these powers of the root that {@link DefiningSet} describes. */
  public Presentation withZeros(int[] exponents) {
    DefiningSet roots = new DefiningSet(field, n, constant);
    int[] zeros = roots.classes(exponents);
    int r = IntStream.of(zeros).map(roots::size).sum();
    Presentation.requireRoom(Math.min(r, n - r), n);
    if (r <= n - r) {
      return withGenerator(roots.withRoots(zeros).coefficients());
    }
    int[] others =
        IntStream.of(roots.classes()).filter(e -> Arrays.binarySearch(zeros, e) < 0).toArray();
    return withCheck(roots.withRoots(others).coefficients());
  }

  /** All these codes, up to multipliers. */
  public CyclicClasses classes() {
    return new CyclicClasses(field, n, constant);
  }

  /** The narrow-sense BCH code. A number that is more likely meant as its dimension is refused. */
  public Presentation bch(int distance) {
    if (distance < 1 || distance > n) {
      throw new IllegalArgumentException(
          "the designed distance must be from 1 to n = " + n + ", not " + distance);
    }
    NavigableMap<Integer, Integer> distances = bchDistances();
    if (distance < n && distance >= distances.get(1) && distances.containsKey(distance)) {
      throw new IllegalArgumentException(
          ("the designed distance " + distance + " leaves only the repetition code. For the [")
              + (n + ", " + distance + "] code, give the dimension: k=" + distance)
              + ". For the repetition code, give k=1");
    }
    return withZeros(IntStream.range(1, distance).toArray());
  }

  /** The narrow-sense BCH code of that dimension. */
  public Presentation bchOfDimension(int k) {
    NavigableMap<Integer, Integer> distances = bchDistances();
    if (!distances.containsKey(k)) {
      throw new IllegalArgumentException(
          ("no narrow-sense BCH code of length " + n + " over " + field + " has the dimension " + k)
              + Stream.of(distances.lowerKey(k), distances.higherKey(k))
                  .filter(Objects::nonNull)
                  .map(near -> "k=" + near)
                  .collect(Collectors.joining(" or ", ": the nearest is ", "")));
    }
    return withZeros(IntStream.range(1, distances.get(k)).toArray());
  }

  /** For each dimension of a BCH code, the least designed distance that gives it. */
  private NavigableMap<Integer, Integer> bchDistances() {
    DefiningSet roots = new DefiningSet(field, n, 1);
    NavigableMap<Integer, Integer> distances = new TreeMap<>(Map.of(n, 1));
    for (int zero : roots.classes()) {
      if (zero > 0) {
        distances.put(distances.firstKey() - roots.size(zero), zero + 1);
      }
    }
    return distances;
  }

  private Presentation ideal(Polynomial generator, Polynomial check) {
    int k = check.degree();
    List<Isometry> maps = new ArrayList<>(List.of(shift(1)));
    if (n % field.p != 0) {
      maps.add(frobenius());
    }
    if (Presentation.byGenerator(n, k)) {
      return shifts(generator.coefficients(), true, maps);
    }
    // A codeword times the check polynomial has no term of a degree from k to n - 1.
    return shifts(Polynomial.reversed(check.coefficients()), false, maps);
  }

  /** The matrix of all the polynomial's shifts that fit the length. */
  private Presentation shifts(int[] polynomial, boolean generates, List<Isometry> maps) {
    char[] terms = GivenMatrix.narrow(polynomial);
    char[][] rows = new char[n + 1 - terms.length][n];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(terms, 0, rows[i], i, terms.length);
    }
    return new Presentation(new GivenMatrix(field, n, rows, generates), maps);
  }

  private Polynomial cofactor(Polynomial divisor, String name) {
    if (!divides(divisor)) {
      throw new IllegalArgumentException(
          ("the " + name + " polynomial does not divide x^" + n + " - " + constant)
              + (" over " + field + ": give a divisor, as text or as its coefficients from the")
              + " lowest, or another length or constant."
              + (field.q == 2 ? " For a shortened cyclic code, use crc" : ""));
    }
    return Polynomial.binomial(field, n, constant).quotient(divisor);
  }

  private boolean divides(Polynomial divisor) {
    int degree = divisor.degree();
    if (degree < 0 || degree > n) {
      return false;
    }
    Presentation.requireRoom(Math.min(degree, n - degree), n);
    return Polynomial.binomial(field, n, constant).remainder(divisor).degree() < 0;
  }

  /**
   * The multiples of degree below n of any polynomial of a lower degree: a shortened cyclic code.
   */
  public Presentation multiplesOf(int[] generator) {
    int r = generator.length - 1;
    if (divides(Polynomial.of(field, generator))) {
      return withGenerator(generator);
    }
    if (Presentation.byGenerator(n, n - r)) {
      return shifts(generator, true, List.of());
    }
    // Column j is the remainder of x^j, so a word's syndrome is its own remainder.
    char[][] rows = new char[r][n];
    rows[0][0] = 1;
    for (int j = 1; j < n; j++) {
      int carry = field.divide(rows[r - 1][j - 1], generator[r]);
      for (int i = 0; i < r; i++) {
        int shifted = i == 0 ? 0 : rows[i - 1][j - 1];
        rows[i][j] = (char) field.subtract(shifted, field.multiply(carry, generator[i]));
      }
    }
    return new Presentation(new GivenMatrix(field, n, rows, false), List.of());
  }

  /** The code that a matrix of n x n circulants spans, each given by its first row. */
  public Presentation quasiCyclic(int[][][] polynomials) {
    int blocks = polynomials.length == 0 ? 0 : polynomials[0].length;
    if (blocks == 0) {
      throw new IllegalArgumentException("rows must hold at least one row of polynomials");
    }
    Presentation.requireRoom((long) n * polynomials.length, (long) n * blocks);
    Isometry shift = shift(blocks);
    char[][] rows = new char[n * polynomials.length][];
    for (int i = 0; i < polynomials.length; i++) {
      if (polynomials[i].length != blocks) {
        throw new IllegalArgumentException(
            "row " + i + " has " + polynomials[i].length + " polynomials, not " + blocks);
      }
      int[] row = new int[n * blocks];
      for (int block = 0; block < blocks; block++) {
        int[] polynomial = polynomials[i][block];
        for (int e = 0; e < polynomial.length; e++) {
          int j = block * n + e % n;
          row[j] = field.add(row[j], field.multiply(polynomial[e], wrapped(e)));
        }
      }
      for (int step = 0; step < n; step++, row = shift.apply(row)) {
        context.checkCancelled();
        rows[i * n + step] = GivenMatrix.narrow(row);
      }
    }
    return new Presentation(new GivenMatrix(field, n * blocks, rows, true), List.of(shift));
  }

  /** The multiplication by x of each of that many blocks of n positions. */
  private Isometry shift(int blocks) {
    return Isometry.of(field, n * blocks, j -> j - j % n + (j + 1) % n, j -> wrapped(j % n + 1), 0);
  }

  /** The map of a word to its p-th power, which is a multiple of it. p must not divide n. */
  private Isometry frobenius() {
    return Isometry.of(
        field, n, j -> (int) ((long) j * field.p % n), j -> wrapped((long) j * field.p), 1);
  }

  /** The factor by which x^exponent differs from the power of x below n that it reduces to. */
  private int wrapped(long exponent) {
    return field.exp(field.log(constant) * (exponent / n));
  }
}
