/**
 * Reads and writes matrix files; {@code docs/formats.md} describes them. Start at {@link
 * org.covrad.front.io.CodeReader}.
 *
 * <p>{@code Lines} makes text of bytes. {@code Document} hands each piece of it to the grammar of
 * its format, which fills a {@code Draft} through the one {@code Lexer}. {@code Resolver} makes a
 * code of a draft, and refuses a default that the {@code FirstPass} of the file speaks against.
 */
@Internal
package org.covrad.front.io;

import org.covrad.Internal;
