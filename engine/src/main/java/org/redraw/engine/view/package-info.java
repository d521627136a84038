/** The pictures of a result, and the page that shows them. */
@NullMarked
package org.redraw.engine.view;

import org.jspecify.annotations.NullMarked;
