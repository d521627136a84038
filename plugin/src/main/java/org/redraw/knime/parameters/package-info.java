/** The fields that several dialogs share, as superclasses of their parameters. */
@NullMarked
package org.redraw.knime.parameters;

import org.jspecify.annotations.NullMarked;
