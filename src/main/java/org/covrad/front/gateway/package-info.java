/**
 * The Py4J gateway that the Python package starts and talks to. None of it is API: the two sides
 * ship together, and their protocol may change in any release.
 *
 * <p>A request is a JSON object that names a call, with packed bytes beside it. It runs as a job,
 * which the client polls and may cancel, and its result is JSON. No Java object crosses.
 */
@Internal
package org.covrad.front.gateway;

import org.covrad.Internal;
