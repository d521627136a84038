/** From replicates to summary rows, the Replicates table and figures. */
@NullMarked
package org.redraw.engine.report;

import org.jspecify.annotations.NullMarked;
