/**
 * Coset weights by the transform, a level at a time, with every zero proved: in one table, or in
 * folded slabs. Read {@link org.covrad.cosets.levels.Levels} first.
 */
package org.covrad.cosets.levels;
