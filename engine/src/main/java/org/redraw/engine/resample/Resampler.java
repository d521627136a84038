package org.redraw.engine.resample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.choice.TwoWayScheme;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** A scheme whose settings fit a table's columns. It needs only the key columns in memory; the host carries the cells. */
public final class Resampler {
    private final TableSpec input;
    private final Settings settings;
    private final RowScheme scheme;
    private final DesignColumns design;
    private final List<String> keyColumns;
    private final List<String> movingColumns;

    /** Throws an {@link InputException} if the settings fit no table of this spec. */
    public Resampler(TableSpec input, Settings settings) {
        RowRules.check(settings);
        this.input = input;
        this.settings = settings;
        this.scheme = settings.get(ResampleOptions.SCHEME);
        Roles roles = new Roles(input, settings);
        this.design = DesignColumns.NONE
                .with(Role.STRATA, roles.label(ResampleOptions.STRATA))
                .with(Role.CLUSTERS, roles.label(ResampleOptions.CLUSTERS))
                .with(Role.CLUSTERS, roles.label(OneWayOptions.BLOCK))
                .with(Role.CLUSTERS, roles.label(ResampleOptions.ROW))
                .with(Role.CROSSED, roles.label(ResampleOptions.COLUMN))
                .collected(roles, settings);
        this.keyColumns = roles.columns();
        roles.label(ResampleOptions.TREATMENT);
        List<String> staying = roles.columns();
        List<String> permuted = roles.labels(ResampleOptions.COLUMNS);
        this.movingColumns = scheme.purpose() == RowScheme.Purpose.ARRAY && !crosses()
                ? input.names().stream().filter(name -> !staying.contains(name)).toList()
                : permuted;
        if (!permuted.isEmpty() && roles.columns().size() == input.names().size()) {
            throw new InputException("Permuting all columns together changes nothing. Take one out of option "
                    + ResampleOptions.COLUMNS + ".");
        }
    }

    private boolean crosses() {
        return scheme == RowScheme.TWO_WAY && settings.get(ResampleOptions.TWO_WAY_SCHEME) == TwoWayScheme.II;
    }

    /** The columns that {@link #draw} reads. */
    public List<String> keyColumns() {
        return keyColumns;
    }

    /** The columns whose cells come from each place's donor; none unless values change rows. */
    public List<String> movingColumns() {
        return movingColumns;
    }

    /** Whether a resample can hold a row twice, so that row IDs need a suffix. */
    public boolean repeatsRows() {
        return scheme.repeatsRows() && reweighed().isEmpty();
    }

    /**
     * The column of counts or sampling weights, with its type in a resample, if that keeps every row and writes {@link
     * RowMap#amount} there. Clusters are repeated with their counts as they are.
     */
    public Optional<ColumnSpec> reweighed() {
        return design.reweighed();
    }

    /** The columns that say where each row of a resample came from. */
    public List<Origin> origins() {
        List<Origin> origins = new ArrayList<>(List.of(Origin.ROW_ID));
        if (!movingColumns.isEmpty()) {
            origins.add(Origin.DONOR_ID);
        }
        origins.add(Origin.COPY);
        if (crosses()) {
            origins.add(Origin.COLUMN_COPY);
        }
        return origins;
    }

    /** A column to append, under a name that the table does not have yet: loops can be nested. */
    public ColumnSpec appended(ColumnSpec column) {
        String name = column.name();
        for (int suffix = 1; input.find(name).isPresent(); suffix++) {
            name = column.name() + " (#" + suffix + ")";
        }
        return new ColumnSpec(name, column.type());
    }

    /** Sets the scheme up for a table that has at least the key columns. Without a given seed, each call draws one. */
    public Resamples draw(Table table) {
        Table keys = new Table(keyColumns.stream().map(table::column).toList(), table.rowCount(), table::rowId);
        CheckedPlan.requireRows(keys, keyColumns, settings);
        long seed = Run.seedOf(settings);
        RandomStream stream = RandomStream.of(seed)
                .from(settings.get(RunOptions.FIRST_REPLICATE).orElse(1) - 1);
        Notes notes = new Notes();
        try {
            Frame frame = new Frame(new SampleDesign(keys, design), notes);
            return new Resamples(frame, sampler(frame, stream, notes), settings, seed, notes);
        } catch (UndefinedException impossible) {
            throw new InputException(impossible.reason(), impossible);
        }
    }

    private RowSampler sampler(Frame frame, RandomStream stream, Notes notes) {
        if (reweighed().isPresent()) {
            return new WeightSamplers(frame, settings, stream, notes).sampler();
        }
        Supplier<RowSamplers> rows = () -> new RowSamplers(frame, settings, stream, notes);
        ArraySamplers arrays = new ArraySamplers(frame, settings, stream, notes);
        return switch (scheme.purpose()) {
            case BOOTSTRAP -> rows.get().bootstrap();
            case JACKKNIFE -> rows.get().jackknife();
            case TEST -> rows.get().permutation();
            case VALIDATION -> rows.get().validation();
            case ARRAY -> scheme == RowScheme.ONE_WAY ? arrays.oneWay() : arrays.twoWay();
        };
    }
}
