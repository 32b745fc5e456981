package org.covrad.core.algebra;

/**
 * A way to write field elements as base-p digits: in the polynomial basis, or in its dual.
 *
 * <p>Tr(ab) is the dot product of a's digits in one basis and b's in the other. So a radix-p
 * transform takes a table indexed in either encoding to one indexed in the other, and nothing needs
 * to be reordered. Over a prime field the two are the same.
 */
public final class Encoding {
  private final Space space;
  private final char[] encoded;
  private final char[] decoded;

  private Encoding(Space space, char[] encoded) {
    this.space = space;
    this.encoded = encoded;
    this.decoded = new char[encoded.length];
    for (int a = 0; a < encoded.length; a++) {
      decoded[encoded[a]] = (char) a;
    }
  }

  public static Encoding polynomial(Space space) {
    char[] encoded = new char[space.field.q];
    for (int a = 0; a < encoded.length; a++) {
      encoded[a] = (char) a;
    }
    return new Encoding(space, encoded);
  }

  /** Digit i of an element a is Tr(a x^i). */
  public static Encoding dual(Space space) {
    GaloisField field = space.field;
    char[] encoded = new char[field.q];
    for (int unit = 1; unit < field.q; unit *= field.p) {
      int image = 0;
      for (int power = 1; power < field.q; power *= field.p) {
        image += power * field.trace(field.multiply(unit, power));
      }
      for (int a = unit; a < unit * field.p; a++) {
        encoded[a] = (char) field.add(encoded[a - unit], image);
      }
    }
    return new Encoding(space, encoded);
  }

  public int encode(int element) {
    return encoded[element];
  }

  public int decode(int digits) {
    return decoded[digits];
  }

  /** The index of a vector in a table of all vectors. */
  public long index(long vector) {
    return translate(encoded, vector);
  }

  /** The vector at an index of a table of all vectors. */
  public long vector(long index) {
    return translate(decoded, index);
  }

  /** The cell of a normal vector in a projective table: the digits after its 1 are encoded. */
  public long cell(long normal) {
    if (normal == 0) {
      return 0;
    }
    int lead = space.lead(normal);
    return space.theta(lead) + 1 + index(normal - space.size(lead));
  }

  private long translate(char[] table, long value) {
    if (space.field.m == 1) {
      return value;
    }
    int q = space.field.q;
    long result = 0;
    int position = 0;
    for (long rest = value; rest != 0; rest /= q) {
      result += space.size(position++) * table[(int) (rest % q)];
    }
    return result;
  }
}
