/** The bootstrap of exchangeable arrays, after McCullagh (2000), Bernoulli 6, 285-301. */
@NullMarked
package org.redraw.engine.array;

import org.jspecify.annotations.NullMarked;
