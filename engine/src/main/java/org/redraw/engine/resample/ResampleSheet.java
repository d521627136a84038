package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.choice.ResampleLayout;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.Quantity;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Run;
import org.redraw.engine.run.Runner;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** How all resamples are laid out in one table: its added columns, and which iterations it holds. */
public final class ResampleSheet {
    private static final int MOST_WEIGHT_COLUMNS = 100_000;
    private static final Heading HEADING = new Heading("", "rows", "share left out")
            .of(new Quantity("share left out", "average share of the rows that a resample leaves out"));

    public static final TableSpec SUMMARY = Fields.summary(List.of());

    private final Resampler resampler;
    private final Settings settings;

    /** Throws an {@link InputException} if the settings fit no table of this spec. */
    public ResampleSheet(TableSpec input, Settings settings) {
        ResampleOptions.APPLICABILITY.check(settings);
        this.resampler = new Resampler(input, settings);
        this.settings = settings;

        if (!isStacked() && weightColumns() > MOST_WEIGHT_COLUMNS) {
            throw new InputException("The table would have " + weightColumns() + " weight columns, and at most "
                    + MOST_WEIGHT_COLUMNS + " are possible. Ask for fewer resamples, or use the layout 'stacked'.");
        }
    }

    public Resampler resampler() {
        return resampler;
    }

    public boolean isStacked() {
        return settings.get(ResampleOptions.LAYOUT) == ResampleLayout.STACKED;
    }

    /** The one of the table's own columns that the layout writes anew, if any. */
    public Optional<ColumnSpec> rewritten() {
        return resampler.reweighed().filter(any -> isStacked());
    }

    public boolean listsLeftOut() {
        return settings.get(ResampleOptions.LEFT_OUT);
    }

    public int firstIteration() {
        return settings.get(ResampleOptions.ORIGINAL) ? 0 : 1;
    }

    /** A table's columns have to be known before its rows are. */
    private long weightColumns() {
        RowScheme scheme = settings.get(ResampleOptions.SCHEME);
        if (scheme.hasFolds()) {
            return (long) settings.get(CrossValidationOptions.FOLDS)
                    * (scheme == RowScheme.REPEATED ? settings.get(CrossValidationOptions.REPEATS) : 1);
        }
        if (scheme == RowScheme.DELETE_A_GROUP
                && settings.get(ResampleOptions.CLUSTERS).isEmpty()) {
            return settings.get(JackknifeOptions.RANDOM_GROUPS);
        }
        if (scheme == RowScheme.PERMUTATION
                || !scheme.countsReplicates()
                || settings.get(ResampleOptions.TREATMENT).isPresent()) {
            throw new InputException("The scheme '" + scheme.word() + "' has no weight columns here: "
                    + (scheme.countsReplicates()
                            ? "weights cannot move values between rows"
                            : "their number would depend on the rows")
                    + ". Use the layout 'stacked'.");
        }
        return settings.get(RunOptions.REPLICATES);
    }

    /** What follows the table's own columns: the replicate and the origins, or the weights. */
    public List<ColumnSpec> appended() {
        int before = settings.get(RunOptions.FIRST_REPLICATE).orElse(1) - 1;
        Stream<ColumnSpec> columns = isStacked()
                ? Stream.concat(
                        Stream.of(Fields.REPLICATE),
                        resampler.origins().stream().map(Origin::column))
                : IntStream.rangeClosed(firstIteration(), (int) weightColumns())
                        .mapToObj(iteration -> new ColumnSpec(
                                "Weight " + (iteration == 0 ? 0 : before + iteration),
                                resampler.reweighed().map(ColumnSpec::type).orElse(ColumnType.INTEGER)));
        return columns.map(resampler::appended).toList();
    }

    /** Sets the scheme up for a table that has at least the key columns. */
    public Resamples draw(Table keys) {
        Resamples resamples = resampler.draw(keys);
        if (!isStacked() && resamples.count() != weightColumns()) {
            throw new InputException("These rows give " + resamples.count() + " resamples, not " + weightColumns()
                    + " as the weight columns need. Ask for fewer, or use the layout 'stacked'.");
        }
        if (rows(resamples) > settings.get(ResampleOptions.ROW_LIMIT) && isStacked()) {
            throw new InputException(resamples.count() + " resamples would make about " + Math.round(rows(resamples))
                    + " rows, and at most " + settings.get(ResampleOptions.ROW_LIMIT)
                    + " are allowed. Ask for fewer, use Resampling Loop Start, or raise option "
                    + ResampleOptions.ROW_LIMIT + ".");
        }
        return resamples;
    }

    /** The rows of the stack, if all resamples are as long as the first. */
    double rows(Resamples resamples) {
        RowMap first = resamples.iteration(1);
        return (resamples.count() + 1.0 - firstIteration())
                * (first.rows().length + (listsLeftOut() ? first.leftOut().length : 0));
    }

    /** For each iteration, how often it holds each of a stretch of rows. With counts or a survey, use {@link #amounts}. */
    public int[][] weights(Resamples resamples, int from, int to, Host host) {
        return Arrays.stream(amounts(resamples, from, to, host))
                .map(column ->
                        Arrays.stream(column).mapToInt(amount -> (int) amount).toArray())
                .toArray(int[][]::new);
    }

    /** For each iteration, the weights of a stretch of rows. */
    public double[][] amounts(Resamples resamples, int from, int to, Host host) {
        double[][] weights = new double[resamples.count() + 1 - firstIteration()][];
        new Runner(host)
                .run(
                        weights.length,
                        resamples.rows(),
                        () -> column -> weights[column] = IntStream.range(from, to)
                                .mapToDouble(resamples.iteration(firstIteration() + column)::amount)
                                .toArray());
        return weights;
    }

    /** The summary and the view, which report the method and the seed. */
    public Result describe(Resamples resamples, Host host) {
        return Run.of(
                ResampleTable.TITLE, Map.of(Output.SUMMARY, SUMMARY), List.of(), Settings.defaults(), host, run -> {
                    double[] shares = run.runner()
                            .values(
                                    resamples.count(),
                                    resamples.rows(),
                                    () -> replicate -> (double) resamples
                                                    .iteration(replicate + 1)
                                                    .leftOut()
                                                    .length
                                            / resamples.rows());
                    Distribution distribution = new Distribution(shares);
                    ResultWriter out = new ResultWriter(
                                    run, HEADING, resamples.sampler().method())
                            .estimate(distribution.mean())
                            .rows(resamples.rows());
                    TableBuilder.Row row = out.add(Interval.NONE, resamples.notes())
                            .get(0)
                            .integer(Fields.REPLICATES, resamples.count())
                            .integer(Gloss.DESCRIPTIVE, 1);
                    if (resamples.sampler().random()) {
                        row.integer(Fields.SEED, resamples.seed());
                    }
                    out.show(rows -> out.histogram("Share of the rows that a resample leaves out", distribution));
                });
    }
}
