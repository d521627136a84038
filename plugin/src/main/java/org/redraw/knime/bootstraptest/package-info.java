/** The node Bootstrap Test. */
@NullMarked
package org.redraw.knime.bootstraptest;

import org.jspecify.annotations.NullMarked;
