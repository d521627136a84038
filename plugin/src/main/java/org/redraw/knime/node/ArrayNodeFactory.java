package org.redraw.knime.node;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;

/** What the two array nodes share: their ports and their view. */
public abstract class ArrayNodeFactory extends AnalysisNodeFactory {
    protected ArrayNodeFactory(Analysis analysis, Class<? extends NodeParameters> parameters, List<String> keywords) {
        super(
                analysis,
                parameters,
                List.of(
                        new NodeHelp.Port(
                                "Summary",
                                "One row per group, column, statistic and interval: the estimate, its standard error and interval, a contrast's p-value, and notes."),
                        new NodeHelp.Port(
                                "Replicates",
                                "The statistic on each resample, with the standard error that studentizes it."),
                        new NodeHelp.Port(
                                "Scheme Comparison",
                                "The variance that every scheme gives the mean and each contrast on these data, from closed forms, with its ratio to the conventional estimate and a verdict.")),
                "The schemes' variances against the conventional estimate, and the histogram of the replicates with the intervals.",
                keywords);
    }
}
