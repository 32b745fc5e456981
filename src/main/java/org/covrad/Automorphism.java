package org.covrad;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covrad.core.algebra.Isometry;

/**
 * A map of words that keeps weights: {@code image[permutation[j]] = scalars[j] *
 * word[j]^(p^frobenius)}, over a field of characteristic p. It is immutable. It knows no field and
 * no code, so it is checked when a code is {@link LinearCode#withAutomorphisms given it}.
 */
public final class Automorphism implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] permutation;
  private final int[] scalars;
  private final int frobenius;

  private Automorphism(int[] permutation, int[] scalars, int frobenius) {
    this.permutation = permutation;
    this.scalars = scalars;
    this.frobenius = frobenius;
  }

  /** The map that only moves position j to {@code permutation[j]}, counting from 0. */
  public static Automorphism of(int... permutation) {
    int[] ones = new int[permutation.length];
    Arrays.fill(ones, 1);
    return of(permutation, ones, 0);
  }

  /** The map with these nonzero {@link Field} elements and that power of Frobenius's map. */
  public static Automorphism of(int[] permutation, int[] scalars, int frobenius) {
    return new Automorphism(permutation.clone(), scalars.clone(), frobenius);
  }

  /** The engine's maps for the user. */
  static List<Automorphism> publish(List<Isometry> maps) {
    List<Automorphism> published = new ArrayList<>();
    for (Isometry map : maps) {
      int[] permutation = new int[map.length()];
      int[] scalars = new int[map.length()];
      Arrays.setAll(permutation, map::target);
      Arrays.setAll(scalars, map::scalar);
      published.add(new Automorphism(permutation, scalars, map.frobenius));
    }
    return List.copyOf(published);
  }

  /** The map for the engine, if it is one of words of that length. Errors use the name. */
  Isometry isometry(Field field, int n, String name) {
    int[] targets = permutation();
    if (targets.length != n) {
      throw new IllegalArgumentException(
          name + " permutes " + targets.length + " positions, but the code has " + n);
    }
    int[] factors = field.vector(scalars, n, name + ": the list of scalars", -1);
    boolean[] reached = new boolean[n];
    for (int j = 0; j < n; j++) {
      int target = targets[j];
      if (target < 0 || target >= n || reached[target]) {
        String fault = target < 0 || target >= n ? "" : " twice";
        throw new IllegalArgumentException(
            name + " is no permutation of 0 to " + (n - 1) + ": it holds " + target + fault);
      }
      if (factors[j] == 0) {
        throw new IllegalArgumentException(name + " has the scalar 0 at position " + j);
      }
      reached[target] = true;
    }
    return new Isometry(field.arithmetic, targets, factors, frobenius);
  }

  /** Where each position goes. */
  public int[] permutation() {
    return permutation.clone();
  }

  /** The factor of each position, before it is moved. */
  public int[] scalars() {
    return scalars.clone();
  }

  /** How many times each entry is first raised to the power p. */
  public int frobenius() {
    return frobenius;
  }

  /** Whether the scalars are all 1, and no entry is raised to a power. */
  public boolean isPermutation() {
    return frobenius == 0 && Arrays.stream(scalars).allMatch(scalar -> scalar == 1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Automorphism that
        && frobenius == that.frobenius
        && Arrays.equals(permutation, that.permutation)
        && Arrays.equals(scalars, that.scalars);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {permutation, scalars, frobenius});
  }

  @Override
  public String toString() {
    String rest = isPermutation() ? "" : ", " + Arrays.toString(scalars) + ", " + frobenius;
    return "Automorphism(" + Arrays.toString(permutation) + rest + ")";
  }
}
