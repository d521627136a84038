package org.redraw.knime.loopstart;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.workflow.LoopStartNodeTerminator;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.resample.Origin;
import org.redraw.engine.resample.Resampler;
import org.redraw.engine.resample.Resamples;
import org.redraw.engine.resample.RowMap;
import org.redraw.knime.node.HilitingNodeModel;
import org.redraw.knime.node.InputTables;
import org.redraw.knime.node.OutputTables;
import org.redraw.knime.node.Stage;
import org.redraw.knime.rows.RowCopier;

/** Emits the next iteration each time that it is executed. The loop's end decides how many there are. */
public final class LoopStartNodeModel extends HilitingNodeModel implements LoopStartNodeTerminator {
    private static final int DRAWN = 0;
    private static final int LEFT_OUT = 1;

    private @Nullable Resamples resamples;
    private int next;

    LoopStartNodeModel() {
        super(ResampleOptions.LOOP, LoopStartParameters.class, 1, 2);
    }

    @Override
    protected DataTableSpec[] specs(
            DataTableSpec input, List<Optional<DataTableSpec>> none, Supplier<Settings> dialog) {
        Settings settings = dialog.get();
        DataTableSpec spec = spec(input, resampler(input, settings), settings);
        // Other nodes' dialogs offer only the variables that exist before execution.
        push(next, "original", 0, settings.get(RunOptions.SEED).orElse(0L), 0);
        return new DataTableSpec[] {spec, spec};
    }

    private static Resampler resampler(DataTableSpec input, Settings settings) {
        Resampler resampler = new Resampler(InputTables.spec(input), settings);
        InputTables.requireReadable(input, resampler.keyColumns());
        return resampler;
    }

    private static List<Origin> origins(Resampler resampler, Settings settings) {
        return settings.get(ResampleOptions.ORIGIN_COLUMNS) ? resampler.origins() : List.of();
    }

    private static DataTableSpec spec(DataTableSpec input, Resampler resampler, Settings settings) {
        return RowCopier.spec(
                input,
                resampler.reweighed(),
                origins(resampler, settings).stream()
                        .map(Origin::column)
                        .map(resampler::appended)
                        .toList());
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> none,
            Supplier<Settings> dialog,
            ExecutionContext context)
            throws CanceledExecutionException {
        Settings settings = dialog.get();
        Resampler resampler = resampler(table.getDataTableSpec(), settings);
        Resamples all = resamples == null
                ? resampler.draw(InputTables.readKeys(table, resampler.keyColumns(), new Stage(context, 0, 0.5)))
                : resamples;
        RowMap map = all.iteration(next);
        RowCopier copier = new RowCopier(table, resampler, origins(resampler, settings), context);
        DataTableSpec spec = spec(table.getDataTableSpec(), resampler, settings);
        BufferedDataContainer drawn = OutputTables.uncheckedContainer(spec, context);
        BufferedDataContainer leftOut = OutputTables.uncheckedContainer(spec, context);
        try {
            copier.writeResample(
                    map,
                    new RowCopier.Target(
                            drawn, occurrence -> resampler.repeatsRows() ? "_" + occurrence : "", List.of()));
            copier.writeLeftOut(map, new RowCopier.Target(leftOut, occurrence -> "", List.of()));
        } finally {
            drawn.close();
            leftOut.close();
        }
        push(next, all.role(next), all.replicate(next), all.seed(), all.seedWithin(next));
        if (!resampler.repeatsRows()) {
            hiliteWithInput(DRAWN);
        }
        hiliteWithInput(LEFT_OUT);
        resamples = all;
        next++;
        return List.of(drawn.getTable(), leftOut.getTable());
    }

    private void push(int iteration, String role, int replicate, long seed, int seedWithin) {
        pushFlowVariableInt("resamplingIterationSeed", seedWithin);
        pushFlowVariableString("resamplingSeed", Long.toString(seed));
        pushFlowVariableInt("resamplingReplicate", replicate);
        pushFlowVariableString("resamplingRole", role);
        pushFlowVariableInt("currentIteration", iteration);
    }

    /** Empty until the node has run, and after a workflow is loaded. */
    public Optional<Resamples> resamples() {
        return Optional.ofNullable(resamples);
    }

    /** The iteration that the node emitted last. */
    public int iteration() {
        return next - 1;
    }

    /** Makes the next iteration 0 again. */
    public void rewind() {
        resamples = null;
        next = 0;
    }

    /** For KNIME's own loop ends, which get the original data and the replicates. */
    @Override
    public boolean terminateLoop() {
        return resamples == null || iteration() >= resamples.count();
    }

    @Override
    protected void reset() {
        super.reset();
        rewind();
    }
}
