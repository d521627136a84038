/** Prints a result, and writes its files. */
@NullMarked
package org.redraw.cli.write;

import org.jspecify.annotations.NullMarked;
