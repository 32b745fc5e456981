package org.covrad;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.code.StatedDistance;
import org.covrad.code.families.CrcPolynomial;
import org.covrad.code.families.CyclicClasses;
import org.covrad.code.families.CyclicCodes;
import org.covrad.code.families.Presentation;
import org.covrad.code.families.ReedMullerCodes;
import org.covrad.code.families.ReedSolomonCodes;
import org.covrad.core.algebra.Polynomial;
import org.covrad.core.runtime.Context;

/**
 * Codes as papers and tables give them. Each has its positions in Sage's order, and is {@link
 * LinearCode#givenAutomorphisms given} the automorphisms of its definition.
 *
 * <p>A polynomial is its coefficients from the lowest, and position j of a word is its coefficient
 * of x^j. A method that takes q works over {@link Field#of(int)}. Arguments that define no code
 * raise {@link IllegalArgumentException}, and a matrix that cannot be held raises {@link
 * TooLargeException}. But for a quasi-cyclic code, only the smaller of the two matrices is built.
 */
public final class Codes {
  private Codes() {}

  /** The cyclic code with a generator polynomial that divides x^n - 1. */
  public static LinearCode cyclic(Field field, int n, int[] generator) {
    return cyclic(field, n, generator, 1);
  }

  /** The constacyclic code with a generator polynomial that divides x^n - constant. */
  public static LinearCode cyclic(Field field, int n, int[] generator, int constant) {
    int[] checked = coefficients(field, generator, "the generator polynomial");
    return modulo(field, n, constant, codes -> codes.withGenerator(checked));
  }

  /** The constacyclic code with a check polynomial that divides x^n - constant. */
  public static LinearCode cyclicWithCheck(Field field, int n, int[] check, int constant) {
    int[] checked = coefficients(field, check, "the check polynomial");
    return modulo(field, n, constant, codes -> codes.withCheck(checked));
  }

  /**
   * The constacyclic code whose words vanish at these powers of a root b, and so at their
   * conjugates. If the constant has order t, then b has order nt, b^n is the constant, and each
   * exponent must be 1 modulo t. If b lies in a field of at most 65536 elements, it is the least
   * such power of the root of its Conway polynomial. docs/mathematics.md says which root is meant
   * beyond that, and under another modulus.
   */
  public static LinearCode cyclicWithZeros(Field field, int n, int[] zeros, int constant) {
    return modulo(field, n, constant, codes -> codes.withZeros(zeros));
  }

  /** The same over {@link Field#of(int)}. */
  public static LinearCode cyclicWithZeros(int q, int n, int[] zeros, int constant) {
    return cyclicWithZeros(Field.of(q), n, zeros, constant);
  }

  /**
   * One code modulo x^n - constant from each class under multipliers, from the whole space to the
   * zero code. Each is made only when it is reached.
   */
  public static Stream<CyclicCode> cyclicCodes(Field field, int n, int constant) {
    CyclicClasses classes =
        Options.defaults().answer(context -> family(field, n, constant, context).classes());
    return classes
        .zeros()
        .map(
            zeros -> {
              int[] generator = classes.generator(zeros);
              return new CyclicCode(
                  cyclic(field, n, generator, constant),
                  IntStream.of(zeros).boxed().toList(),
                  IntStream.of(generator).boxed().toList());
            });
  }

  /**
   * The code that a matrix of m x m circulants spans. Each polynomial is the first row of one,
   * modulo x^m - constant, and the positions run through one block after another.
   */
  public static LinearCode quasiCyclic(Field field, int m, int[][][] rows, int constant) {
    int[][][] checked = new int[rows.length][][];
    for (int i = 0; i < rows.length; i++) {
      checked[i] = new int[rows[i].length][];
      for (int j = 0; j < rows[i].length; j++) {
        checked[i][j] = coefficients(field, rows[i][j], "row " + i + ", polynomial " + j);
      }
    }
    return modulo(field, m, constant, codes -> codes.quasiCyclic(checked));
  }

