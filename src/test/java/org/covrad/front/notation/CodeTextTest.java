package org.covrad.front.notation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.covrad.Field;
import org.covrad.LinearCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTextTest {
  private static final int[][] HAMMING = {
    {1, 0, 1, 1, 1, 0, 0}, {0, 1, 0, 1, 1, 1, 0}, {0, 0, 1, 0, 1, 1, 1}
  };

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bch(7, 3)",
        " bch ( q = 2 , designed_distance=2, n=0b111, ) ",
        "cyclic(7, x^3 + x + 1)",
        "cyclic(7, \"1 + D + D**3\")",
        "cyclic(7, 'x³+x+1', constant=-1, q=2)",
        "cyclic(7, 0o13)",
        "cyclic(7, check=0x17)",
        "bch(7, k=4)",
        "cyclic(7, [1, 1, 0, 1, 0])",
        "cyclic(7, check=(x + 1)(x^3 + x^2 + 1))",
        "cyclic(7, zeros=[-3])",
        "cyclic(7, zeros=[0, 1]).dual().punctured([])",
        "quasi_cyclic(7, [[x^{3}+x+1], [0]])",
        "crc(0x3, 7, width=3)",
        "crc(0o13, 9, width=3).shortened([7, 8])",
        "crc(x^3+x+1, 7).extended().punctured(positions=7)"
      })
  void spellingsOfTheHammingCode(String text) {
    LinearCode hamming = LinearCode.fromParityCheck(Field.of(2), HAMMING);
    assertEquals(hamming, CodeText.parse(text));
  }

  @Test
  void polynomialsAreWorkedOutInTheirField() {
    assertArrayEquals(new int[] {1, 0, 1}, PolynomialText.parse("x^2 + 3x + 3*x + 1", Field.of(4)));
    assertArrayEquals(new int[] {6, 1}, PolynomialText.parse("x - 3", Field.of(9)));
    assertArrayEquals(new int[] {1, 12, 1}, PolynomialText.parse("x^2 + 12x + 1", Field.of(13)));
    assertArrayEquals(new int[] {2, 0, 0, 1}, PolynomialText.parse("(x - 1)^3", Field.of(3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          golay(23)                          | expected one of bch, crc, cyclic
          __import__('os')                   | expected one of
          bch(7, 3                           | expected ',' or ')' at the end
          bch(7, 3) + 1                      | expected '.' at '+ 1'
          bch(7, 3).radius()                 | expected one of dual, extended
          bch(7)                             | exactly one of designed_distance and k
          bch(255, 239)                      | give the dimension: k=239
          crc(0x1021, 80)                    | 0x11021 with width=16, if its top bit is left out
          crc(0x8408, 80)                    | 0x11021 with width=16, if it is reflected
          crc(0x8408, 80, width=16)          | has no constant term
          crc(0x04C11DB7, 80)                | 0x104C11DB7 with width=32
          crc(0x11021, 80, width=8)          | has the width 8
          crc(x^3+x+1, 7, width=4)           | has the degree 3
          cyclic(4, [2, 1, 1], constant=-1)  | give q
          cyclic(8, 0o13, q=3)               | not the number
          cyclic(7, x^1000000000+1)          | above the limit
          bch(2**3 - 1, 3)                   | n must be an integer
          bch(4294967303, 3)                 | n must be an integer of 32 bits
          bch(7, 3, 2, 1)                    | a named argument of bch(n, designed_distance, q
          bch(n=7, 3)                        | a named argument
          bch(7, 3, n=7)                     | is given n twice
          bch(7, d=3)                        | has no argument d
          bch(7,, 3)                         | expected a number
          cyclic(7, 1, 1)                    | a named argument
          cyclic(7)                          | exactly one of
          cyclic(7, 1011)                    | not the number 1011
          cyclic(7, '1011')                  | is not a polynomial over GF(2)
          cyclic(7, x3 + 1)                  | is not a polynomial
          cyclic(7, x^1 0 + 1)               | is not a polynomial
          cyclic(7, x^999999999)             | above the limit
          cyclic(3, w + 1, q=4)              | is not a polynomial over GF(4)
          cyclic(7, zeros=[[[[1]]]])         | expected a number
          quasi_cyclic(3, [[1, 0, 1]])       | each row a list of polynomials
          quasi_cyclic(3, [[1, x], [x]])     | row 1 has 1 polynomials, not 2
          crc(010, 9)                        | is not a polynomial
          """)
  void faultsAreNamed(String text, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> CodeText.parse(text)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
