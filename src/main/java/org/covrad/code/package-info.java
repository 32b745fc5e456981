/**
 * What is known of one code, found once and on demand: its summands, its repeated positions, its
 * group, and what they prove of its minimum distance. Read {@link org.covrad.code.Structure} first.
 */
@Internal
package org.covrad.code;

import org.covrad.Internal;
