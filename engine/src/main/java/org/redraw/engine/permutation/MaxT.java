package org.redraw.engine.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.inference.PValue;
import org.redraw.engine.report.TestFamily;
import org.redraw.engine.run.Runner;

/**
 * Westfall and Young's step-down adjustment of tests that share their trials. It holds one running maximum for each
 * trial, and computes each test's replicates a second time rather than store them.
 */
final class MaxT {
    private final Trials trials;
    private final List<Member> members = new ArrayList<>();

    /** A test with the scale on which it is compared with the others. */
    private record Member(
            Function<Runner, double[]> replicates,
            double observed,
            DoubleUnaryOperator score,
            double tolerance,
            TestFamily.Tested tested) {}

    MaxT(Trials trials) {
        this.trials = trials;
    }

    int size() {
        return members.size();
    }

    /** A statistic that is not pivotal is standardized, or the column with the largest unit would decide for all. */
    void add(
            Function<Runner, double[]> replicates,
            NullDistribution nulls,
            PermutationDesign design,
            Alternative alternative,
            TestFamily.Tested tested) {
        double centre = nulls.centre();
        double unit = 1;

        if (!design.isPivotal() || !design.hasKnownCentre()) {
            DoubleStream observed = nulls.exact() ? DoubleStream.empty() : DoubleStream.of(nulls.observed());
            double[] all = DoubleStream.concat(Arrays.stream(nulls.replicates()), observed)
                    .filter(Double::isFinite)
                    .toArray();
            double mean = Arrays.stream(all).average().orElse(0);
            double sd = Math.sqrt(Arrays.stream(all)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0));
            centre = design.hasKnownCentre() && alternative == Alternative.TWO_SIDED ? centre : mean;
            unit = sd > nulls.tolerance() ? sd : Double.POSITIVE_INFINITY;
        }
        DoubleUnaryOperator score = score(centre, unit, alternative);
        members.add(
                new Member(replicates, score.applyAsDouble(nulls.observed()), score, nulls.tolerance() / unit, tested));
    }

    private static DoubleUnaryOperator score(double centre, double unit, Alternative alternative) {
        return switch (alternative) {
            case TWO_SIDED -> value -> Math.abs(value - centre) / unit;
            case GREATER -> value -> (value - centre) / unit;
            case LESS -> value -> (centre - value) / unit;
        };
    }

    /** Passes on each test's adjusted p-value. */
    void adjust(Runner runner, ObjDoubleConsumer<TestFamily.Tested> result) {
        members.sort(Comparator.comparingDouble(Member::observed));
        double[] maxima = new double[trials.count()];
        Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
        double[] pValues = new double[size()];
        for (int step = 0; step < size(); step++) {
            Member member = members.get(step);
            double[] replicates = member.replicates().apply(runner.step(step, size()));
            double threshold = member.observed() - member.tolerance();
            int extreme = 0;
            for (int trial = 0; trial < maxima.length; trial++) {
                double score = member.score().applyAsDouble(replicates[trial]);
                maxima[trial] = score > maxima[trial] ? score : maxima[trial];
                extreme += maxima[trial] >= threshold ? 1 : 0;
            }
            pValues[step] = new PValue(extreme, maxima.length, 1, trials.isExact()).value();
        }
        double largest = 0;
        for (int step = size() - 1; step >= 0; step--) {
            largest = Math.max(largest, pValues[step]);
            result.accept(members.get(step).tested(), largest);
        }
    }
}
