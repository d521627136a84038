/** Tests that compare the data with their own rearrangements. */
@NullMarked
package org.redraw.engine.permutation;

import org.jspecify.annotations.NullMarked;
