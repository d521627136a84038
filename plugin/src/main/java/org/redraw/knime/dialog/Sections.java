package org.redraw.knime.dialog;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The parts of every dialog, from the top. A part without fields is left out. */
public interface Sections {
    @Section(title = "Data")
    interface Data {
        interface Columns {}

        @After(Columns.class)
        interface Rows {}
    }

    @Section(title = "Model")
    @After(Data.class)
    interface Model {}

    @Section(title = "Statistic")
    @After(Model.class)
    interface Statistic {
        interface Name {}

        @After(Name.class)
        interface Details {}
    }

    @Section(title = "Samples")
    @After(Statistic.class)
    interface Samples {}

    @Section(title = "Resampling")
    @After(Samples.class)
    interface Resampling {
        interface Scheme {}

        @After(Scheme.class)
        interface Draws {}
    }

    @Section(title = "Inference")
    @After(Resampling.class)
    interface Inference {
        interface Method {}

        @After(Method.class)
        interface Direction {}

        @After(Direction.class)
        interface Level {}
    }

    @Section(title = "Output")
    @After(Inference.class)
    interface Output {}
}
