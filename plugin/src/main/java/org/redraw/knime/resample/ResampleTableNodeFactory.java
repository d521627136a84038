package org.redraw.knime.resample;

import java.util.List;
import org.redraw.engine.Analysis;
import org.redraw.engine.resample.ResampleTable;
import org.redraw.knime.node.ModernNodeFactory;
import org.redraw.knime.node.NodeHelp;

/** The node Resample Table. */
public final class ResampleTableNodeFactory extends ModernNodeFactory.WithView<ResampleTableNodeModel> {
    private static final Analysis ANALYSIS = new ResampleTable();

    public ResampleTableNodeFactory() {
        super(
                new NodeHelp(
                        ANALYSIS.title(),
                        ANALYSIS.purpose(),
                        List.of(new NodeHelp.Port(
                                "Data", "The observations, one per row. The columns may be of any type.")),
                        List.of(
                                new NodeHelp.Port(
                                        "Summary",
                                        "The method, the number of resamples, the seed, and the mean share of the rows that a resample leaves out."),
                                new NodeHelp.Port(
                                        "Resamples",
                                        "All resamples below each other, or the table with a weight column for each.")),
                        "The share of the rows that each resample leaves out.",
                        List.of(
                                "time series",
                                "bootstrap sampling",
                                "replicate weights",
                                "folds",
                                "permutation",
                                "jackknife",
                                "stack")),
                ResampleTableParameters.class);
    }

    @Override
    public ResampleTableNodeModel createNodeModel() {
        return new ResampleTableNodeModel();
    }
}
