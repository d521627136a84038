/** The node Summarize Replicates. */
@NullMarked
package org.redraw.knime.summarize;

import org.jspecify.annotations.NullMarked;
