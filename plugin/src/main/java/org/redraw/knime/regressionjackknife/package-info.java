/** The node Regression Jackknife. */
@NullMarked
package org.redraw.knime.regressionjackknife;

import org.jspecify.annotations.NullMarked;
