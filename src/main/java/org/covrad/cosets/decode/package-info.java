/**
 * Coset leaders and nearest codewords from tables of coset weights. Read {@link
 * org.covrad.cosets.decode.Decoder} first.
 */
package org.covrad.cosets.decode;
