package org.covrad.group;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;

/** The orders of groups, known and found. */
final class Orders {
  private Orders() {}

  static BigInteger product(long... factors) {
    BigInteger product = BigInteger.ONE;
    for (long factor : factors) {
      product = product.multiply(BigInteger.valueOf(factor));
    }
    return product;
  }

  /** The order of GL(m, q), times some factors. */
  static BigInteger linear(int m, int q, long... factors) {
    BigInteger order = product(factors);
    for (int i = 0; i < m; i++) {
      order = order.multiply(product(q).pow(m).subtract(product(q).pow(i)));
    }
    return order;
  }

  static BigInteger factorial(int n) {
    return product(LongStream.rangeClosed(1, n).toArray());
  }

  /** The order of the group that the maps generate, once syndromes show that they keep the code. */
  static BigInteger generated(SystematicCode code, List<Isometry> maps) {
    SystematicCode dual = code.dual();
    for (Isometry map : maps) {
      for (int i = 0; i < code.k; i += 1 + code.k / 40) {
        int[] word = new String(dual.checkRow(i)).chars().toArray();
        assertArrayEquals(new int[code.r], code.syndrome(map.apply(word)));
      }
    }
    return new Group(code.field, code.n, maps).order();
  }
}
