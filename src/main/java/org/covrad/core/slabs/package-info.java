/**
 * Runs work that is cut into slabs, here or on a cluster, and records it in checkpoints. Read
 * {@link org.covrad.core.slabs.Slabs} first.
 */
package org.covrad.core.slabs;
