/** The node Cross-Validation. */
@NullMarked
package org.redraw.knime.crossvalidation;

import org.jspecify.annotations.NullMarked;
