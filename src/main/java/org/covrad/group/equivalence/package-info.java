/**
 * Sorts codes into equivalence classes, by invariants and canonical forms of their summands. Read
 * {@link org.covrad.group.equivalence.Classes} first.
 */
@Internal
package org.covrad.group.equivalence;

import org.covrad.Internal;
