/** Reads a CSV file as people save it: bytes, then layout, then cells, then numbers or labels. */
@NullMarked
package org.redraw.cli.read;

import org.jspecify.annotations.NullMarked;
