package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Tails;

/** What a validation finds of one metric. A figure that the scheme does not have is NaN. */
interface Performance {
    /** Efron's weight of the out-of-bag error, beside the apparent one: the share of the rows that a large resample holds. */
    double IN_BAG = 0.632;

    double estimate();

    /** On the rows that the model was fitted to. */
    double apparent();

    double heldOut();

    /** That of the same predictions, were they dealt to the rows at random. */
    double noInformation();

    double standardError();

    Interval interval(Tails tails, boolean automatic);

    /** What .632+ adds to the weight of the out-of-bag loss (Efron and Tibshirani 1997, equations 31 and 32). */
    static double overfittingWeight(double apparent, double heldOut, double noInformation) {
        if (!(heldOut > apparent && noInformation > apparent)) {
            return 0;
        }
        double rate = (Math.min(heldOut, noInformation) - apparent) / (noInformation - apparent);
        return (1 - IN_BAG) * IN_BAG * rate / (1 - (1 - IN_BAG) * rate);
    }

    /** The weight of the held-out loss, before that. */
    static double share(ValidationScheme scheme) {
        return scheme == ValidationScheme.BOOTSTRAP_632 || scheme == ValidationScheme.BOOTSTRAP_632_PLUS ? IN_BAG : 1;
    }

    /** The estimate of a loss by any scheme but the optimism's. Without a no-information loss it is not .632+. */
    static double blend(double share, double apparent, double heldOut, double noInformation) {
        double extra = overfittingWeight(apparent, heldOut, noInformation);
        return (1 - share) * apparent
                + share * heldOut
                + (extra > 0 ? extra * (Math.min(heldOut, noInformation) - apparent) : 0);
    }

    /** Over the rounds that have a finite value. */
    static double meanOfRounds(Validation validation, ErrorMetric metric) {
        return Arrays.stream(validation.ofRounds(metric))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
