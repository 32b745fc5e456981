/**
 * Codes from their definitions, with the automorphisms that those give. Each family yields a {@link
 * org.covrad.code.families.Presentation}. Read {@link org.covrad.code.families.CyclicCodes} first.
 */
@Internal
package org.covrad.code.families;

import org.covrad.Internal;
