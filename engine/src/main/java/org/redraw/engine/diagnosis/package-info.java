/** The six ways in which a bootstrap fails. Each check warns with its remedy, and is tuned to stay quiet on normal data. */
@NullMarked
package org.redraw.engine.diagnosis;

import org.jspecify.annotations.NullMarked;
