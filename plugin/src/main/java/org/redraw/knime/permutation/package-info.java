/** The node Permutation Test. */
@NullMarked
package org.redraw.knime.permutation;

import org.jspecify.annotations.NullMarked;
