/**
 * What the searches for light words share: information sets, sums of their rows, and Stern's random
 * walk. Read {@link org.covrad.words.SternStep} first.
 */
@Internal
package org.covrad.words;

import org.covrad.Internal;
