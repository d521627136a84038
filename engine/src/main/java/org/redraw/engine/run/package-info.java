/** One run of an analysis: its threads, memory, shards, notes and tables. */
@NullMarked
package org.redraw.engine.run;

import org.jspecify.annotations.NullMarked;
