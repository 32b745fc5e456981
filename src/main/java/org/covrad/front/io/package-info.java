/**
 * Reads and writes matrix files; {@code docs/formats.md} describes them. Start at {@link
 * org.covrad.front.io.CodeReader}.
 *
 * <p>Reading has three stages: {@code text} makes lines of bytes, {@code format} makes drafts of
 * lines, and {@code draft} makes a code of a draft.
 */
@Internal
package org.covrad.front.io;

import org.covrad.Internal;
