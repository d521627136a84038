package org.redraw.knime.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.redraw.engine.Analysis;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Settings;

/** The engine's plan for one of KNIME's tables, and the way to read that table for it. */
public record TablePlan(Plan plan, InputColumns columns) {
    /** Throws an {@link org.redraw.engine.InputException} unless the settings fit the table. */
    public static TablePlan of(Analysis analysis, DataTableSpec input, Settings settings) {
        return of(analysis, input, settings, reading(analysis, input, settings));
    }

    /** As above, once the rows can settle what the types leave open. */
    public static TablePlan of(Analysis analysis, BufferedDataTable table, Settings settings) {
        DataTableSpec input = table.getDataTableSpec();
        Reading reading = reading(analysis, input, settings);
        return of(analysis, input, settings, Durations.withRankResponse(reading, table, settings));
    }

    private static TablePlan of(Analysis analysis, DataTableSpec input, Settings settings, Reading reading) {
        Plan plan = analysis.plan(reading.spec(input), settings);
        InputTables.requireReadable(input, plan.inputColumns());
        return new TablePlan(plan, new InputColumns(plan.inputColumns(), reading, GroupKeys.of(input, settings)));
    }

    private static Reading reading(Analysis analysis, DataTableSpec input, Settings settings) {
        return Reading.fitting(input, spec -> analysis.plan(spec, settings).inputColumns());
    }

    public DataTableSpec[] outputs() {
        return columns.keys().specs(plan.outputs());
    }
}
