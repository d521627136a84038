package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.RowScheme;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.BootstrapSummary;
import org.redraw.engine.report.JackknifeInference;
import org.redraw.engine.report.TestInference;
import org.redraw.engine.report.ValidationInference;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.Balanced;
import org.redraw.engine.scheme.Blocks;
import org.redraw.engine.scheme.DeletedSubsets;
import org.redraw.engine.scheme.FixedReplicates;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.scheme.SmallerResamples;
import org.redraw.engine.scheme.Splits;
import org.redraw.engine.scheme.UnitMap;
import org.redraw.engine.scheme.WithReplacement;

/** Sets up the schemes that treat the table as a list of rows or clusters. Each draws what its own analysis draws. */
final class RowSamplers {
    private final Frame frame;
    private final Settings settings;
    private final RandomStream stream;
    private final Notes notes;
    private final RowScheme scheme;
    private final Frame.Parts parts;
    private final Units units;
    private final int replicates;
    private final String stratified;

    RowSamplers(Frame frame, Settings settings, RandomStream stream, Notes notes) {
        this.frame = frame;
        this.settings = settings;
        this.stream = stream;
        this.notes = notes;
        this.scheme = settings.get(ResampleOptions.SCHEME);
        this.parts = frame.parts(notes);
        this.units = parts.units();
        this.replicates = settings.get(RunOptions.REPLICATES);
        this.stratified = parts.sample().isStratified() ? "stratified " : "";
    }

    RowSampler bootstrap() {
        BootstrapScheme like = BootstrapScheme.valueOf(scheme.name());
        String method = BootstrapSummary.method(like, parts.sample().isStratified());
        SmallSample.check(units, "row", notes);
        if (scheme.hasBlocks()) {
            return blocks(like, method);
        }
        if (scheme.drawsFewer()) {
            SmallerResamples smaller = SmallerResamples.of(units, scheme == RowScheme.M_OUT_OF_N, settings, notes);
            return new RowSampler(
                    method,
                    replicates,
                    true,
                    counted(smaller.scheme()),
                    BootstrapInference.of(
                            like, smaller.scaling(), row -> row.integer(Fields.RESAMPLE_SIZE, smaller.size())));
        }
        UnitMap map =
                scheme == RowScheme.BALANCED ? new Balanced(units, replicates, stream) : new WithReplacement(units);
        int most = settings.get(ResampleOptions.ACCELERATION_GROUPS);
        Units deleted = units.count() <= most
                ? units
                : units.grouped(most, stream.once("groups").generator(0));
        return new RowSampler(
                method,
                replicates,
                true,
                counted(map),
                BootstrapInference.of(like),
                Optional.of(new RowSampler.Jackknifed(new Frame.Parts(parts.sample(), deleted), units.count() > most)));
    }

    private IntFunction<RowMap> counted(UnitMap map) {
        return replicate -> {
            int[] counts = Frame.counts(units.count(), map, replicate, stream);
            return frame.counted(parts, unit -> counts[unit]);
        };
    }

    private RowSampler blocks(BootstrapScheme like, String method) {
        int length = settings.get(ResampleOptions.BLOCK_LENGTH).orElseGet(() -> {
            notes.warn(
                    Concern.DEPENDENCE,
                    "The block length is the cube root of the rows, which is too short for a series with a long memory. Set option "
                            + ResampleOptions.BLOCK_LENGTH + " to the length that Bootstrap finds for your column.");
            return (int) Math.round(Math.cbrt((double) units.count() / units.cells()));
        });
        UnitMap map = Blocks.of(like, units, length);
        Blocks.warnIfFew(
                units,
                length,
                "Use a longer series, or Bootstrap's automatic interval if it has the statistic.",
                notes);

        IntFunction<RowMap> maps = replicate -> {
            IntStream.Builder drawn = IntStream.builder();
            map.map(
                    replicate,
                    stream.generator(replicate),
                    position -> drawn.add(parts.sample().tableRow(position)));
            return frame.inOrder(drawn.build().toArray());
        };
        return new RowSampler(
                method,
                replicates,
                true,
                maps,
                BootstrapInference.of(like, Scaling.NONE, row -> row.integer(Fields.BLOCK_LENGTH, length)));
    }

