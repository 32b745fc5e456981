/**
 * The radix-p transform of a table, plain or reduced by the scalars. Read {@link
 * org.covrad.core.transform.PlainTransform} first.
 */
package org.covrad.core.transform;
