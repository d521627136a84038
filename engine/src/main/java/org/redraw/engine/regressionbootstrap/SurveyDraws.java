package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.model.Estimand;
import org.redraw.engine.regression.GroupFit;

/** Rao and Wu's rescaled bootstrap of a survey. Its interval is Student's, so the replicates need no errors of their own. */
final class SurveyDraws extends PairDraws {
    SurveyDraws(GroupFit fit) {
        super(fit);
    }

    @Override
    public String method() {
        return "survey (Rao-Wu)";
    }

    @Override
    public void checkFit() {
        // The design's notes hold for all replicates of a survey, and are there already.
    }

    @Override
    public boolean usesPivots(Estimand target) {
        return false;
    }
}
