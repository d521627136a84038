/** Copies the rows of KNIME's tables into resamples, whatever their cells and however many they are. */
@NullMarked
package org.redraw.knime.rows;

import org.jspecify.annotations.NullMarked;
