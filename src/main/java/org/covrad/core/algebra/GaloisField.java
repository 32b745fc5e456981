package org.covrad.core.algebra;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * GF(q) for q up to 65536, on bare integers: an element's base-p digits are its coefficients,
 * lowest first. The arithmetic assumes that its arguments are elements.
 */
public final class GaloisField implements Serializable {
  public static final int MAX_ORDER = 65536;

  private static final long serialVersionUID = 1;
  private static final int CACHED_FIELDS = 64;
  private static final Map<String, GaloisField> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  public final int q;
  public final int p;
  public final int m;
  private final int[] modulus;
  private final transient char[] exp;
  private final transient char[] log;

  /** The element 1 + g^i, for each i. */
  private final transient char[] successor;

  /** By i and element: its power p^i. */
  private final transient char[][] conjugates;

  private final transient CarryFree adder;

  /** Each element of an odd extension field as {@link Lanes} pack it. */
  final transient int[] lanesOfElements;

  private GaloisField(int q, int p, int[] modulus) {
    this.q = q;
    this.p = p;
    this.m = modulus.length - 1;
    this.modulus = modulus;
    adder = p == 2 ? null : new CarryFree(p, Math.max(1, Space.digitsWithin(p, 256)));
    Lanes lanes = new Lanes(this);
    lanesOfElements = new int[p == 2 || m == 1 ? 0 : q];
    Arrays.setAll(lanesOfElements, a -> (int) lanes.pack(a));
    exp = new char[2 * (q - 1)];
    log = new char[q];
    successor = new char[q - 1];
    int[] next = timesGenerator();
    for (int i = 0, element = 1; i < q - 1; i++, element = next[element]) {
      exp[i] = (char) element;
      exp[i + q - 1] = (char) element;
      log[element] = (char) i;
      successor[i] = (char) (element % p == p - 1 ? element - (p - 1) : element + 1);
    }
    conjugates = new char[m][q];
    for (int i = 0; i < m; i++) {
      for (int a = 1; a < q; a++) {
        conjugates[i][a] = i == 0 ? (char) a : exp[log[conjugates[i - 1][a]] * p % (q - 1)];
      }
    }
  }

  /** The product of each element with the least primitive one. The map is linear over GF(p). */
  private int[] timesGenerator() {
    int[] images = m == 1 ? new int[] {p - modulus[0]} : basisTimesGenerator();
    int[] products = new int[q];
    for (int i = 0, unit = 1; i < m; i++, unit *= p) {
      for (int a = unit; a < unit * p; a++) {
        products[a] = (int) addVectors(products[a - unit], images[i]);
      }
    }
    return products;
  }

  private int[] basisTimesGenerator() {
    Polynomial divisor = Polynomial.of(of(p), modulus);
    if (divisor.someFactors(new SplittableRandom(0)).get(0).degree() < m) {
      throw new IllegalArgumentException(
          "modulus " + Arrays.toString(modulus) + " is reducible over GF(" + p + ")");
    }
    int generator = p;
    while (!polynomial(generator).isPrimitive(divisor)) {
      generator++;
    }
    int[] images = new int[m];
    for (int i = 0, unit = 1; i < m; i++, unit *= p) {
      Polynomial image = polynomial(generator).times(polynomial(unit)).remainder(divisor);
      for (int digit : Polynomial.reversed(image.coefficients())) {
        images[i] = images[i] * p + digit;
      }
    }
    return images;
  }

  private Polynomial polynomial(int element) {
    int[] digits = new int[m];
    Arrays.setAll(digits, i -> element / (int) Space.power(p, i) % p);
    return Polynomial.of(of(p), digits);
  }

  /** GF(q) with Conway's modulus. */
  public static GaloisField of(int q) {
    int p = characteristic(q);
    return cached(q, p, Conway.polynomial(p, degree(q, p)));
  }

  /** GF(q) with any irreducible modulus, lowest coefficient first; -c stands for p - c. */
  public static GaloisField of(int q, int[] modulus) {
    int p = characteristic(q);
    int m = degree(q, p);
    String name = "modulus " + Arrays.toString(modulus);
    if (modulus.length != m + 1 || modulus[m] == 0) {
      throw new IllegalArgumentException(
          name + " must have degree " + m + " for GF(" + q + "), lowest coefficient first");
    }
    long scale = Primes.power(modulus[m], p - 2, p);
    int[] monic = new int[m + 1];
    for (int i = 0; i <= m; i++) {
      if (modulus[i] <= -p || modulus[i] >= p) {
        throw new IllegalArgumentException(
            name + " has the coefficient " + modulus[i] + ", which is not in GF(" + p + ")");
      }
      monic[i] = Math.floorMod(modulus[i] * scale, p);
    }
    return m == 1 ? of(q) : cached(q, p, monic);
  }

