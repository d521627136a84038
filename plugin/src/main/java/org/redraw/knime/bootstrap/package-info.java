/** The node Bootstrap. */
@NullMarked
package org.redraw.knime.bootstrap;

import org.jspecify.annotations.NullMarked;
