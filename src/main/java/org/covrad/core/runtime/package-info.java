/**
 * Threads, the memory budget, progress, cancelling and refusals. Read {@link
 * org.covrad.core.runtime.Context} first.
 */
package org.covrad.core.runtime;
