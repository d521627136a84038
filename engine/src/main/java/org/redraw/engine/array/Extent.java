package org.redraw.engine.array;

import org.redraw.engine.sample.Units;

/**
 * The blocks, rows or columns of an array, whose number limits what it can tell.
 *
 * @param variance that of their effects
 */
record Extent(String noun, Units units, Component variance) {
    /** How many units of equal size would weigh as these do. */
    double effective() {
        return units.areRows() ? units.count() : units.effectiveCount(0);
    }
}
