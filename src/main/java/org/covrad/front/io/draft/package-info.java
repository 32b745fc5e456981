/**
 * A draft and its claims to a code: settles the shape, the field and the role, by the same rules
 * for every format. Start at {@link org.covrad.front.io.draft.Resolver}.
 */
@Internal
package org.covrad.front.io.draft;

import org.covrad.Internal;
