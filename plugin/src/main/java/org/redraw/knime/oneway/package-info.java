/** The node One-Way Array Bootstrap. */
@NullMarked
package org.redraw.knime.oneway;

import org.jspecify.annotations.NullMarked;
