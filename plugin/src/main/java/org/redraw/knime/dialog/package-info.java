/** What the nodes' dialogs share, and how a dialog's fields become the engine's settings. */
@NullMarked
package org.redraw.knime.dialog;

import org.jspecify.annotations.NullMarked;
