/**
 * Fields, their elements, polynomials and the constructors of {@link org.covrad.Codes}, as text.
 * Files, Python and the command line all share it. Read {@link
 * org.covrad.front.notation.Construction} first.
 */
@Internal
package org.covrad.front.notation;

import org.covrad.Internal;
