package org.covrad.code.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The integers by which catalogues name the polynomial of a cyclic redundancy check. */
public final class CrcPolynomial {
  private CrcPolynomial() {}

  /** The polynomial of an integer that plainly holds its top bit. */
  public static BigInteger of(BigInteger listed) {
    int degree = requirePositive(listed).bitLength() - 1;
    if (degree == 0 || degree % 8 != 0 || !listed.testBit(0)) {
      throw unclear(listed, (listed.bitLength() + 7) / 8 * 8, "may mean several polynomials");
    }
    return listed;
  }

  /** The polynomial of that degree, whose top bit the integer may leave out. */
  public static BigInteger of(BigInteger listed, int width) {
    if (width < 1 || requirePositive(listed).bitLength() - 1 > width) {
      throw new IllegalArgumentException(
          hex(listed) + " is no polynomial of degree 1 or more that has the width " + width);
    }
    if (!listed.testBit(0)) {
      throw unclear(listed, width, "has no constant term, as a CRC in normal notation has");
    }
    return listed.setBit(width);
  }

  private static BigInteger requirePositive(BigInteger listed) {
    if (listed.signum() <= 0) {
      throw new IllegalArgumentException(
          "a CRC polynomial has a degree of 1 or more, as 0x11021 has, but this is " + listed);
    }
    return listed;
  }

  private static IllegalArgumentException unclear(BigInteger listed, int width, String fault) {
    List<String> readings = new ArrayList<>();
    if (listed.testBit(0)) {
      readings.add(reading(listed.setBit(width), "if its top bit is left out"));
    }
    if (listed.testBit(0) && listed.bitLength() > 1) {
      readings.add(reading(listed, "if its top bit is there"));
    }
    BigInteger koopman = listed.shiftLeft(1).setBit(0);
    String reflected = new StringBuilder(koopman.toString(2)).reverse().toString();
    readings.add(reading(new BigInteger(reflected, 2), "if it is reflected"));
    readings.add(reading(koopman, "in Koopman's notation"));
    return new IllegalArgumentException(
        (hex(listed) + " " + fault + ". Give " + String.join("; or ", readings))
            + "; or the polynomial as text");
  }

  private static String reading(BigInteger polynomial, String condition) {
    return hex(polynomial) + " with width=" + (polynomial.bitLength() - 1) + ", " + condition;
  }

  private static String hex(BigInteger number) {
    return String.format("0x%X", number);
  }
}
