package org.redraw.knime.loopend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.workflow.LoopEndNode;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.resample.LoopResults;
import org.redraw.engine.resample.Resamples;
import org.redraw.knime.loopstart.LoopStartNodeModel;
import org.redraw.knime.node.InputTables;
import org.redraw.knime.node.KnimeHost;
import org.redraw.knime.node.OutputTables;
import org.redraw.knime.node.ResultNodeModel;
import org.redraw.knime.node.Stage;

/** Collects each iteration's numbers, and asks for the next iteration until the engine has all that it needs. */
public final class LoopEndNodeModel extends ResultNodeModel implements LoopEndNode {
    private @Nullable LoopResults results;

    LoopEndNodeModel() {
        super(SummaryOptions.LOOP, LoopEndParameters.class, 1, LoopResults.OUTPUTS.size());
    }

    @Override
    protected DataTableSpec[] specs(
            DataTableSpec input, List<Optional<DataTableSpec>> none, Supplier<Settings> settings) {
        // KNIME configures the node again before each iteration, and a later one may lack a column.
        if (results == null) {
            InputTables.requireReadable(input, LoopResults.check(InputTables.spec(input), settings.get()));
        }
        return OutputTables.specs(LoopResults.OUTPUTS);
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> none,
            Supplier<Settings> settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        if (!(getLoopStartNode() instanceof LoopStartNodeModel start)) {
            throw new InputException(
                    "The loop has to begin with a Resampling Loop Start. Connect one, and close any loop that begins after it.");
        }
        Optional<Resamples> resamples = start.resamples();
        if (resamples.isPresent() && start.iteration() == 0) {
            results = new LoopResults(InputTables.spec(table.getDataTableSpec()), settings.get(), resamples.get());
        }
        LoopResults collected = results;
        if (collected == null || collected.next() != start.iteration()) {
            // A failure or a cancellation reset this node, but not the start.
            start.rewind();
            return again();
        }
        DataTableSpec spec = table.getDataTableSpec();
        List<String> present = collected.inputColumns().stream()
                .filter(name -> spec.findColumnIndex(name) >= 0)
                .toList();
        InputTables.requireReadable(spec, present);
        Stage iteration = new Stage(context, 0, 1).part(collected.next(), collected.iterations());
        collected.add(InputTables.read(table, present, iteration));
        if (collected.next() < collected.iterations()) {
            context.setMessage("Iteration " + collected.next() + " of " + (collected.iterations() - 1));
            return again();
        }
        results = null;
        Result result = collected.finish(new KnimeHost(iteration));
        return publish(result, LoopResults.OUTPUTS.size(), context, iteration);
    }

    private List<BufferedDataTable> again() {
        continueLoop();
        return Arrays.asList(new BufferedDataTable[LoopResults.OUTPUTS.size()]);
    }

    @Override
    protected void reset() {
        super.reset();
        results = null;
    }
}
