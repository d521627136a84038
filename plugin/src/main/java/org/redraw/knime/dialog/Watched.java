package org.redraw.knime.dialog;

import org.knime.node.parameters.updates.ParameterReference;

/** Marks for the fields on which the shared conditions depend. In a dialog without such a field, nothing matches. */
public interface Watched {
    /** The statistic, or a {@link ListEcho} of several. */
    interface Statistic extends ParameterReference<String> {}

    interface Scheme extends ParameterReference<String> {}

    /** The regression jackknife's scheme, whose word {@code ordinary} means something else in {@link Scheme}. */
    interface RegressionDeletion extends ParameterReference<String> {}

    interface Samples extends ParameterReference<String> {}

    interface Pairs extends ParameterReference<String> {}

    interface Contrast extends ParameterReference<String> {}

    interface Alternative extends ParameterReference<String> {}

    /** A column of published estimates, which take the place of a statistic. */
    interface Estimates extends ParameterReference<String> {}

    /** A column of published counts, which take the place of a statistic. */
    interface Successes extends ParameterReference<String> {}
}
