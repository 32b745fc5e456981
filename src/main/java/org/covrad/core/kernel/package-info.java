/**
 * The inner loops, each with a scalar and a vector form. Only this package uses the Vector API.
 * Read {@link org.covrad.core.kernel.Simd} first.
 */
package org.covrad.core.kernel;
