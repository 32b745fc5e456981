/**
 * Weight distributions of codes and cosets, counted in tiles and slabs. Read {@link
 * org.covrad.words.weights.Weights} first.
 */
package org.covrad.words.weights;
