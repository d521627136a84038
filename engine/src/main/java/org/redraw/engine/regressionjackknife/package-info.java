/** The jackknife of a linear model: Wu's weighted one, Hinkley's, the ordinary one, and delete-a-cluster. */
@NullMarked
package org.redraw.engine.regressionjackknife;

import org.jspecify.annotations.NullMarked;
