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
import org.redraw.knime.node.GroupKeys;
import org.redraw.knime.node.InputColumns;
import org.redraw.knime.node.InputTables;
import org.redraw.knime.node.KnimeHost;
import org.redraw.knime.node.Reading;
import org.redraw.knime.node.ResultNodeModel;
import org.redraw.knime.node.Stage;

/** Collects each iteration's numbers, and asks for the next iteration until the engine has all that it needs. */
public final class LoopEndNodeModel extends ResultNodeModel implements LoopEndNode {
    private @Nullable Running running;

    /** What iteration 0 settled, and what has been collected since. */
    private record Running(LoopResults results, InputColumns columns) {}

    LoopEndNodeModel() {
        super(SummaryOptions.LOOP, LoopEndParameters.class, 1, LoopResults.OUTPUTS.size());
    }

    @Override
    protected DataTableSpec[] resultSpecs(
            DataTableSpec input, List<Optional<DataTableSpec>> none, Supplier<Settings> dialog) {
        // KNIME configures the node again before each iteration, and a later one may lack a column.
        if (running != null) {
            return running.columns().keys().specs(running.results().outputs());
        }
        Settings settings = dialog.get();
        InputColumns columns = columns(input, settings);
        return columns.keys().specs(LoopResults.outputs(columns.reading().spec(input), settings));
    }

    private static InputColumns columns(DataTableSpec input, Settings settings) {
        Reading reading = Reading.fitting(input, spec -> LoopResults.check(spec, settings));
        List<String> names = LoopResults.check(reading.spec(input), settings);
        InputTables.requireReadable(input, names);
        return new InputColumns(names, reading, GroupKeys.of(input, settings));
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> none,
            Supplier<Settings> dialog,
            ExecutionContext context)
            throws CanceledExecutionException {
        if (!(getLoopStartNode() instanceof LoopStartNodeModel start)) {
            throw new InputException(
                    "The loop has to begin with a Resampling Loop Start. Connect one, and close any loop that begins after it.");
        }
        Optional<Resamples> resamples = start.resamples();
        DataTableSpec spec = table.getDataTableSpec();
        if (resamples.isPresent() && start.iteration() == 0) {
            Settings settings = dialog.get();
            InputColumns first = columns(spec, settings);
            running = new Running(new LoopResults(first.reading().spec(spec), settings, resamples.get()), first);
        }
        Running loop = running;
        if (loop == null || loop.results().next() != start.iteration()) {
            // A failure or a cancellation reset this node, but not the start.
            start.rewind();
            return again();
        }
        LoopResults collected = loop.results();
        InputColumns present = loop.columns().within(spec);
        InputTables.requireReadable(spec, present.names());
        Stage iteration = new Stage(context, 0, 1).part(collected.next(), collected.iterations());
        collected.add(present.read(table, iteration));
        if (collected.next() < collected.iterations()) {
            context.setMessage("Iteration " + collected.next() + " of " + (collected.iterations() - 1));
            return again();
        }
        running = null;
        Result result = collected.finish(new KnimeHost(iteration));
        return publish(result, loop.columns(), LoopResults.OUTPUTS.size(), context, iteration);
    }

    private List<BufferedDataTable> again() {
        continueLoop();
        return Arrays.asList(new BufferedDataTable[LoopResults.OUTPUTS.size()]);
    }

    @Override
    protected void reset() {
        super.reset();
        running = null;
    }
}
