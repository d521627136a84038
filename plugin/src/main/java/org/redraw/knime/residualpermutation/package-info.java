/** The node Residual Permutation. */
@NullMarked
package org.redraw.knime.residualpermutation;

import org.jspecify.annotations.NullMarked;
