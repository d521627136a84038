package org.redraw.knime.node;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;
import org.redraw.engine.view.Page;

/** The factory of a node that runs one analysis on one table. Workflows store a subclass's name: it never changes. */
public abstract class AnalysisNodeFactory extends ModernNodeFactory<AnalysisNodeModel> {
    private static final NodeHelp.Port INPUT = new NodeHelp.Port("Data", "The observations, one per row.");
    private static final String NO_RESULT =
            "<!DOCTYPE html><meta charset=\"utf-8\"><p>Execute the node to see its result.</p>";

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

    @Override
    protected final String page(AnalysisNodeModel model) {
        return model.viewData().map(Page::html).orElse(NO_RESULT);
    }
}
