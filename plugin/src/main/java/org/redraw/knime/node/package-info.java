/** What all nodes share: the factory, the model, and the passage of tables to and from the engine. */
@NullMarked
package org.redraw.knime.node;

import org.jspecify.annotations.NullMarked;
