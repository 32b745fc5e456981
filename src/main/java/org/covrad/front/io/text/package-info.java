/**
 * Bytes to lines and tokens, with their places, the limits and the errors. Start at {@link
 * org.covrad.front.io.text.Lines}.
 */
@Internal
package org.covrad.front.io.text;

import org.covrad.Internal;
