/** Summaries from tables of replicates, and the merge of shards. */
@NullMarked
package org.redraw.engine.summarize;

import org.jspecify.annotations.NullMarked;
