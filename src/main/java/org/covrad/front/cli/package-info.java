/** The command line; {@code docs/command-line.md} describes it. The package is internal. */
@Internal
package org.covrad.front.cli;

import org.covrad.Internal;
