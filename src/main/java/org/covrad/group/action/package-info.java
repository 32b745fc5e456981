/**
 * A group's action on vectors over GF(p): linear and affine maps, invariant subspaces, and orbits.
 * Read {@link org.covrad.group.action.MeatAxe} first, and then {@link
 * org.covrad.group.action.OrbitWalk}.
 */
@Internal
package org.covrad.group.action;

import org.covrad.Internal;
