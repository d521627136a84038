/** The node Two-Way Array Bootstrap. */
@NullMarked
package org.redraw.knime.twoway;

import org.jspecify.annotations.NullMarked;
