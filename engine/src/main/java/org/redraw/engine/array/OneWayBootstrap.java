package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.scheme.SchemeMix;
import org.redraw.engine.table.TableSpec;

/** The bootstrap of values in blocks. */
public final class OneWayBootstrap implements Analysis {
    @Override
    public String command() {
        return "one-way";
    }

    @Override
    public String title() {
        return "One-Way Array Bootstrap";
    }

    @Override
    public String purpose() {
        return "Gives standard errors and intervals for values in blocks, and shows which resampling scheme to believe.";
    }

    @Override
    public List<Option<?>> options() {
        return CheckedPlan.options(OneWayOptions.ALL, ArrayOptions.ALL, RunOptions.ALL);
    }

    @Override
    public Applicability applicability() {
        return OneWayOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings given) {
        Settings settings = applicability().settled(given);
        SchemeMix schemes = SchemeMix.of(settings);
        ArrayEstimands targets = new ArrayEstimands(settings, Component.ONE_WAY);
        Roles roles = new Roles(input, settings);
        Optional<String> block = roles.label(OneWayOptions.BLOCK);
        if (block.isEmpty()) {
            throw new InputException("Set option " + OneWayOptions.BLOCK + " to the column that names each value's"
                    + " block. Choose from " + Notes.some(input.names()) + ".");
        }
        roles.labels(RunOptions.GROUP);
        roles.label(ArrayOptions.TREATMENT);
        List<String> columns = roles.listedOrNumeric(ArrayOptions.VALUE);
        columns.forEach(name -> targets.checkColumn(roles, name, ArrayOptions.VALUE));
        ArrayRun.Kind kind = new ArrayRun.Kind(
                new ArrayReader.Layout(
                        block, Optional.empty(), columns.stream().map(List::of).toList()),
                targets,
                OneWayDesign.method(schemes),
                (data, target, notes) -> OneWayDesign.of(data, schemes, target, notes));
        return ArrayRun.plan(this, settings, roles, kind);
    }
}
