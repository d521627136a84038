package org.redraw.engine.diagnosis;

import java.util.Optional;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.StatisticSpec;

/** The checks of one result. Some concern its data, whatever the method; the others depend on the method that ran. */
public final class Diagnosis {
    private final Evidence evidence;
    private final Optional<StatisticSpec> statistic;
    private final String unit;
    private final Skew skew;
    private Optional<Sample> sample = Optional.empty();

    public Diagnosis(TermData data) {
        this(data, Estimated.of(data));
    }

    /** For a caller that needs the same jackknife. */
    public Diagnosis(TermData data, Estimated known) {
        this(Evidence.of(data, known), Optional.of(data.spec()), data.units().noun());
        sample = Optional.of(data.sample());
    }

    /** For a model's term, or another estimate of which only the influences are known. */
    public Diagnosis(Evidence evidence) {
        this(evidence, Optional.empty(), "cluster");
    }

    /** The noun names a unit of several rows, such as a block. */
    public Diagnosis(Evidence evidence, Optional<StatisticSpec> statistic, String cluster) {
        this.evidence = evidence;
        this.statistic = statistic;
        this.unit = evidence.units().areRows() ? "row" : cluster;
        this.skew = new Skew(
                evidence, unit, statistic.filter(StatisticSpec::isAdditive).isPresent());
    }

    /** For evidence that does not tell whether a column gave these rows their order, or they are counts. */
    Diagnosis orderedAs(Sample rows) {
        sample = Optional.of(rows);
        return this;
    }

    /** For a statistic under a method that takes the units as independent. */
    public void checkData(Notes notes) {
        checkValues(notes);
        checkOrder(Dependence.BLOCKS_OR_CLUSTERS, notes);
    }

    /** Outliers and heavy tails. */
    public void checkValues(Notes notes) {
        checkValues(
                statistic
                        .map(spec -> spec.is(Statistic.Trait.TWO_COLUMNS)
                                ? "Spearman's correlation"
                                : spec.power() == 1 ? "the median or a trimmed mean" : "the IQR or the MAD")
                        .orElse("a method that resists them"),
                notes);
    }

    /** The same, naming what resists them. */
    public void checkValues(String resistant, Notes notes) {
        WildValues.check(evidence.repeated(), resistant, notes);
    }

    /** Whether the rows resemble their neighbours. The remedy is a sentence. */
    public void checkOrder(String remedy, Notes notes) {
        Dependence.check(evidence, sample, remedy, notes);
    }

    /** For a scheme that allows for the memory of each stratum's series. The remedy is a sentence. */
    public void checkSharedTimes(String remedy, Notes notes) {
        sample.flatMap(Panel::of).ifPresent(panel -> Dependence.checkSharedTimes(evidence, panel, remedy, notes));
    }

    /** Whether the units are too few, or their influences too lopsided, for this interval. */
    public void check(Interval interval, Notes notes) {
        if (!interval.pieces().isEmpty()) {
            check(interval.accuracy(), notes);
        }
        statistic.ifPresent(spec -> interval.pieces()
                .forEach(limits ->
                        limits.warnOfImpossibleEnds(spec, evidence.layout().samples(), notes)));
    }

    /** The same for a test. */
    public void check(Accuracy accuracy, Notes notes) {
        statistic.ifPresent(spec -> FewCarriers.check(evidence, spec, unit, notes));
        if (accuracy == Accuracy.EXACT) {
            return;
        }
        SmallSample.check(evidence.units(), unit, statistic, accuracy, notes);
        if (statistic.filter(spec -> spec.is(Statistic.Trait.ASSOCIATION)).isPresent()) {
            RareCells.check(evidence.layout(), notes);
        }
        boolean rare = statistic.filter(StatisticSpec::isAdditive).isPresent()
                && SmallSample.checkEvents(Events.rarest(evidence.layout()), notes);
        if (!rare) {
            skew.check(accuracy, notes);
        }
    }
}
