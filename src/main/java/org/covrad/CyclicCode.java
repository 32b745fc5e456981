package org.covrad;

import java.util.List;

/**
 * A cyclic or constacyclic code, with what defines it.
 *
 * @param zeros the least exponent of each class of conjugate zeros, as {@link
 *     Codes#cyclicWithZeros} takes them. If p divides n, they are those of the length without its
 *     factors p, each as often as it is a zero.
 * @param generatorPolynomial the coefficients from the lowest
 */
public record CyclicCode(LinearCode code, List<Integer> zeros, List<Integer> generatorPolynomial) {}
