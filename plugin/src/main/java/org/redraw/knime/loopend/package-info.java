/** The node Resampling Loop End. */
@NullMarked
package org.redraw.knime.loopend;

import org.jspecify.annotations.NullMarked;
