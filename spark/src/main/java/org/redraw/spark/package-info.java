/** Redraw on Apache Spark. It moves rows and sums about, and leaves all statistics to the engine. */
@NullMarked
package org.redraw.spark;

import org.jspecify.annotations.NullMarked;
