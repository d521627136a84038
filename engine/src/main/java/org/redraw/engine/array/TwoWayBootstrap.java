package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.choice.TwoWayScheme;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.TableSpec;

/** The bootstrap of values that are crossed by rows and columns. */
public final class TwoWayBootstrap implements Analysis {
    @Override
    public String command() {
        return "two-way";
    }

    @Override
    public String title() {
        return "Two-Way Array Bootstrap";
    }

    @Override
    public String purpose() {
        return "Gives standard errors and intervals for values crossed by rows and columns, and shows which resampling"
                + " scheme to believe.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(TwoWayOptions.ALL, ArrayOptions.ALL, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return TwoWayOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        ArrayEstimands targets = new ArrayEstimands(settings, Component.TWO_WAY);
        Roles roles = new Roles(input, settings);
        ArrayReader.Layout layout = layout(roles, settings, targets);
        TwoWayScheme scheme = settings.get(TwoWayOptions.SCHEME);
        boolean alone =
                layout.arrays().size() == 1 && settings.get(RunOptions.GROUP).isEmpty();
        ArrayRun.Designer designer = (data, target, notes) -> {
            if (layout.column().isEmpty()) {
                notes.remark("The table is read as a wide one.");
            }
            Optional<String> refusal = TwoWayDesign.refusal(new Cells(data), scheme);
            // Among several arrays, one that the scheme does not fit must not sink the others.
            if (refusal.isPresent()) {
                throw alone ? new InputException(refusal.get()) : new UndefinedException(refusal.get());
            }
            return new TwoWayDesign(data, scheme, target);
        };
        return ArrayRun.plan(
                this, settings, roles, new ArrayRun.Kind(layout, targets, TwoWayDesign.method(scheme), designer));
    }

    private static ArrayReader.Layout layout(Roles roles, Settings settings, ArrayEstimands targets) {
        Optional<String> row = roles.label(TwoWayOptions.ROW);
        Optional<String> column = roles.label(TwoWayOptions.COLUMN);
        roles.labels(RunOptions.GROUP);
        roles.label(ArrayOptions.TREATMENT);
        boolean wide = column.isEmpty();
        String bothKeys = "A long table needs both option " + TwoWayOptions.ROW + " and option " + TwoWayOptions.COLUMN
                + "; a wide one needs two or more columns in option " + TwoWayOptions.COLUMNS + ".";
        if (wide ? !settings.get(ArrayOptions.VALUE).isEmpty() : row.isEmpty()) {
            throw new InputException(bothKeys);
        }

        Option<List<String>> option = wide ? TwoWayOptions.COLUMNS : ArrayOptions.VALUE;
        List<String> columns = roles.listedOrNumeric(option);
        if (wide && columns.size() < 2) {
            throw new InputException(bothKeys);
        }
        columns.forEach(name -> targets.checkColumn(roles, name, option));
        return new ArrayReader.Layout(
                row,
                column,
                wide ? List.of(columns) : columns.stream().map(List::of).toList());
    }
}
