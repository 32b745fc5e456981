/**
 * Coset weights of a long code of small radius, by marking the sums of few columns in a bitmap, one
 * slab of syndromes at a time. Read {@link org.covrad.cosets.sums.SumMarker} first.
 */
@Internal
package org.covrad.cosets.sums;

import org.covrad.Internal;
