package org.covrad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/**
 * Structured codes, built from their definitions over GF(q) with Conway's modulus. Each is given by
 * independent rows that span it, unless the method's name says that they are its checks.
 */
public final class Families {
  private Families() {}

  /** The code that the rows span; there must be a row. */
  public static SystematicCode spannedBy(int q, int[][] rows) {
    GaloisField field = GaloisField.of(q);
    Echelon echelon = new Echelon(field, false);
    for (int[] row : rows) {
      char[] entries = new char[row.length];
      for (int j = 0; j < row.length; j++) {
        entries[j] = (char) row[j];
      }
      echelon.add(entries, Context.of(1));
    }
    return SystematicCode.spannedBy(field, rows[0].length, echelon);
  }

  /** The code whose checks are the rows. */
  public static SystematicCode checkedBy(int q, int[][] rows) {
    return spannedBy(q, rows).dual();
  }

  /** The checks of the code that the rows span, or a basis of the code that they check. */
  public static int[][] dual(int q, int[][] rows) {
    SystematicCode code = spannedBy(q, rows);
    return IntStream.range(0, code.r)
        .mapToObj(i -> new String(code.checkRow(i)).chars().toArray())
        .toArray(int[][]::new);
  }

  /**
   * The multiples of a polynomial, lowest coefficient first: constacyclic if it divides x^n - c.
   */
  public static int[][] cyclic(int n, int... polynomial) {
    int[][] rows = new int[n - polynomial.length + 1][n];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(polynomial, 0, rows[i], i, polynomial.length);
    }
    return rows;
  }

  /** The cyclic code with these powers of a primitive n-th root of unity, and their conjugates. */
  public static int[][] cyclicWithZeros(int q, int n, int... zeros) {
    return Codes.cyclicWithZeros(q, n, zeros, 1).generatorMatrix();
  }

  /** Its checks, without the cost of a long code's generator matrix. */
  public static int[][] cyclicChecks(int q, int n, int... zeros) {
    return Codes.cyclicWithZeros(q, n, zeros, 1).parityCheckMatrix();
  }

  /** The least monic polynomial with these powers of a root of unity of that order as zeros. */
  public static int[] polynomial(int q, int order, int... zeros) {
    LinearCode code = Codes.cyclicWithZeros(q, order, zeros, 1);
    // Up to a scalar, it is the only codeword of its degree or less.
    int degree = order - code.dimension();
    int[][] low = code.shortened(IntStream.range(degree + 1, order).toArray()).generatorMatrix();
    GaloisField field = GaloisField.of(q);
    return IntStream.of(low[0])
        .map(c -> field.multiply(c, field.inverse(low[0][degree])))
        .toArray();
  }

  /** The narrow-sense BCH code of that designed distance. */
  public static int[][] bch(int q, int n, int distance) {
    return Codes.cyclicWithZeros(q, n, IntStream.range(1, distance).toArray(), 1).generatorMatrix();
  }

  public static int[][] bchChecks(int q, int n, int distance) {
    return Codes.cyclicWithZeros(q, n, IntStream.range(1, distance).toArray(), 1)
        .parityCheckMatrix();
  }

  /** The quadratic residue code [p, (p + 1) / 2]; q must be a square modulo the odd prime p. */
  public static int[][] quadraticResidue(int q, int p) {
    GaloisField field = GaloisField.of(q);
    boolean[] square = new boolean[p];
    for (int i = 1; i < p; i++) {
      square[i * i % p] = true;
    }
    // It holds the ones, and a word that is constant on the squares and on the other units.
    for (int trial = 0; trial < q * q; trial++) {
      int[][] rows = new int[p + 1][p];
      Arrays.fill(rows[p], 1);
      for (int i = 0; i < p; i++) {
        for (int j = 0; j < p; j++) {
          rows[i][(i + j) % p] = j == 0 ? trial % q : square[j] ? field.exp(trial / q) : 0;
        }
      }
      if (spannedBy(q, rows).k == (p + 1) / 2) {
        return dual(q, dual(q, rows));
      }
    }
    throw new IllegalArgumentException(q + " is no square modulo " + p);
  }

  /** The polynomials of at most that degree in m variables, at the points in counting order. */
  public static int[][] reedMuller(int q, int degree, int m) {
    GaloisField field = GaloisField.of(q);
    LinearCode code = Codes.reedMuller(q, degree, m);
    // The constructor lists an extension field as Sage does, with the powers from the first.
    int[] targets = new int[code.length()];
    for (int j = 1; j < targets.length; j++) {
      targets[j] = targets[j / q] * q + (field.m == 1 || j % q == 0 ? j % q : field.exp(j % q));
    }
    Isometry map = Isometry.permutation(field, targets);
    return Arrays.stream(code.generatorMatrix()).map(map::apply).toArray(int[][]::new);
  }

  /** The polynomials of degree below k at the points, where q stands for infinity. */
  public static int[][] reedSolomon(int q, int k, int... points) {
    GaloisField field = GaloisField.of(q);
    int[][] rows = new int[k][points.length];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < points.length; j++) {
        rows[i][j] = points[j] < q ? power(field, points[j], i) : i == k - 1 ? 1 : 0;
      }
    }
    return rows;
  }

  /** The Reed-Solomon code [q + 1, k] on the whole projective line. */
  public static int[][] projectiveReedSolomon(int q, int k) {
    return reedSolomon(q, k, IntStream.rangeClosed(0, q).toArray());
  }

  private static int power(GaloisField field, int x, int exponent) {
    return exponent == 0 ? 1 : x == 0 ? 0 : field.exp((long) field.log(x) * exponent);
  }

  /** The simplex code of dimension m, whose rows are the checks of the Hamming code. */
  public static int[][] simplex(int q, int m) {
    List<int[]> columns = new ArrayList<>();
    for (int lead = 0, size = 1; lead < m; lead++, size *= q) {
      for (int vector = size; vector < 2 * size; vector++) {
        int[] column = new int[m];
        for (int i = 0, rest = vector; i < m; i++, rest /= q) {
          column[i] = rest % q;
        }
        columns.add(column);
      }
    }
    int[][] rows = new int[m][];
    Arrays.setAll(rows, i -> columns.stream().mapToInt(column -> column[i]).toArray());
    return rows;
  }

  /** The binary code of the switching game: the rows and columns of a board. */
  public static int[][] switchingGame(int height, int width) {
    int[][] rows = new int[height + width][height * width];
    for (int cell = 0; cell < height * width; cell++) {
      rows[cell / width][cell] = 1;
      rows[height + cell % width][cell] = 1;
    }
    return Arrays.copyOf(rows, rows.length - 1);
  }

  /** The arrays whose columns lie in the first code and whose rows lie in the second. */
  public static int[][] product(int q, int[][] first, int[][] second) {
    GaloisField field = GaloisField.of(q);
    List<int[]> rows = new ArrayList<>();
    for (int[] a : first) {
      for (int[] b : second) {
        int[] row = new int[a.length * b.length];
        Arrays.setAll(row, j -> field.multiply(a[j / b.length], b[j % b.length]));
        rows.add(row);
      }
    }
    return rows.toArray(int[][]::new);
  }

  /** The code with a last position that makes each word's sum zero. */
  public static int[][] extend(int q, int[][] rows) {
    GaloisField field = GaloisField.of(q);
    int[][] extended = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      extended[i] = Arrays.copyOf(rows[i], rows[i].length + 1);
      extended[i][rows[i].length] = field.negate(Arrays.stream(rows[i]).reduce(0, field::add));
    }
    return extended;
  }

  /** The checks of that extension, from the checks of the code. */
  public static int[][] extendChecks(int[][] checks) {
    int n = checks[0].length + 1;
    int[][] extended = new int[checks.length + 1][n];
    for (int i = 0; i < checks.length; i++) {
      extended[i] = Arrays.copyOf(checks[i], n);
    }
    Arrays.fill(extended[checks.length], 1);
    return extended;
  }

  /** Random rows, which may be dependent. */
  public static int[][] random(int q, int count, int n, SplittableRandom random) {
    int[][] rows = new int[count][];
    Arrays.setAll(rows, i -> random.ints(n, 0, q).toArray());
    return rows;
  }

  /** An equivalent code: the positions in a random order, each times a random scalar. */
  public static int[][] shuffle(int q, int[][] rows, SplittableRandom random) {
    int n = rows[0].length;
    int[] targets = new int[n];
    for (int j = 0; j < n; j++) {
      int other = random.nextInt(j + 1);
      targets[j] = targets[other];
      targets[other] = j;
    }
    Isometry map = new Isometry(GaloisField.of(q), targets, random.ints(n, 1, q).toArray(), 0);
    return Arrays.stream(rows).map(map::apply).toArray(int[][]::new);
  }
}
