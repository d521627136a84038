package org.redraw.knime.node;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;

/** The factory of a node that runs one analysis on one table. Workflows store a subclass's name: it never changes. */
public abstract class AnalysisNodeFactory extends ModernNodeFactory.WithView<AnalysisNodeModel> {
    private static final NodeHelp.Port INPUT = new NodeHelp.Port("Data", "The observations, one per row.");
    private final Analysis analysis;
    private final int outputCount;

    protected AnalysisNodeFactory(
            Analysis analysis,
            Class<? extends NodeParameters> parameters,
            List<NodeHelp.Port> outputs,
            String view,
            List<String> keywords) {
        super(new NodeHelp(analysis.title(), analysis.purpose(), List.of(INPUT), outputs, view, keywords), parameters);
        this.analysis = analysis;
        this.outputCount = outputs.size();
    }

    final Analysis analysis() {
        return analysis;
    }

    @Override
    public final AnalysisNodeModel createNodeModel() {
        return new AnalysisNodeModel(analysis, parameters(), outputCount);
    }
}
