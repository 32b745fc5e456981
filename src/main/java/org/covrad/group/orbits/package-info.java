/**
 * Lists the orbits of a group on a space of vectors without touching the vectors: those of the
 * syndromes for the coset weights, and those of the messages for the weights. Read {@link
 * org.covrad.group.orbits.OrbitPlan} first, and then {@code OrbitTree}.
 */
@Internal
package org.covrad.group.orbits;

import org.covrad.Internal;
