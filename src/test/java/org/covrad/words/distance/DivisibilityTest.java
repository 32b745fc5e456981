package org.covrad.words.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.Options;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.words.InformationSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivisibilityTest {
  /** The coset is that of a monomial in the first variables, modulo RM(1,6). */
  @ParameterizedTest
  @CsvSource({"1, 32", "2, 16", "3, 8", "4, 4", "5, 2", "6, 2"})
  void aCosetHasTheModulusOfTheCodeThatItEnlarges(int degree, int modulus) {
    Context context = Context.of(1);
    SystematicCode code = Families.spannedBy(2, Families.reedMuller(2, 1, 6));
    int[] word = IntStream.range(0, 64).map(x -> (x + 1) % (1 << degree) == 0 ? 1 : 0).toArray();
    Divisibility weights = Divisibility.of(InformationSet.of(code, context).coset(word), context);
    assertEquals(modulus, weights.modulus());
    List<BigInteger> counts = Samples.open(code).cosetWeightDistribution(word, Options.defaults());
    for (int weight = 0; weight <= code.n; weight++) {
      assertTrue(counts.get(weight).signum() == 0 || weights.atLeast(weight) == weight);
    }
  }
}
