/**
 * The Py4J gateway that the Python package starts and talks to. None of it is API: the two sides
 * ship together, and their protocol may change in any release.
 *
 * <p>A request is a JSON object that names a call, and its result is JSON. Bulk data goes beside
 * them, as raw bytes. It runs as a job, which reports its progress and may be cancelled. No Java
 * object crosses. Read {@link org.covrad.front.gateway.Channel} first.
 */
@Internal
package org.covrad.front.gateway;

import org.covrad.Internal;
