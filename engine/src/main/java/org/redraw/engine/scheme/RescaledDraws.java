package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;

/**
 * Rao and Wu's rescaled bootstrap: n - 1 of a stratum's n units are drawn, and weigh n / (n - 1) times as much, so that
 * the replicates of a total have its unbiased variance even with two units in a stratum.
 */
final class RescaledDraws implements Reweighting {
    private final Units units;
    private final Survey survey;

    RescaledDraws(Units units) {
        this.units = units;
        this.survey = units.survey().orElseThrow();
        if (units.supplied().isPresent()) {
            throw new IllegalArgumentException("A file's own replicates are not drawn.");
        }
    }

    @Override
    public void count(UniformRandomProvider random, double[] unitFactors) {
        for (int cell = 0; cell < units.cells(); cell++) {
            int start = units.start(cell);
            int last = units.end(cell) - 1;
            long total = units.total(cell);
            // Only a cell's last unit has copies: it stands for those without a row here.
            long ofLast = BinomialDraws.draw(total - 1, units.copies(last) / total, random);
            unitFactors[last] = ofLast / units.copies(last);
            for (long left = total - 1 - ofLast; left > 0; left--) {
                unitFactors[start + random.nextInt(last - start)]++;
            }
            double kept = Math.sqrt(survey.correction(cell));
            double step = kept * total / (total - 1);
            for (int unit = start; unit <= last; unit++) {
                unitFactors[unit] = 1 - kept + step * unitFactors[unit];
            }
        }
    }
}
