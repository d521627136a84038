package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.Values;

/**
 * Means, sums, t, F, ranks and signs of clusters or counts. It needs only each unit's size and mean, and takes the
 * variances from how the units differ. On counts these are the statistics of the repeated rows.
 */
final class DealtSums extends Locations implements DealtStatistic {
    private final PermutationForm form;
    private final Deals deals;
    private final boolean signs;
    private final boolean welch;
    private final boolean normalized;

    /** By unit. Between samples, all but a sum's are measured from their stratum's. */
    private final double[] means;

    /** The variance of a single score. */
    private final double spread;

    private final double centre;

    // By sample, of the latest evaluation.
    private final double[] units;
    private final double[] rows;
    private final double[] members;
    private double within;

    DealtSums(PermutationForm form, DealtPool pool, double[] scores, boolean signs, boolean studentized) {
        super(
                signs ? 1 : pool.deals.hands(),
                2 * Pool.of(Values.of(scores), signs, false).meanError());
        this.form = form;
        this.deals = pool.deals;
        this.signs = signs;
        this.welch = form == PermutationForm.WELCH_T && (studentized || locations.length <= 2);
        this.normalized = studentized && locations.length == 2;
        this.means = new double[deals.units()];
        this.units = new double[locations.length];
        this.rows = new double[locations.length];
        this.members = new double[locations.length];
        double[] centred =
                signs || form == PermutationForm.SUM ? scores : pool.levels().centred(scores);
        Arrays.setAll(means, unit -> pool.mean(unit, centred));
        double[] squares = Arrays.stream(centred).map(score -> score * score).toArray();
        this.spread =
                Vectors.dot(pool.totals, squares) / (Arrays.stream(pool.totals).sum() - deals.strata());
        this.centre = centre(pool, scores, centred);
    }

    private double centre(DealtPool pool, double[] scores, double[] centred) {
        if (form == PermutationForm.SUM && !signs) {
            return expectedLead();
        }
        if (!countsScores()) {
            return 0;
        }
        if (signs) {
            return Vectors.dot(pool.totals, Arrays.stream(scores).map(Math::abs).toArray()) / 2;
        }
        double[] first = new double[scores.length];
        deals.weigh(deals.observed(), 0, first, 0);
        return Vectors.dot(first, scores) - Vectors.dot(first, centred);
    }

    /** Whether the statistic is the sum of one side's ranks or signs. */
    private boolean countsScores() {
        return (form == PermutationForm.RANK_SUM || form == PermutationForm.SIGN) && locations.length <= 2;
    }

    /** Of the first sample's sum over the second's: each takes its share of a stratum's units. */
    private double expectedLead() {
        Deal deal = deals.observed();
        double[] lead = new double[deals.strata()];
        double[] copies = new double[lead.length];
        double[] sums = new double[lead.length];
        for (int entry = 0; entry < deal.size(); entry++) {
            int unit = deal.unit(entry);
            lead[deals.stratum(unit)] += (deal.hand(entry) == 0 ? 1 : -1) * deal.copies(entry);
            copies[deals.stratum(unit)] += deal.copies(entry);
            sums[deals.stratum(unit)] += deal.copies(entry) * deals.size(unit) * means[unit];
        }
        return IntStream.range(0, lead.length)
                .mapToDouble(each -> lead[each] / copies[each] * sums[each])
                .sum();
    }

    @Override
    public double evaluate(Deal deal) {
        measure(deal);
        if (countsScores()) {
            return centre + rows[0] * locations[0] / (signs ? 2 : 1);
        }
        return switch (form) {
            case SUM -> rows[0] * locations[0] - (signs ? 0 : rows[1] * locations[1]);
            case MEAN -> plain(rows);
            default -> pivot(deal);
        };
    }

    private double mean(Deal deal, int entry) {
        return signs && deal.hand(entry) == 1 ? -means[deal.unit(entry)] : means[deal.unit(entry)];
    }

    private void measure(Deal deal) {
        Arrays.fill(units, 0);
        Arrays.fill(rows, 0);
        Arrays.fill(locations, 0);
        for (int entry = 0; entry < deal.size(); entry++) {
            int sample = signs ? 0 : deal.hand(entry);
            double size = deal.copies(entry) * deals.size(deal.unit(entry));
            // Deviations from a member are exactly 0 in a constant sample.
            members[sample] = units[sample] == 0 ? mean(deal, entry) : members[sample];
            units[sample] += deal.copies(entry);
            rows[sample] += size;
            locations[sample] += size * (mean(deal, entry) - members[sample]);
        }
        Arrays.setAll(locations, sample -> members[sample] + locations[sample] / rows[sample]);
    }

    /** A mean's own variance is Bell and McCaffrey's, which for equal units is that of the mean of their means. */
    private void measureVariances(Deal deal) {
        Arrays.fill(variances, 0);
        within = 0;
        for (int entry = 0; entry < deal.size(); entry++) {
            int sample = signs ? 0 : deal.hand(entry);
            double size = deals.size(deal.unit(entry));
            double deviation = mean(deal, entry) - locations[sample];
            double squares = deal.copies(entry) * size * deviation * deviation;
            within += squares;
            variances[sample] += squares * size / (rows[sample] * (rows[sample] - size));
        }
    }

    private double pivot(Deal deal) {
        measureVariances(deal);
        int samples = locations.length;
        if (!welch) {
            double pooled = form == PermutationForm.RANK_SUM
                    ? spread
                    : within / (Arrays.stream(units).sum() - samples);
            Arrays.setAll(variances, sample -> pooled / rows[sample]);
        }
        double value = normalized ? studentized(deals, deal) : studentized();
        if (samples <= 2 || form == PermutationForm.RANK_SUM) {
            return form == PermutationForm.F ? value * value : value;
        }
        return welch && within > 0 ? welch(value, sample -> deals.degrees(deal, sample)) : value / (samples - 1);
    }

    @Override
    public ObservedValue observed() {
        double value = evaluate(deals.observed());
        double all = Arrays.stream(rows).sum();
        double tolerance = countsScores() || form == PermutationForm.SUM
                ? all * locationError
                : form == PermutationForm.MEAN ? plainTolerance(rows) : toleranceOf(value);
        // As on rows, values that do not vary have no t or F.
        boolean constant = spread == 0
                && (form == PermutationForm.POOLED_T || form == PermutationForm.F || form == PermutationForm.WELCH_T);
        return new ObservedValue(constant ? Double.NaN : value, tolerance, centre);
    }
}
