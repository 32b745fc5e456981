package org.covrad.group;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;

/**
 * A group of maps that move no position, in echelon form. A map's coordinate -1 is its field
 * automorphism, modulo m; its coordinate j is the logarithm of scalar j, modulo q - 1. Coordinates
 * add where those before them are zero.
 */
final class Diagonals {
  final GaloisField field;
  private final int n;
  private final int maxRows;
  private boolean truncated;

  /** Maps by their first nonzero coordinate. */
  private final Map<Integer, Isometry> rows = new TreeMap<>();

  Diagonals(GaloisField field, int n, int maxRows) {
    this.field = field;
    this.n = n;
    this.maxRows = maxRows;
  }

  boolean isTruncated() {
    return truncated;
  }

  Isometry identity() {
    return Isometry.scaling(field, n, 1);
  }

  /** Takes in an element of the group, and says whether the form grew. */
  boolean add(Isometry element) {
    boolean grew = false;
    Isometry rest = element;
    for (int j = -1; field.q > 2 && j < n; j++) {
      if (coordinate(rest, j) == 0) {
        continue;
      }
      if (rows.size() == maxRows && !rows.containsKey(j)) {
        truncated = true;
        break;
      }
      // Euclid's algorithm, where a missing row stands for the modulus.
      Isometry row = rows.containsKey(j) ? rows.get(j) : identity();
      int value = rows.containsKey(j) ? coordinate(row, j) : modulus(j);
      while (true) {
        rest = rest.then(row.inverse().power(coordinate(rest, j) / value));
        if (coordinate(rest, j) == 0) {
          break;
        }
        Isometry remainder = rest;
        rest = value == modulus(j) ? rest.power(value / coordinate(rest, j)).inverse() : row;
        row = remainder;
        value = coordinate(row, j);
        rows.put(j, row);
        grew = true;
      }
    }
    return grew;
  }

  /** Takes in powers and conjugates until the form is a group that these maps normalise. */
  void close(List<Isometry> maps, Context context) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int j : List.copyOf(rows.keySet())) {
        context.checkCancelled();
        grew |= add(rows.get(j).power(size(j)));
        for (Isometry map : maps) {
          grew |= add(map.inverse().then(rows.get(j)).then(map));
        }
      }
    }
  }

  BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int j : rows.keySet()) {
      order = order.multiply(BigInteger.valueOf(size(j)));
    }
    return order;
  }

  Isometry random(SplittableRandom random) {
    Isometry element = identity();
    for (Map.Entry<Integer, Isometry> row : rows.entrySet()) {
      element = element.then(row.getValue().power(random.nextInt(size(row.getKey()))));
    }
    return element;
  }

  private int size(int j) {
    return modulus(j) / coordinate(rows.get(j), j);
  }

  private int modulus(int j) {
    return j < 0 ? field.m : field.q - 1;
  }

  private int coordinate(Isometry map, int j) {
    return j < 0 ? map.frobenius : field.log(map.scalar(j));
  }
}
