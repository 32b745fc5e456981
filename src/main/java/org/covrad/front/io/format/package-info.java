/**
 * Lines to drafts: detects the format and collects each matrix as text, with what the file says of
 * it. Start at {@link org.covrad.front.io.format.Formats}.
 */
@Internal
package org.covrad.front.io.format;

import org.covrad.Internal;
