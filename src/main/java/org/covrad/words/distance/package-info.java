/**
 * Light words of a code or of a coset, and proofs that none is lighter, without listing the code.
 * Read {@link org.covrad.words.distance.Distance} first.
 *
 * <p>A {@code RandomSearch} looks for light words. {@code InformationSets} exclude lighter ones in
 * {@code Round}s, each of which goes through the sums of so many rows, by {@code Listing} or by
 * {@code Solving}. {@code AllLightWords} uses the same rounds to list every word up to a weight.
 * {@code SecondOrder} is a proof for one family of codes.
 */
@Internal
package org.covrad.words.distance;

import org.covrad.Internal;
