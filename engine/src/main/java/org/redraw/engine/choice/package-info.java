/** The closed lists from which options choose. */
@NullMarked
package org.redraw.engine.choice;

import org.jspecify.annotations.NullMarked;
