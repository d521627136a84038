/** The ways to draw a resample. A scheme is immutable, and takes all its randomness from the generator that it is given. */
@NullMarked
package org.redraw.engine.scheme;

import org.jspecify.annotations.NullMarked;
