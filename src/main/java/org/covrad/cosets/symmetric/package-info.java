/**
 * Levels by the transform, reduced by a group of automorphisms: the search for a subgroup and an
 * invariant subcode, the orbits, and the three steps of a level. Read {@link
 * org.covrad.cosets.symmetric.SymmetricMethod} first, and docs/mathematics.md beside it.
 */
package org.covrad.cosets.symmetric;
