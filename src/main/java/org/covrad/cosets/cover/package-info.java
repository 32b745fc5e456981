/**
 * The radius alone: the balls round a few light words cover nearly all cosets, in bitmaps, and the
 * others are decoded one by one. Read {@link org.covrad.cosets.cover.CoverWorker} first.
 */
@Internal
package org.covrad.cosets.cover;

import org.covrad.Internal;
