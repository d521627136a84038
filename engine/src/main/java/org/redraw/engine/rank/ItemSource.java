package org.redraw.engine.rank;

import java.util.List;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;

/** The items of one table. */
interface ItemSource {
    /** What the items are, for an axis. */
    String itemName();

    /** The name in the Statistic column. */
    String statistic();

    /** How the items are resampled, for the Method column. */
    String scheme();

    /** The items in one group's rows; the notes concern all of them. */
    List<RankedItem> items(int[] rows, Notes notes);

    /** Adds what can mislead in a distribution that is fitted to the items. */
    default void checkFit(Standings standings, RandomStream stream, Notes notes) {}

    /** Adds what can mislead in this kind of input at this fraction. */
    void diagnose(Standings standings, double fraction, Notes notes);

    /** The same for the confidence sets, which do not depend on a fraction. */
    void diagnoseSets(Standings standings, Notes notes);
}
