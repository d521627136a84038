/** Standard errors, bias and confidence intervals by the bootstrap. */
@NullMarked
package org.redraw.engine.bootstrap;

import org.jspecify.annotations.NullMarked;
