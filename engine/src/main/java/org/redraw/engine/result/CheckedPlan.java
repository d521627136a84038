package org.redraw.engine.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.choice.MissingValues;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** The part of a plan that all analyses share. */
public final class CheckedPlan implements Plan {
    private final String title;
    private final Settings settings;
    private final List<String> inputColumns;
    private final Map<Output, TableSpec> outputs;
    private final Body body;

    /** The analysis proper. */
    @FunctionalInterface
    public interface Body {
        void analyse(Table input, Run run);
    }

    public CheckedPlan(
            Analysis analysis,
            Settings settings,
            List<String> inputColumns,
            Map<Output, TableSpec> outputs,
            Body body) {
        for (Option<?> option : settings.changed()) {
            if (!analysis.options().contains(option)) {
                throw new InputException(
                        "This option " + option + " belongs to another analysis, not to " + analysis.title() + ".");
            }
        }
        this.title = analysis.title();
        this.settings = settings;
        this.inputColumns = List.copyOf(inputColumns);
        this.outputs = Collections.unmodifiableMap(new TreeMap<>(outputs));
        this.body = body;
    }

    @SafeVarargs
    public static List<Option<?>> options(List<Option<?>>... lists) {
        List<Option<?>> all = new ArrayList<>();
        for (List<Option<?>> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    @Override
    public List<String> inputColumns() {
        return inputColumns;
    }

    @Override
    public Map<Output, TableSpec> outputs() {
        return outputs;
    }

    @Override
    public Result run(Table input, Host host) {
        if (input.rowCount() == 0) {
            throw new InputException("The table has no rows. Check the step that produces it.");
        }
        if (settings.get(RunOptions.MISSING) == MissingValues.FAIL) {
            inputColumns.forEach(name -> refuseMissing(input, input.column(name)));
        }
        Run run = new Run(title, outputs, settings, host);
        body.analyse(input, run);
        return run.finish();
    }

    private static void refuseMissing(Table input, Column column) {
        for (int row = 0; row < column.size(); row++) {
            if (column.isMissing(row)) {
                throw new InputException("Column '" + column.name() + "' has a missing value in row '"
                        + input.rowId(row) + "'. Fill it in, or set option " + RunOptions.MISSING + " to 'omit'.");
            }
        }
    }
}
