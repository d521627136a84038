/** The node Jackknife. */
@NullMarked
package org.redraw.knime.jackknife;

import org.jspecify.annotations.NullMarked;
