/** The node Regression Bootstrap. */
@NullMarked
package org.redraw.knime.regressionbootstrap;

import org.jspecify.annotations.NullMarked;
