/** From replicates to summary rows, whoever computed the replicates. */
@NullMarked
package org.redraw.engine.inference;

import org.jspecify.annotations.NullMarked;
