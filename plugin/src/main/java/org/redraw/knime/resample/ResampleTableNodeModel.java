package org.redraw.knime.resample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.Result;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.resample.ResampleSheet;
import org.redraw.engine.resample.Resamples;
import org.redraw.engine.resample.RowMap;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.knime.node.InputColumns;
import org.redraw.knime.node.InputTables;
import org.redraw.knime.node.KnimeHost;
import org.redraw.knime.node.OutputTables;
import org.redraw.knime.node.Reading;
import org.redraw.knime.node.ResultNodeModel;
import org.redraw.knime.node.Stage;
import org.redraw.knime.rows.RowCopier;

/** Streams all resamples into one table. */
public final class ResampleTableNodeModel extends ResultNodeModel {
    private static final int RESAMPLES = 1;

    /** The weights that are held at once: 128 MB. A larger table takes several rounds of drawing. */
    private static final int MOST_WEIGHTS = 1 << 24;

    ResampleTableNodeModel() {
        super(ResampleOptions.TABLE, ResampleTableParameters.class, 1, 2);
    }

    @Override
    protected DataTableSpec[] resultSpecs(
            DataTableSpec input, List<Optional<DataTableSpec>> none, Supplier<Settings> settings) {
        ResampleSheet sheet = sheet(input, settings.get());
        return new DataTableSpec[] {
            OutputTables.spec(ResampleSheet.SUMMARY), RowCopier.spec(input, sheet.rewritten(), sheet.appended())
        };
    }

    private static ResampleSheet sheet(DataTableSpec input, Settings settings) {
        ResampleSheet sheet = new ResampleSheet(InputTables.spec(input), settings);
        InputTables.requireReadable(input, sheet.resampler().keyColumns());
        return sheet;
    }

    @Override
    protected List<BufferedDataTable> run(
            BufferedDataTable table,
            List<Optional<BufferedDataTable>> none,
            Supplier<Settings> settings,
            ExecutionContext context)
            throws CanceledExecutionException {
        ResampleSheet sheet = sheet(table.getDataTableSpec(), settings.get());
        Resamples resamples =
                sheet.draw(InputTables.readKeys(table, sheet.resampler().keyColumns(), new Stage(context, 0, 0.02)));
        Result summary = sheet.describe(resamples, new KnimeHost(new Stage(context, 0.02, 0.1)));
        context.setMessage("Writing the resamples");
        BufferedDataContainer all = OutputTables.uncheckedContainer(
                RowCopier.spec(table.getDataTableSpec(), sheet.rewritten(), sheet.appended()), context);
        try {
            Stage stage = new Stage(context, 0.1, 1);
            if (sheet.isStacked()) {
                stack(
                        sheet,
                        resamples,
                        new RowCopier(
                                table, sheet.resampler(), sheet.resampler().origins(), context),
                        all,
                        stage);
            } else {
                weigh(sheet, resamples, table, all, stage);
                hiliteWithInput(RESAMPLES);
            }
        } finally {
            all.close();
        }
        InputColumns keys = new InputColumns(sheet.resampler().keyColumns(), Reading.DURATIONS_AS_LABELS);
        return List.of(
                publish(summary, keys, 1, context, new Stage(context, 1, 1)).get(0), all.getTable());
    }

    private static void stack(
            ResampleSheet sheet, Resamples resamples, RowCopier copier, BufferedDataContainer all, Stage stage)
            throws CanceledExecutionException {
        for (int iteration = sheet.firstIteration(); iteration <= resamples.count(); iteration++) {
            stage.report((double) iteration / resamples.count());
            int replicate = resamples.replicate(iteration);
            RowMap map = resamples.iteration(iteration);
            RowCopier.Target target = new RowCopier.Target(
                    all, occurrence -> "_" + replicate + "_" + occurrence, List.of(new LongCell(replicate)));
            copier.writeResample(map, target);
            if (sheet.listsLeftOut()) {
                copier.writeLeftOut(map, target);
            }
        }
    }

    private static void weigh(
            ResampleSheet sheet, Resamples resamples, BufferedDataTable table, BufferedDataContainer all, Stage stage)
            throws CanceledExecutionException {
        ColumnSpec weight = sheet.appended().get(0);
        int size = (int) table.size();
        int width = table.getDataTableSpec().getNumColumns();
        int stretch = Math.min(size, MOST_WEIGHTS / (resamples.count() + 1));
        int stretches = (size - 1) / stretch + 1;
        try (CloseableRowIterator rows = table.iterator()) {
            for (int index = 0; index < stretches; index++) {
                int from = index * stretch;
                int length = Math.min(stretch, size - from);
                double[][] weights = sheet.amounts(
                        resamples, from, from + length, new KnimeHost(stage.part(2 * index, 2 * stretches)));
                for (int offset = 0; offset < length; offset++) {
                    stage.monitor().checkCanceled();
                    stage.part(2 * index + 1, 2 * stretches).reached(offset, length);
                    DataRow row = rows.next();
                    List<DataCell> cells = new ArrayList<>(width + weights.length);
                    IntStream.range(0, width).forEach(column -> cells.add(row.getCell(column)));
                    for (double[] column : weights) {
                        cells.add(RowCopier.cell(weight, column[offset]));
                    }
                    all.addRowToTable(new DefaultRow(row.getKey().getString(), cells));
                }
            }
        }
    }
}
