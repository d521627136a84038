/** The node Resample Table. */
@NullMarked
package org.redraw.knime.resample;

import org.jspecify.annotations.NullMarked;
