/** The node Score Intervals. */
@NullMarked
package org.redraw.knime.score;

import org.jspecify.annotations.NullMarked;
