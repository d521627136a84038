package org.redraw.engine.resample;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.OneWayScheme;
import org.redraw.engine.choice.TwoWayScheme;
import org.redraw.engine.diagnosis.SmallSample;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.OneWayOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.Inference;
import org.redraw.engine.report.TestInference;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.BlockMap;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.scheme.SchemeMix;
import org.redraw.engine.scheme.UnitMap;
import org.redraw.engine.scheme.WithReplacement;

/** Sets up the one-way and two-way schemes that map values to positions. Each draws what its own analysis draws. */
record ArraySamplers(Frame frame, Settings settings, RandomStream stream, Notes notes) {

    static SchemeMix oneWaySchemes(Settings settings) {
        return SchemeMix.of(settings.with(OneWayOptions.SCHEME, settings.get(ResampleOptions.ONE_WAY_SCHEME)));
    }

    RowSampler oneWay() {
        SchemeMix schemes = oneWaySchemes(settings);
        Factor blocks = frame.factor(Role.CLUSTERS);
        int[] rows = blocks.sort(frame.rows());
        int[] starts = Indices.runs(rows.length, at -> blocks.code(rows[at]) != blocks.code(rows[at - 1]));
        if (starts.length < 3) {
            throw new UndefinedException(
                    "There is only one block, which shows nothing of how blocks differ. Use the scheme 'ordinary'.");
        }
        boolean tests = settings.get(ResampleOptions.TREATMENT).isPresent();
        if (!schemes.isAmong(tests ? OneWayScheme.GROUP : OneWayScheme.I, OneWayScheme.II)) {
            notes.warn(
                    Concern.SCHEME,
                    "Scheme " + schemes.label()
                            + " can misjudge the variance; One-Way Array Bootstrap shows by how much. Use scheme II.");
        }
        if (tests) {
            notes.remark("The treatments stay in place, so the replicates are those of no effect.");
            if (rows.length > 2 * (starts.length - 1)) {
                notes.warn(
                        Concern.VARYING_EFFECT,
                        "This test rejects too often if the effect varies by block, or if the treatments differ in spread. Use One-Way Array Bootstrap's contrast, or the scheme 'cluster' on the blocks.");
            }
        } else {
            SmallSample.check(Units.ofRows(0, starts.length - 1), "block", notes);
        }
        IntFunction<RowMap> maps = replicate -> {
            UniformRandomProvider random = stream.generator(replicate);
            OneWayScheme scheme = schemes.pick(random);
            BlockMap map = new BlockMap(starts);
            map.drawBlocks(scheme, random);
            map.drawPositions(scheme, random);
            int[] staying = IntStream.range(0, map.slots())
                    .map(map::block)
                    .flatMap(block -> Arrays.stream(rows, starts[block], starts[block + 1]))
                    .toArray();
            return frame.paired(
                    staying,
                    IntStream.range(0, staying.length)
                            .map(place -> rows[map.source(place)])
                            .toArray());
        };
        return sampler("one-way", schemes.label(), maps, tests ? new TestInference(false) : intervals("one-way"));
    }

    RowSampler twoWay() {
        Factor rowKey = frame.factor(Role.CLUSTERS);
        Factor columnKey = frame.factor(Role.CROSSED);
        int[] rowLevels = levels(rowKey);
        int[] columnLevels = levels(columnKey);
        if (Math.min(rowLevels.length, columnLevels.length) < 2) {
            throw new UndefinedException(
                    "A two-way array needs two rows and two columns. Use the scheme 'ordinary' or 'one-way'.");
        }
        if (settings.get(ResampleOptions.TWO_WAY_SCHEME) == TwoWayScheme.I) {
            notes.warn(
                    Concern.SCHEME,
                    "Scheme I ignores row and column effects; if there are any, the interval is far too narrow. Use scheme II.");
            return sampler("two-way", "I", values(rowKey.sort(columnKey.sort(frame.rows()))), intervals("two-way"));
        }
        notes.remark("Without row and column effects, scheme II overstates the variance up to threefold.");
        SmallSample.check(Units.ofRows(0, Math.min(rowLevels.length, columnLevels.length)), "rows or column", notes);
        Units margins = Units.ofRows(0, rowLevels.length, rowLevels.length + columnLevels.length);
        IntFunction<RowMap> maps = replicate -> {
            int[] counts = Frame.counts(margins.count(), new WithReplacement(margins), replicate, stream);
            return frame.crossed(
                    row -> counts[Arrays.binarySearch(rowLevels, rowKey.code(row))],
                    row -> counts[rowLevels.length + Arrays.binarySearch(columnLevels, columnKey.code(row))]);
        };
        return sampler("two-way", "II", maps, intervals("two-way"));
    }

    private IntFunction<RowMap> values(int[] rows) {
        UnitMap anywhere = new WithReplacement(Units.ofRows(0, rows.length));
        return replicate -> {
            IntStream.Builder donors = IntStream.builder();
            anywhere.map(replicate, stream.generator(replicate), position -> donors.add(rows[position]));
            return frame.paired(rows, donors.build().toArray());
        };
    }

    private int[] levels(Factor key) {
        return Arrays.stream(frame.rows()).map(key::code).distinct().sorted().toArray();
    }

    /** As with blocks, no jackknife of single rows applies. */
    private static Inference intervals(String array) {
        return new BootstrapInference(
                IntervalRules.plain(array, IntervalType.PERCENTILE), false, Scaling.NONE, row -> {});
    }

    private RowSampler sampler(String array, String scheme, IntFunction<RowMap> maps, Inference inference) {
        return new RowSampler(
                array + " bootstrap, scheme " + scheme, settings.get(RunOptions.REPLICATES), true, maps, inference);
    }
}
