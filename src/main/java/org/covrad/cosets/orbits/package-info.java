/**
 * One coset from each orbit of a large group: the orbits are listed without touching the cosets,
 * and are then weighed by a breadth-first search. Read {@link
 * org.covrad.cosets.orbits.OrbitsMethod} first, then {@code WeighedOrbits}, and docs/mathematics.md
 * beside them.
 */
@Internal
package org.covrad.cosets.orbits;

import org.covrad.Internal;
