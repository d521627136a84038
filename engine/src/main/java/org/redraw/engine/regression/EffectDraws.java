package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;

/** The values of some {@link ModelEffects} in each replicate, and how each refit ended. */
final class EffectDraws {

    private static final double HARMLESS_SEPARATION = 0.025;

    private final GroupFit fit;
    private final ModelEffects effects;
    private final double[][] values;
    private final double[][] errors;
    private final double[] states;

    /** Gives each unit its factor in one replicate. */
    @FunctionalInterface
    interface Factors {
        /** Returns false if the replicate needs no refit. */
        boolean fill(int replicate, double[] unitFactors);
    }

    EffectDraws(GroupFit fit, ModelEffects effects, int count, boolean studentized) {
        fit.requireMemory(count, 4);
        this.fit = fit;
        this.effects = effects;
        this.values = new double[effects.all().size()][count];
        this.errors = IntStream.range(0, values.length)
                .mapToObj(index -> new double
                        [studentized && effects.suitedInterval(index) == IntervalType.STUDENTIZED ? count : 0])
                .toArray(double[][]::new);
        this.states = new double[count];
    }

    /** Shards have a part only in random replicates. */
    void draw(boolean random, Factors factors) {
        List<Heading> headings =
                new ArrayList<>(effects.all().stream().map(ModelEffect::heading).toList());
        List<Recorder.Series> series = new ArrayList<>();
        IntStream.range(0, values.length)
                .forEach(index -> series.add(new Recorder.Series(values[index], errors[index])));
        headings.add(new Heading(fit.group(), effects.label(), "state of the fit"));
        series.add(new Recorder.Series(states));
        (random ? fit.run().recorder(headings) : Recorder.NONE)
                .fill(series, fit.runner(), effects.cost(), () -> newWorker(factors));
    }

    private Runner.Worker newWorker(Factors factors) {
        ModelEffects.Refitter refitter = effects.newRefitter();
        double[] unitFactors = new double[fit.units().count()];
        double[] multiplicities =
                fit.units().areRows() ? unitFactors : new double[fit.model().size()];
        return replicate -> {
            Arrays.fill(unitFactors, 0);
            if (!factors.fill(replicate, unitFactors)) {
                return;
            }
            if (!fit.units().areRows()) {
                fit.units().spread(unitFactors, multiplicities);
            }
            states[replicate] = refitter.refit(multiplicities).code();
            for (int index = 0; index < values.length; index++) {
                values[index][replicate] = refitter.value(index);
                if (errors[index].length > 0) {
                    errors[index][replicate] =
                            Double.isFinite(values[index][replicate]) ? refitter.standardError(index) : Double.NaN;
                }
            }
        };
    }

    double[] values(int index) {
        return values[index];
    }

    /** Empty unless the result is studentized. */
    double[] errors(int index) {
        return errors[index];
    }

    private int count(IntPredicate test) {
        return (int) IntStream.range(0, states.length).filter(test).count();
    }

    private boolean is(FitState state, int replicate) {
        return states[replicate] == state.code();
    }

    /** Counts the replicates without a finite value, by their cause. */
    void noteGaps(int index, Notes notes) {
        double[] own = values[index];
        String all = " of " + states.length + " replicates";
        int separated = count(each -> is(FitState.SEPARATED, each));
        int infinite = count(each -> is(FitState.SEPARATED, each) && !Double.isFinite(own[each]));
        String separation = "Separation in " + separated + all + ": "
                + (infinite == 0
                        ? "this term stays finite in all of them."
                        : "this term has no finite value in " + infinite + ", which the standard error leaves out.");
        if (infinite > HARMLESS_SEPARATION * states.length) {
            notes.warn(
                    Concern.SEPARATION, separation + " Set option " + FitterOptions.FIRTH + ", or merge rare levels.");
        } else if (separated > 0) {
            notes.remark(separation);
        }
        LostReplicates.note(
                count(each -> is(FitState.NOT_CONVERGED, each)),
                states.length,
                "The fit does not converge in %s, which are left out.",
                "Look for extreme values, or use fewer predictors.",
                notes);
        LostReplicates.note(
                count(each -> is(FitState.CONVERGED, each) && !Double.isFinite(own[each])),
                states.length,
                "The term is undefined in %s, as where they lack a level of a factor.",
                "Merge rare levels, or collect more rows.",
                notes);
    }
}
