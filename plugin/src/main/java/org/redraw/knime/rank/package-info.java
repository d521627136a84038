/** The node Rank Intervals. */
@NullMarked
package org.redraw.knime.rank;

import org.jspecify.annotations.NullMarked;
