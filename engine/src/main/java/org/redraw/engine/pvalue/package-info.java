/** From replicates under a null hypothesis to p-values. */
@NullMarked
package org.redraw.engine.pvalue;

import org.jspecify.annotations.NullMarked;
