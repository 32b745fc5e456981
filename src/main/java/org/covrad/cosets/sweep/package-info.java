/**
 * Coset weights by dynamic programming, a column at a time: in one table, or in seeded slabs. Read
 * {@link org.covrad.cosets.sweep.Sweep} first.
 */
package org.covrad.cosets.sweep;
