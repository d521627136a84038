/** Seeded simulation studies. They call the engine only through the packages that it exports. */
@NullMarked
package org.redraw.benchmarks;

import org.jspecify.annotations.NullMarked;