    RowSampler jackknife() {
        SmallSample.check(units, "row", notes);
        if (scheme == RowScheme.DELETE_D) {
            DeletedSubsets subsets = DeletedSubsets.of(units.count(), settings);
            refuseShardOfEnumeration(subsets.enumerated());
            IntFunction<RowMap> maps = replicate -> {
                BitSet deleted = new BitSet();
                subsets.list(replicate, stream, deleted::set);
                return frame.counted(parts, row -> deleted.get(row) ? 0 : 1);
            };
            return new RowSampler(
                    subsets.method(),
                    subsets.count(),
                    !subsets.enumerated(),
                    maps,
                    new JackknifeInference(Optional.of(subsets)));
        }
        boolean random = scheme == RowScheme.DELETE_A_GROUP && units.areRows();
        Units deleted =
                random ? units.grouped(settings.get(JackknifeOptions.RANDOM_GROUPS), stream.generator(0)) : units;

        return new RowSampler(
                new FixedReplicates(deleted).method(random),
                deleted.count(),
                random,
                frame.fixedReplicates(new Frame.Parts(parts.sample(), deleted)),
                new JackknifeInference(Optional.empty()));
    }

    RowSampler permutation() {
        Arrangements arrangements = new Rearrangements(parts.sample(), true);
        boolean exact = arrangements.count() <= replicates;
        refuseShardOfEnumeration(exact);
        int[] rows =
                IntStream.range(0, units.count()).map(parts.sample()::tableRow).toArray();
        IntFunction<RowMap> maps = replicate -> {
            int[] order = new int[rows.length];
            if (exact) {
                arrangements.list(replicate, order);
            } else {
                arrangements.draw(stream.generator(replicate), order);
            }
            return frame.paired(
                    rows, Arrays.stream(order).map(position -> rows[position]).toArray());
        };
        String method = (exact ? "exact " : "random ") + stratified + "permutation test";
        return new RowSampler(
                method, exact ? (int) arrangements.count() : replicates, !exact, maps, new TestInference(exact));
    }

    private void refuseShardOfEnumeration(boolean enumerated) {
        if (enumerated && settings.get(RunOptions.FIRST_REPLICATE).isPresent()) {
            throw new UndefinedException(
                    "The rows are so few that every resample is listed, which needs no shards. Leave out option "
                            + RunOptions.FIRST_REPLICATE + ".");
        }
    }

    RowSampler validation() {
        if (scheme == RowScheme.OUT_OF_BAG) {
            double left = Arrays.stream(units.sizes())
                    .mapToDouble(size -> size * Math.pow(1 - 1.0 / size, size))
                    .sum();
            notes.remark(
                    "Each model sees about 63% of the rows, so it tends to score worse than one that is trained on all.");
            return new RowSampler(
                    stratified + "out-of-bag bootstrap",
                    replicates,
                    true,
                    counted(new WithReplacement(units)),
                    new ValidationInference(left / (units.count() - left)));
        }
        Splits splits =
                switch (scheme) {
                    case MONTE_CARLO -> Splits.monteCarlo(units.count(), settings);
                    case LEAVE_ONE_OUT -> Splits.single(units);
                    case ROLLING_ORIGIN -> Splits.rolling(parts.sample(), settings, notes);
                    default ->
                        Splits.dealt(
                                units, parts.sample().isStratified(), scheme == RowScheme.REPEATED, settings, notes);
                };
        IntFunction<RowMap> maps = replicate -> {
            int[] codes = new int[units.count()];
            int fold = replicate % splits.folds();
            splits.draw().fill(stream.generator(replicate / splits.folds()), codes);
            return frame.counted(parts, unit -> splits.use().copies(codes[unit], fold))
                    .holdingOut(frame.counted(parts, unit -> splits.use().fold(codes[unit]) == fold ? 1 : 0));
        };
        return new RowSampler(
                splits.method(),
                Math.toIntExact(splits.count()),
                splits.random(),
                maps,
                new ValidationInference(splits.overlap()));
    }
}