  /**
   * The narrow-sense BCH code: the cyclic code with the zeros 1 to designedDistance - 1. A distance
   * below n is refused if it leaves only the repetition code and is also the dimension of such a
   * code, as 239 is for the length 255.
   */
  public static LinearCode bch(int q, int n, int designedDistance) {
    return modulo(Field.of(q), n, 1, codes -> codes.bch(designedDistance));
  }

  /** The narrow-sense BCH code of dimension k. */
  public static LinearCode bchOfDimension(int q, int n, int k) {
    return modulo(Field.of(q), n, 1, codes -> codes.bchOfDimension(k));
  }

  /** The values on GF(q)^m of the polynomials whose degree is at most the order. */
  public static LinearCode reedMuller(int q, int order, int m) {
    Field field = Field.of(q);
    return build(
        field, context -> new ReedMullerCodes(field.arithmetic, m).ofOrder(order, context));
  }

  /**
   * The values at n points of the polynomials of degree below k. If n divides q - 1, the points are
   * the powers of a root of unity of order n. Otherwise they are the first n elements in Sage's
   * list of the field, and infinity is the last of q + 1.
   */
  public static LinearCode reedSolomon(int q, int n, int k) {
    Field field = Field.of(q);
    return build(
        field, context -> new ReedSolomonCodes(field.arithmetic, n).ofDimension(k, context));
  }

  /**
   * The binary code of a cyclic redundancy check: the polynomial's multiples of degree below n.
   *
   * @param polynomial bit i is the coefficient of x^i. The top bit is included, as in 0x11021, the
   *     degree is a multiple of 8, and the constant term is 1. Any other integer needs a width.
   * @param n the number of message bits and check bits together
   */
  public static LinearCode crc(BigInteger polynomial, int n) {
    return crc(bits(CrcPolynomial.of(polynomial)), n);
  }

  /** The same for a polynomial of degree {@code width}, whose top bit may be left out. */
  public static LinearCode crc(BigInteger polynomial, int n, int width) {
    return crc(bits(CrcPolynomial.of(polynomial, requireBelow(width, n))), n);
  }

  /** The same for any polynomial, by its coefficients. */
  public static LinearCode crc(int[] polynomial, int n) {
    Field field = Field.of(2);
    Polynomial checked =
        Polynomial.of(field.arithmetic, coefficients(field, polynomial, "the polynomial"));
    if (requireBelow(checked.degree(), n) < 1) {
      throw new IllegalArgumentException("a CRC polynomial has a degree of 1 or more");
    }
    return modulo(field, n, 1, codes -> codes.multiplesOf(checked.coefficients()));
  }

  private static int requireBelow(int degree, int n) {
    if (n <= degree) {
      throw new IllegalArgumentException(
          "n counts the " + degree + " check bits too, so it must be more than that, not " + n);
    }
    return degree;
  }

  /** The coefficients of the binary polynomial in which bit i stands for x^i. */
  @Internal
  public static int[] bits(BigInteger polynomial) {
    return IntStream.range(0, polynomial.bitLength())
        .map(i -> polynomial.testBit(i) ? 1 : 0)
        .toArray();
  }

  private static int[] coefficients(Field field, int[] polynomial, String name) {
    return IntStream.of(polynomial).map(c -> element(field, c, name)).toArray();
  }

  private static int element(Field field, int value, String name) {
    try {
      // Papers write -1 over every field, and it can mean nothing else.
      return value == -1 ? field.negate(1) : field.add(value, 0);
    } catch (IllegalArgumentException foreign) {
      throw new IllegalArgumentException(name + ": " + foreign.getMessage(), foreign);
    }
  }

  private static LinearCode modulo(
      Field field, int n, int constant, Function<CyclicCodes, Presentation> family) {
    return build(field, context -> family.apply(family(field, n, constant, context)));
  }

  private static CyclicCodes family(Field field, int n, int constant, Context context) {
    return new CyclicCodes(field.arithmetic, n, element(field, constant, "the constant"), context);
  }

  static LinearCode build(Field field, Function<Context, Presentation> family) {
    Presentation made = Options.defaults().answer(family);
    made.check(Context.of(1));
    return new LinearCode(field, made.matrix(), made.automorphisms(), StatedDistance.NONE);
  }
}
