package org.redraw.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The parts of every dialog, from the top. Those without a title are all that it shows on opening. */
public interface Sections {
    interface Asked {}

    @After(Asked.class)
    interface Columns {}

    /** The columns that say what is compared with what. */
    @After(Columns.class)
    interface Roles {}

    @After(Roles.class)
    interface Labels {}

    @After(Labels.class)
    interface Statistic {}

    /** What only some statistics need. */
    @After(Statistic.class)
    interface Details {}

    /** How the rows were collected. */
    @After(Details.class)
    interface Collection {
        interface Answer {}

        /** Counts, weights or an order. */
        @After(Answer.class)
        interface OfRows {}

        @After(OfRows.class)
        interface Clusters {}

        @After(Clusters.class)
        interface Strata {}
    }

    @After(Collection.class)
    interface Level {}

    @Section(title = "Rows")
    @Advanced
    @After(Level.class)
    interface Rows {
        interface Survey {}
    }

    @Section(title = "Model")
    @Advanced
    @After(Rows.class)
    interface Model {}

    @Section(title = "Resampling")
    @Advanced
    @After(Model.class)
    interface Resampling {
        interface Scheme {}

        @After(Scheme.class)
        interface Draws {}
    }

    @Section(title = "Intervals and tests")
    @Advanced
    @After(Resampling.class)
    interface Inference {
        interface Method {}

        @After(Method.class)
        interface Direction {}

        @After(Direction.class)
        interface Precision {}
    }

    @Section(title = "Output")
    @Advanced
    @After(Inference.class)
    interface Output {}
}
