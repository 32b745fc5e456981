/**
 * Proved bounds on the covering radius within a budget of time, with no table of cosets. Read
 * {@link org.covrad.cosets.bounds.RadiusBounds} first.
 *
 * <p>Each {@code Summand} has a {@code Ceiling}, which lowers its upper bound by the {@code
 * Formulas}, and a {@code Floor}, which raises its lower bound by proving the distances of {@code
 * Candidates}. {@code Stages} shares the time out among them.
 */
package org.covrad.cosets.bounds;
