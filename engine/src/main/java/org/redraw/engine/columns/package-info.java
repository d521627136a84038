/** From a table and its settings to the groups, terms and samples that are analysed. */
@NullMarked
package org.redraw.engine.columns;

import org.jspecify.annotations.NullMarked;
