/**
 * Fields, packed vectors, echelon forms, balls and the MacWilliams identities. Read {@link
 * org.covrad.core.algebra.SystematicCode} first.
 */
package org.covrad.core.algebra;
