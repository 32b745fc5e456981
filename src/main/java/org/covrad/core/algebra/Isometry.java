package org.covrad.core.algebra;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.covrad.core.runtime.Step;

/**
 * A map of words that keeps weights: {@code image[target(j)] = scalar(j) * word[j]^(p^frobenius)}.
 * It is immutable, and assumes that what it is given is such a map.
 */
public final class Isometry implements GroupElement<Isometry>, Serializable {
  private static final long serialVersionUID = 1;

  public final GaloisField field;

  /** From 0 to m - 1. */
  public final int frobenius;

  private final int[] targets;
  private final int[] scalars;

  /** Keeps the arrays, which the caller must not change. */
  public Isometry(GaloisField field, int[] targets, int[] scalars, int frobenius) {
    this.field = field;
    this.targets = targets;
    this.scalars = scalars;
    this.frobenius = Math.floorMod(frobenius, field.m);
  }

  /** The map that only moves position j to {@code targets[j]}. */
  public static Isometry permutation(GaloisField field, int[] targets) {
    int[] ones = new int[targets.length];
    Arrays.fill(ones, 1);
    return new Isometry(field, targets, ones, 0);
  }

  /** The map of length n with the target and the scalar that these give for each position. */
  public static Isometry of(
      GaloisField field, int n, IntUnaryOperator target, IntUnaryOperator scalar, int frobenius) {
    int[] targets = new int[n];
    int[] scalars = new int[n];
    Arrays.setAll(targets, target);
    Arrays.setAll(scalars, scalar);
    return new Isometry(field, targets, scalars, frobenius);
  }

  /** The map that multiplies whole words of length n by a nonzero scalar. */
  public static Isometry scaling(GaloisField field, int n, int scalar) {
    return of(field, n, j -> j, j -> scalar, 0);
  }

  /** Whether the map only multiplies each entry by its scalar. */
  public boolean isDiagonal() {
    return frobenius == 0 && firstMoved() < 0;
  }

  /** The first position that goes to another, or -1. */
  public int firstMoved() {
    for (int j = 0; j < targets.length; j++) {
      if (targets[j] != j) {
        return j;
      }
    }
    return -1;
  }

  public int length() {
    return targets.length;
  }

  public int target(int position) {
    return targets[position];
  }

  public int scalar(int position) {
    return scalars[position];
  }

  /** What an entry at that position becomes at its target. */
  public int entry(int position, int value) {
    return field.multiply(scalars[position], field.conjugate(value, frobenius));
  }

  public int[] apply(int[] word) {
    int[] image = new int[word.length];
    for (int j = 0; j < word.length; j++) {
      image[targets[j]] = entry(j, word[j]);
    }
    return image;
  }

  @Override
  public Isometry identity() {
    return scaling(field, length(), 1);
  }

  @Override
  public Isometry then(Isometry next) {
    int[] moved = new int[length()];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = next.targets[targets[j]];
    }
    int[] scaled = field.q == 2 ? scalars : new int[length()];
    for (int j = 0; field.q > 2 && j < moved.length; j++) {
      scaled[j] = next.entry(targets[j], scalars[j]);
    }
    return new Isometry(field, moved, scaled, frobenius + next.frobenius);
  }

  /** About the seconds of {@link #then} for maps of length n. */
  public static double productSeconds(GaloisField field, int n) {
    return Step.CALL.seconds(1) + Step.WORD.seconds((field.q == 2 ? 2.0 : 8.0) * n);
  }

  public Isometry inverse() {
    int[] moved = new int[length()];
    int[] scaled = field.q == 2 ? scalars : new int[length()];
    for (int j = 0; j < moved.length; j++) {
      moved[targets[j]] = j;
    }
    for (int j = 0; field.q > 2 && j < moved.length; j++) {
      scaled[targets[j]] = field.conjugate(field.inverse(scalars[j]), -frobenius);
    }
    return new Isometry(field, moved, scaled, -frobenius);
  }

  /** This map applied a number of times that is not negative. */
  public Isometry power(long exponent) {
    return GroupElement.power(this, exponent);
  }

  /** The map that takes the dual of a code to the dual of its image under this one. */
  public Isometry dual() {
    return of(field, length(), this::target, j -> field.inverse(scalars[j]), frobenius);
  }

  /** The same map over a field in which the scalars have these images. */
  public Isometry over(GaloisField other, int[] image) {
    return of(other, length(), this::target, j -> image[scalars[j]], frobenius);
  }

  /**
   * What it does to some positions, given in rising order, unless it takes one of them elsewhere.
   */
  public Optional<Isometry> restrict(int[] kept) {
    Isometry own =
        of(
            field,
            kept.length,
            j -> Arrays.binarySearch(kept, targets[kept[j]]),
            j -> scalars[kept[j]],
            frobenius);
    return Optional.of(own)
        .filter(map -> Arrays.stream(map.targets).allMatch(target -> target >= 0));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Isometry that
        && frobenius == that.frobenius
        && Arrays.equals(targets, that.targets)
        && Arrays.equals(scalars, that.scalars);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(targets) + Arrays.hashCode(scalars)) + frobenius;
  }
}
