package org.redraw.engine.poisson;

import java.util.List;
import org.redraw.engine.diagnosis.ErrorShape;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.model.Estimand;

/** What the cross products of a model's units say of its terms, where the replicates and the influences mislead. */
final class SummedDesign {
    /** By Kish's count. With fewer, the residuals show too little of a term's error. */
    private static final double FEWEST_CARRIERS = 4;

    /** Keeps the skewness that normal errors show by chance from counting, in its standard errors. */
    private static final double CHANCE_ERRORS = 3;

    /** An estimate of this skewness makes a 95% t interval miss about 6.5% of the time. */
    private static final double HARMFUL_LEAN = 0.25;

    private final SummedFit fit;
    private final List<double[]> parts;

    /** Of one unit's error; 0 if it may be chance. */
    private final double skewness;

    /** Takes the cross products of each step of the deletions, and how many units a step has. */
    SummedDesign(SummedFit fit, List<double[]> parts, double unitsInStep) {
        this.fit = fit;
        this.parts = parts;
        double ofSteps = skewness(fit.residualSums(parts));
        this.skewness = Math.abs(ofSteps) > CHANCE_ERRORS * Math.sqrt(6.0 / parts.size())
                ? ofSteps * Math.sqrt(unitsInStep)
                : 0;
    }

    private static double skewness(double[] values) {
        Distribution all = new Distribution(values);
        return values.length < 2 || all.isConstant() ? 0 : all.skewness();
    }

    /** Whether few units carry a term. */
    boolean isThin(Estimand target) {
        double[] sensitivity = fit.sensitivity(target.gradient());
        return parts.size() > 1
                && Deletions.effective(parts.stream()
                                .mapToDouble(part -> fit.share(sensitivity, part))
                                .toArray())
                        < FEWEST_CARRIERS;
    }

    /** Whether skewed errors leave a term's estimate skewed, as {@link ErrorShape#lean} finds it from the rows. */
    boolean leans(Estimand target) {
        double[] sensitivity = fit.sensitivity(target.gradient());
        double[] weights = parts.stream()
                .mapToDouble(part -> fit.weight(sensitivity, part))
                .toArray();
        return Math.abs(skewness * skewness(weights)) / Math.sqrt(weights.length) > HARMFUL_LEAN;
    }
}
