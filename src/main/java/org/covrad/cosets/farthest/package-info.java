/**
 * A search for the word that is farthest from a code of small dimension. Read {@link
 * org.covrad.cosets.farthest.FarthestWord} first.
 *
 * <p>The code is a {@code Multiset} of points, and a word is its counts of symbols on each. Its
 * <em>agreement</em> with a codeword is the length less their distance. A {@code Tabu} search finds
 * a far word, and a {@code SearchTree} proves that none is farther. The tree follows a chain of
 * {@code Residuals}, by counts or by bits, as its {@code SearchOrder} says. For a long proof,
 * {@code FarthestSolver} compares orders by a {@code TreeSample} and runs the best as {@code
 * TreeSlabs}.
 */
@Internal
package org.covrad.cosets.farthest;

import org.covrad.Internal;
