/** Tests that resample with replacement from data made to obey the null hypothesis. */
@NullMarked
package org.redraw.engine.bootstraptest;

import org.jspecify.annotations.NullMarked;
