package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.covrad.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --code} in place of a file. */
class CodeOptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radius --code bch(23,5)                            | 0 | bch(23,5): [23, 12] code over GF(2)
          radius --code bch(7,3) --code bch(15,5) --json     | 0 | "n":15,"k":7,"q":2,"covering_radius":3
          radius --code bch(7,3) examples/golay23.txt        | 0 | covering radius: 1
          cosets --code bch(11,2,q=3)                        | 0 | by weight: 1, 22, 220
          weights --code reed_muller(1,3)                    | 0 | A0 = 1, A4 = 14, A8 = 1
          distance --code bch(23,5).extended()               | 0 | minimum distance: 8
          bounds --code reed_solomon(8,4,8) --json           | 0 | "lower":4,"upper":4
          hole --code crc(0x3,15,width=4)                    | 0 | covering radius: 1
          summary --code quasi_cyclic(4,[[1,x+x^2+x^3]])     | 0 | A4 = 14
          group --code reed_solomon(5,2,4)                   | 0 | order: 360
          group --code bch(7,3) --json                       | 0 | "order":168,"complete":true,"generators":[{"perm
          plan --code bch(15,5) --algorithm sweep --json     | 0 | "algorithm":"sweep"
          decode --code cyclic(3,x^2+x+1) --word 110         | 0 | distance 1 from [1 1 1]
          convert --code cyclic(3,x^2+x+1) --json            | 0 | "generator":[[1,1,1]]
          radius                                             | 2 | give a FILE, or a code
          radius --code bch(13,4) -q 3                       | 2 | do not go with --code
          radius --code bch(8,3) --code bch(7,3)             | 2 | covering radius: 1
          radius --code bch(7,3) --code crc(x,2) --checkpoint c | 2 | several codes are given
          distance --code bch(255,39).punctured([1,5,9]) --seconds 0 | 3 | did not end within the limit
          radius --code bch(63,21) --seconds 0.01            | 3 | <= R <=
          radius --code reed_muller(9,20)                    | 3 | reed_muller(9,20): the code's
          """)
  void everyCommandTakesACode(String arguments, int exitCode, String words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, out, false);
    int found = Root.execute(arguments.split(" ", -1), Options.defaults(), console);
    assertEquals(exitCode, found, out.toString(UTF_8));
    assertTrue(out.toString(UTF_8).contains(words), out.toString(UTF_8));
  }
}
