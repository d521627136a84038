/** Options with their defaults and ranges, and the values that a user gives them. */
@NullMarked
package org.redraw.engine.option;

import org.jspecify.annotations.NullMarked;
