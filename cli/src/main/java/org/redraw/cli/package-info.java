/** The command line: a command for each analysis, with a flag for each of its options. */
@NullMarked
package org.redraw.cli;

import org.jspecify.annotations.NullMarked;
