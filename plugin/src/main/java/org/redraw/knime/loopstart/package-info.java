/** The node Resampling Loop Start. */
@NullMarked
package org.redraw.knime.loopstart;

import org.jspecify.annotations.NullMarked;
