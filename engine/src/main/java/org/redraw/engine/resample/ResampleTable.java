package org.redraw.engine.resample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.option.Applicability;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.CheckedPlan;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Runner;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** All resamples in one table, for tools that compute their own statistic. */
public final class ResampleTable implements Analysis {
    static final String TITLE = "Resample Table";

    /** A cell, with room for its column to grow. */
    private static final int CELL_BYTES = 24;

    @Override
    public String command() {
        return "resample";
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public String purpose() {
        return "Puts all resamples into one table, stacked or as weight columns.";
    }

    @Override
    public List<Option<?>> options() {
        return ResampleOptions.TABLE;
    }

    @Override
    public Applicability applicability() {
        return ResampleOptions.APPLICABILITY;
    }

    @Override
    public Plan plan(TableSpec input, Settings settings) {
        CheckedPlan.refuseForeignOptions(this, settings);
        ResampleSheet sheet = new ResampleSheet(input, settings);
        return new InMemory(
                sheet,
                input,
                new TableSpec(Stream.concat(
                                input.columns().stream()
                                        .map(column -> sheet.rewritten()
                                                .filter(own -> own.name().equals(column.name()))
                                                .orElse(column)),
                                sheet.appended().stream())
                        .toList()));
    }

    /** For a host whose tables are the engine's own. */
    private record InMemory(ResampleSheet sheet, TableSpec input, TableSpec output) implements Plan {
        @Override
        public List<String> inputColumns() {
            return input.names();
        }

        @Override
        public Map<Output, TableSpec> outputs() {
            return new TreeMap<>(Map.of(Output.SUMMARY, ResampleSheet.SUMMARY, Output.RESAMPLES, output));
        }

        @Override
        public Result run(Table table, Host host) {
            Resamples resamples = sheet.draw(table);
            double rows = sheet.isStacked() ? sheet.rows(resamples) : table.rowCount();
            Memory.require(
                    CELL_BYTES * rows * output.columns().size(),
                    "A table of " + Math.round(rows) + " rows and "
                            + output.columns().size() + " columns",
                    "Lower option " + RunOptions.REPLICATES + ", or write it in parts with option "
                            + RunOptions.FIRST_REPLICATE);
            Result described = sheet.describe(resamples, host);
            Table all = sheet.isStacked()
                    ? new Stack(sheet, table, output).fill(resamples, new Runner(host))
                    : weighted(table, resamples, host);
            return new Result(
                    Map.of(Output.SUMMARY, described.summary(), Output.RESAMPLES, all),
                    described.warnings(),
                    described.view());
        }

        private Table weighted(Table table, Resamples resamples, Host host) {
            double[][] weights = sheet.amounts(resamples, 0, table.rowCount(), host);
            List<Column> columns =
                    input.names().stream().map(table::column).collect(Collectors.toCollection(ArrayList::new));
            List<ColumnSpec> names = sheet.appended();
            for (int column = 0; column < weights.length; column++) {
                String name = names.get(column).name();
                columns.add(
                        names.get(column).type() == ColumnType.NUMBER
                                ? new NumberColumn(name, weights[column])
                                : new IntegerColumn(
                                        name,
                                        Arrays.stream(weights[column])
                                                .mapToLong(Math::round)
                                                .toArray(),
                                        new BitSet()));
            }
            return new Table(columns, table::rowId);
        }
    }
}