  private static synchronized GaloisField cached(int q, int p, int[] modulus) {
    String key = q + Arrays.toString(modulus);
    GaloisField field = RECENT.get(key);
    if (field == null) {
      field = new GaloisField(q, p, modulus);
      RECENT.put(key, field);
      if (RECENT.size() > CACHED_FIELDS) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return field;
  }

  private static int characteristic(int q) {
    if (q > MAX_ORDER) {
      throw new IllegalArgumentException("q = " + q + " is above the limit of " + MAX_ORDER);
    }
    int p = q < 2 ? 0 : Primes.leastFactor(q);
    if (p == 0 || Space.power(p, degree(q, p)) != q) {
      throw new IllegalArgumentException("q = " + q + " is not a prime power");
    }
    return p;
  }

  private static int degree(int q, int p) {
    int m = 0;
    for (int rest = q; rest % p == 0; rest /= p) {
      m++;
    }
    return m;
  }

  public int[] modulus() {
    return modulus.clone();
  }

  public int add(int a, int b) {
    if (p == 2) {
      return a ^ b;
    }
    if (m == 1) {
      return a + b >= p ? a + b - p : a + b;
    }
    if (a == 0 || b == 0) {
      return a + b;
    }
    int ratio = log[b] - log[a];
    return multiply(a, successor[ratio < 0 ? ratio + q - 1 : ratio]);
  }

  /** The sum of two vectors, each a number in base q. */
  public long addVectors(long a, long b) {
    return p == 2 ? a ^ b : adder.add(a, b);
  }

  public int negate(int a) {
    return p == 2 ? a : multiply(a, p - 1);
  }

  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : exp[log[a] + log[b]];
  }

  /** The inverse of a nonzero element. */
  public int inverse(int a) {
    return exp[q - 1 - log[a]];
  }

  /** The quotient by a nonzero element. */
  public int divide(int a, int b) {
    return a == 0 ? 0 : exp[log[a] + q - 1 - log[b]];
  }

  /** The fixed primitive element to a power: x itself is that element wherever x is primitive. */
  public int exp(long exponent) {
    return exp[Math.floorMod(exponent, q - 1)];
  }

  /** The exponent, from 0 to q - 2, of a nonzero element. */
  public int log(int a) {
    return log[a];
  }

  /** The element to the power p^times; a negative {@code times} undoes that. */
  public int conjugate(int a, int times) {
    return times == 0 ? a : conjugates[times > 0 && times < m ? times : Math.floorMod(times, m)][a];
  }

  /** The trace to GF(p). */
  public int trace(int a) {
    int sum = 0;
    for (char[] conjugate : conjugates) {
      sum = add(sum, conjugate[a]);
    }
    return sum;
  }

  /** Adds {@code factor * source} to {@code target}, which is no longer than the source. */
  public void addMultiple(char[] target, int factor, char[] source) {
    if (factor == 0) {
      return;
    }
    if (p == 2 && factor == 1) {
      for (int i = 0; i < target.length; i++) {
        target[i] ^= source[i];
      }
    } else if (m == 1 && q <= target.length) {
      int[] products = new int[q];
      for (int a = 0; a < q; a++) {
        products[a] = multiply(factor, a) - p;
      }
      for (int i = 0; i < target.length; i++) {
        int sum = target[i] + products[source[i]];
        target[i] = (char) (sum + (sum >> 31 & p));
      }
    } else {
      for (int i = 0; i < target.length; i++) {
        target[i] = (char) add(target[i], multiply(factor, source[i]));
      }
    }
  }

  private Object readResolve() {
    return of(q, modulus);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GaloisField that && q == that.q && Arrays.equals(modulus, that.modulus);
  }

  @Override
  public int hashCode() {
    return 31 * q + Arrays.hashCode(modulus);
  }

  @Override
  public String toString() {
    return "GF(" + q + ")";
  }
}
