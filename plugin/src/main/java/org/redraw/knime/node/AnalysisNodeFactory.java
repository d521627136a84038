package org.redraw.knime.node;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.node.parameters.NodeParameters;
import org.redraw.engine.Analysis;
import org.redraw.engine.Predicting;

/** The factory of a node that runs one analysis on one table. Workflows store a subclass's name: it never changes. */
public abstract class AnalysisNodeFactory extends ModernNodeFactory.WithView<AnalysisNodeModel> {
    private static final NodeHelp.Port INPUT = new NodeHelp.Port("Data", "The observations, one per row.");
    /** An input and an output that the user can add. A node starts without them, as those of saved workflows are. */
    private static final String PREDICTIONS = "Predictions";

    private static final NodeHelp.Port NEW_ROWS = new NodeHelp.Port(
            "New rows",
            "Rows to predict. They need the predictors, and any exposure and group columns.",
            Optional.of(PREDICTIONS));
    private static final NodeHelp.Port PREDICTED = new NodeHelp.Port(
            "Predictions",
            "One row for each new row, with its ID: the prediction, its confidence interval, and the prediction interval of the response itself.",
            Optional.of(PREDICTIONS));

    private final Analysis analysis;
    private final int outputCount;

    protected AnalysisNodeFactory(
            Analysis analysis,
            Class<? extends NodeParameters> parameters,
            List<NodeHelp.Port> outputs,
            String view,
            List<String> keywords) {
        super(
                new NodeHelp(
                        analysis.title(),
                        analysis.purpose(),
                        with(analysis, List.of(INPUT), NEW_ROWS),
                        with(analysis, outputs, PREDICTED),
                        view,
                        keywords),
                parameters);
        this.analysis = analysis;
        this.outputCount = outputs.size();
    }

    private static List<NodeHelp.Port> with(Analysis analysis, List<NodeHelp.Port> fixed, NodeHelp.Port optional) {
        return analysis instanceof Predicting
                ? Stream.concat(fixed.stream(), Stream.of(optional)).toList()
                : fixed;
    }

    final Analysis analysis() {
        return analysis;
    }

    @Override
    public final AnalysisNodeModel createNodeModel() {
        return new AnalysisNodeModel(analysis, parameters(), 1, outputCount);
    }

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        if (!(analysis instanceof Predicting)) {
            return Optional.empty();
        }
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addFixedInputPortGroup(INPUT.name(), BufferedDataTable.TYPE);
        ports.addFixedOutputPortGroup(
                "Results",
                Collections.nCopies(outputCount, BufferedDataTable.TYPE).toArray(PortType[]::new));
        ports.addOptionalPortGroup(PREDICTIONS, BufferedDataTable.TYPE);
        return Optional.of(ports);
    }

    @Override
    protected final AnalysisNodeModel createNodeModel(NodeCreationConfiguration configuration) {
        int inputs = configuration
                .getPortConfig()
                .map(ports -> ports.getInputPorts().length)
                .orElse(1);
        return new AnalysisNodeModel(analysis, parameters(), inputs, outputCount + inputs - 1);
    }
}
